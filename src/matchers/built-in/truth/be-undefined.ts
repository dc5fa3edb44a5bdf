import type { Matcher } from "../../core/types";
import { stateMatcher } from "./state-matcher";

/**
 * Holds for `undefined` alone.
 *
 * @example expect([].at(0)).to(beUndefined());
 */
export function beUndefined(): Matcher {
  return stateMatcher("undefined", (actual) => actual === undefined);
}
