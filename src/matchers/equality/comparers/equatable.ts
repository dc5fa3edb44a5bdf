import { itemsOfValueCollection } from "../../printing/shape";
import { kindOf, type Kind } from "../../values/kind";
import type { Equatable } from "../../values/state";
import type { Difference } from "../difference";
import { Walk } from "../walk";

/** Lets two objects' `equals` methods decide. Both must agree, so that the verdict does not depend on the sides. */
export function compareByEquals(
  walk: Walk,
  expected: Equatable,
  actual: Equatable,
  compareState: (walk: Walk, expected: object, actual: object, kind: Kind) => Difference | undefined,
): Difference | undefined {
  if (actual.equals(expected) === true && expected.equals(actual) === true) return undefined;
  const inner = (): Difference | undefined => {
    const items = itemsOfValueCollection(expected);
    return items
      ? walk.fresh().run(items, itemsOfValueCollection(actual))
      : compareState(walk.fresh(), expected, actual, kindOf(expected));
  };
  return walk.differ(expected, actual, () => "equals() says that they differ", inner);
}
