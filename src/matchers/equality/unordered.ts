import { after, inTurn, mapInTurn } from "../core/eventual";
import type { Eventual, Shortfall } from "../core/verdict";
import { Comparison } from "./comparison";
import { bucketsOf, Fingerprinter, INEXACT, WILD } from "./fingerprint";
import { pairUp } from "./pairing";
import type { Mode } from "./wildcard";

/** What a maximum pairing leaves over. */
export interface Leftovers extends Shortfall {
  readonly missing: readonly unknown[];
  readonly extra: readonly unknown[];
}

interface Group {
  readonly expected: unknown;
  /** The positions, among the expected items, of the members. */
  readonly positions: number[];
  readonly searched: readonly number[];
  readonly isWild: boolean;
}

/** Groups interchangeable expected items, so that a thousand copies of one value are compared as one. */
function group(expected: readonly unknown[], actual: readonly unknown[], mode: Mode): Group[] {
  const fingerprinter = new Fingerprinter(mode);
  const buckets = bucketsOf(actual, fingerprinter);
  const everyIndex = [...actual.keys()];
  const exactByHash = new Map<number, Group[]>();
  const inexactByIdentity = new Map<unknown, Group>();
  const groups: Group[] = [];

  expected.forEach((item, position) => {
    const hash = fingerprinter.hash(item);
    const { flags } = fingerprinter;
    const isTwin = (other: Group): boolean =>
      Object.is(other.expected, item) || !new Comparison(mode).run(other.expected, item);
    const siblings = exactByHash.get(hash);
    const twin = flags & INEXACT ? inexactByIdentity.get(item) : siblings?.find(isTwin);
    if (twin) return void twin.positions.push(position);

    const isWild = (flags & WILD) !== 0;
    const fresh = {
      expected: item,
      positions: [position],
      searched: isWild ? everyIndex : (buckets.get(hash) ?? []),
      isWild,
    };
    groups.push(fresh);
    if (flags & INEXACT) inexactByIdentity.set(item, fresh);
    else if (siblings) siblings.push(fresh);
    else exactByHash.set(hash, [fresh]);
  });
  // Plain values pair first: when something is missing, a matcher is the likelier culprit.
  return [...groups.filter(({ isWild }) => !isWild), ...groups.filter(({ isWild }) => isWild)];
}

/**
 * Whether a guess at the pairing works: records mostly differ in a field at the top, such as an id.
 * It runs no matcher, so a guess that fails costs only time.
 */
function pairsAtAGlance(expected: readonly unknown[], actual: readonly unknown[], mode: Mode): boolean {
  if (expected.length !== actual.length) return false;
  const fingerprinter = new Fingerprinter(mode, 1);
  const buckets = bucketsOf(actual, fingerprinter);
  const comparison = new Comparison(mode);
  try {
    return expected.every((item) => {
      const partner = buckets.get(fingerprinter.hash(item))?.pop();
      return partner !== undefined && !comparison.run(item, actual[partner]) && comparison.open.length === 0;
    });
  } catch {
    return false; // The full pairing reports what cannot be read.
  }
}

/** Pairs as many expected items as possible with actual ones; `undefined` when none is left over on either side. */
export function matchUnordered(
  expected: readonly unknown[],
  actual: readonly unknown[],
  mode: Mode,
  matchItem: (expected: unknown, actual: unknown) => Eventual<Shortfall | undefined>,
): Eventual<Leftovers | undefined> {
  if (pairsAtAGlance(expected, actual, mode)) return undefined;
  const groups = group(expected, actual, mode);
  let applies = true;

  const demands = mapInTurn(groups, ({ expected: item, positions, searched }) => {
    const candidates: number[] = [];
    let inapplicable = 0;
    const done = inTurn(
      searched,
      (index) => matchItem(item, actual[index]),
      (shortfall, at) => {
        if (!shortfall) candidates.push(searched[at] as number);
        else if (!shortfall.applies) inapplicable++;
      },
    );
    return after(done, () => {
      if (inapplicable > 0 && inapplicable === searched.length) applies = false;
      return { count: positions.length, candidates };
    });
  });

  return after(demands, (all) => {
    const owners = pairUp(all, actual.length);
    const met = new Int32Array(groups.length);
    for (const owner of owners) if (owner >= 0) met[owner] = (met[owner] as number) + 1;
    const unmet = groups.flatMap(({ positions }, index) => positions.slice(met[index]));
    const missing = unmet.sort((left, right) => left - right).map((position) => expected[position]);
    const extra: unknown[] = [];
    owners.forEach((owner, index) => owner < 0 && extra.push(actual[index]));
    return missing.length + extra.length === 0 ? undefined : { applies, missing, extra };
  });
}
