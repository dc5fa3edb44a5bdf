/** Expected items that are interchangeable, and the actual items that any of them accepts. */
export interface Demand {
  count: number;
  readonly candidates: readonly number[];
}

const FREE = -1;

/**
 * A maximum pairing of demands with `size` actual items, by augmenting paths. A demand never loses a partner
 * without getting another, so earlier demands are met first.
 *
 * @returns For each actual item the index of its demand, or -1.
 */
export function pairUp(demands: readonly Demand[], size: number): Int32Array {
  const owners = new Int32Array(size).fill(FREE);
  // An item that is taken stays taken, so each demand's search for a free one never goes back.
  const cursors = new Int32Array(demands.length);
  // What a failed search visited cannot reach a free item later either, so its marks are never cleared.
  const cameFrom = new Map<number, { readonly demand: number; readonly item: number } | undefined>();

  function freeCandidate(demand: number): number | undefined {
    const { candidates } = demands[demand] as Demand;
    let cursor = cursors[demand] as number;
    while (cursor < candidates.length && owners[candidates[cursor] as number] !== FREE) cursor++;
    cursors[demand] = cursor;
    return candidates[cursor];
  }

  function augment(start: number): boolean {
    const queue = [start];
    cameFrom.set(start, undefined);
    for (const demand of queue) {
      const free = freeCandidate(demand);
      if (free !== undefined) {
        owners[free] = demand;
        for (let link = cameFrom.get(demand); link; link = cameFrom.get(link.demand)) owners[link.item] = link.demand;
        for (const visited of queue) cameFrom.delete(visited);
        return true;
      }
      for (const item of (demands[demand] as Demand).candidates) {
        const owner = owners[item] as number;
        if (cameFrom.has(owner)) continue;
        cameFrom.set(owner, { demand, item });
        queue.push(owner);
      }
    }
    return false;
  }

  demands.forEach(({ count }, demand) => {
    for (let met = 0; met < count; met++) {
      const free = freeCandidate(demand);
      if (free !== undefined) owners[free] = demand;
      else if (!augment(demand)) break;
    }
  });
  return owners;
}
