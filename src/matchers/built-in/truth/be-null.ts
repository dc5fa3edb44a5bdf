import type { Matcher } from "../../core/types";
import { stateMatcher } from "./state-matcher";

/**
 * Holds for `null` alone.
 *
 * @example expect(/z/.exec("dill")).to(beNull());
 */
export function beNull(): Matcher {
  return stateMatcher("null", (actual) => actual === null);
}
