import { itemsOfValueCollection } from "../../printing/shape";
import { kindOf, type Kind } from "../../values/kind";
import type { Equatable } from "../../values/state";
import type { Difference } from "../difference";
import { Walk } from "../walk";

const NO_ANSWER = "their equals() answers neither true nor false: use eql(), which does not ask it";

/** Lets two objects' `equals` methods decide. Both must agree, so that the verdict does not depend on the sides. */
export function compareByEquals(
  walk: Walk,
  expected: Equatable,
  actual: Equatable,
  compareState: (walk: Walk, expected: object, actual: object, kind: Kind) => Difference | undefined,
): Difference | undefined {
  const there = actual.equals(expected);
  const back = there && expected.equals(actual);
  if (there === true && back === true) return undefined;
  // A promise, or the builder that a schema's `equals` returns, is not a boolean.
  if (back) return walk.leaveUndecided(expected, actual, NO_ANSWER);
  const inner = (): Difference | undefined => {
    const items = itemsOfValueCollection(expected);
    return items
      ? walk.fresh().run(items, itemsOfValueCollection(actual))
      : compareState(walk.fresh(), expected, actual, kindOf(expected));
  };
  return walk.differ(expected, actual, () => "equals() says that they differ", inner);
}
