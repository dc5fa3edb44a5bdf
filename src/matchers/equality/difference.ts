import type { Segment } from "../printing/shape";
import { Placeholder } from "../values/state";

/** What one side holds where only the other has a key or an index. */
export const NOTHING: Placeholder = new Placeholder("nothing");

/** A path, held as its last segments and the path before them, so that deep walks share their beginnings. */
export interface Trail {
  readonly before: Trail | undefined;
  readonly segments: readonly Segment[];
}

/** What the expected value and the actual one hold at the end of one path. */
export interface Pair {
  readonly trail: Trail;
  readonly expected: unknown;
  readonly actual: unknown;
}

/** A pair that is not equal, or not known to be. */
export interface Difference extends Pair {
  /** Why, where printing the two would not make it plain. */
  readonly reason?: (() => string) | undefined;
  /** Finds a difference inside the two, with a path from them, for when they print alike. */
  readonly inner?: (() => Difference | undefined) | undefined;
  /** Set if the two are equal as far as can be seen, but not all can be. */
  readonly isUndecided?: boolean | undefined;
}

/** The trail of a whole path. */
export const trailOf = (segments: readonly Segment[]): Trail => ({ before: undefined, segments });

/** The whole path of a trail. */
export function pathOf(trail: Trail): Segment[] {
  const parts: (readonly Segment[])[] = [];
  for (let link: Trail | undefined = trail; link; link = link.before) parts.push(link.segments);
  return parts.reverse().flat();
}

/** A difference as seen from the container that holds its value at `segment`. */
export function under<D extends Difference>(segment: Segment, difference: D): D {
  return { ...difference, trail: trailOf([segment, ...pathOf(difference.trail)]) };
}
