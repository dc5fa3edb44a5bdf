import type { Segment } from "../printing/shape";

/** A path, held as its last steps and the path before them, so that deep walks share their beginnings. */
export interface Trail {
  readonly before: Trail | undefined;
  readonly steps: readonly Segment[];
}

/** A place in the two values, and what each holds there. */
export interface Pair {
  readonly trail: Trail;
  readonly expected: unknown;
  readonly actual: unknown;
}

/** A place where two values differ. */
export interface Difference extends Pair {
  /** Why, where printing the two would not make it plain. */
  readonly reason?: (() => string) | undefined;
}

/** The whole path of a trail. */
export function pathOf(trail: Trail): Segment[] {
  const segments: (readonly Segment[])[] = [];
  for (let link: Trail | undefined = trail; link; link = link.before) segments.push(link.steps);
  return segments.reverse().flat();
}
