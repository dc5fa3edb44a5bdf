import type { Matcher } from "../../core/types";
import { stateMatcher } from "./state-matcher";

/**
 * Holds for `null` and for `undefined`.
 *
 * @example expect(jar.label).to(beNil());
 */
export function beNil(): Matcher {
  return stateMatcher("nil", (actual) => actual === null || actual === undefined);
}
