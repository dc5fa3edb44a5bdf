import type { Matcher } from "../../core/types";
import { stateMatcher } from "./state-matcher";

/**
 * Holds for any value that `if` takes as true.
 *
 * @example expect("dill").to(beTruthy());
 */
export function beTruthy(): Matcher {
  return stateMatcher("truthy", Boolean, "truthy value", "falsey value");
}
