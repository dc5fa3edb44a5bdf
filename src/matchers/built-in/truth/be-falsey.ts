import type { Matcher } from "../../core/types";
import { aliasMatcher } from "../../extending/alias-matcher";
import { stateMatcher } from "./state-matcher";

/**
 * Holds for any value that `if` takes as false, `0` and `""` included.
 *
 * @example expect(0).to(beFalsey());
 */
export function beFalsey(): Matcher {
  return stateMatcher("falsey", (actual) => !actual, "falsey value", "truthy value");
}

/** `beFalsey`, in its other spelling. */
export const beFalsy: typeof beFalsey = aliasMatcher("beFalsy", beFalsey, () => "be falsy");
