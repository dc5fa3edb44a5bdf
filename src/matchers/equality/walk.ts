import type { Segment } from "../printing/shape";
import type { Difference, Pair, Trail } from "./difference";

/** Below this depth a pair waits on a list, so that no structure overflows the stack. */
const MAX_RECURSION = 200;
/** Remembering pairs is costly, and starts only when the depth or the size hints at cycles or heavy sharing. */
const DEPTH_BEFORE_REMEMBERING = 24;
const PAIRS_BEFORE_REMEMBERING = 1_000_000;

/** The bookkeeping of a walk over two object graphs: where it is, what it has seen, and what it has put off. */
export abstract class Walk {
  /** Places where the expected side holds a wildcard, for the caller to settle. */
  readonly open: Pair[] = [];
  /** The path to the current place; only the first `depth` entries count. */
  protected steps: Segment[] = [];
  private trail: Trail | undefined;
  private postponed: Pair[] = [];
  private pairsLeft = PAIRS_BEFORE_REMEMBERING;
  private seen: Map<object, Set<object>> | undefined;
  private readonly seenLog: (readonly [object, object])[] = [];

  protected abstract values(expected: unknown, actual: unknown, depth: number): Difference | undefined;

  /** The first difference between two values, if there is one. */
  run(expected: unknown, actual: unknown): Difference | undefined {
    let difference = this.values(expected, actual, 0);
    for (let next; !difference && (next = this.postponed.pop());) {
      this.trail = next.trail;
      difference = this.values(next.expected, next.actual, 0);
    }
    return difference;
  }

  /** The current place, as a difference. */
  protected at(expected: unknown, actual: unknown, depth: number, reason?: () => string): Difference {
    return { trail: { before: this.trail, steps: this.steps.slice(0, depth) }, expected, actual, reason };
  }

  /** Whether to look inside a pair now. A pair that was met before is taken as equal: any difference shows there. */
  protected enter(expected: object, actual: object, depth: number): boolean {
    if (!this.seen) {
      if (depth < DEPTH_BEFORE_REMEMBERING && --this.pairsLeft > 0) return true;
      this.seen = new Map();
    }
    if (depth > MAX_RECURSION) {
      this.postponed.push(this.at(expected, actual, depth));
      return false;
    }
    const partners = this.seen.get(expected) ?? new Set();
    if (partners.has(actual)) return false;
    this.seen.set(expected, partners.add(actual));
    this.seenLog.push([expected, actual]);
    return true;
  }

  /** Whether two values are equal, forgetting all that the attempt assumed if they are not. */
  protected tryPair(expected: unknown, actual: unknown, depth: number): boolean {
    const { steps, trail, postponed } = this;
    const [openBefore, seenBefore] = [this.open.length, this.seenLog.length];
    // Attempts restart the count of depth, so a cycle through them would never be noticed by it.
    this.seen ??= new Map();
    this.trail = this.at(expected, actual, depth).trail;
    [this.steps, this.postponed] = [[], []];
    const isEqual = this.run(expected, actual) === undefined;
    [this.steps, this.trail, this.postponed] = [steps, trail, postponed];

    if (!isEqual) {
      this.open.length = openBefore;
      for (const [left, right] of this.seenLog.splice(seenBefore)) this.seen.get(left)?.delete(right);
    }
    return isEqual;
  }
}
