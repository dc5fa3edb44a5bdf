import { isMatcher } from "../core/recognise";
import { descriptionOf, print, type Focus } from "../printing/print";

/** Prints an expected value where RSpec names a matcher with no brackets around it. */
export const printBare = (expected: unknown, focus?: Focus): string =>
  isMatcher(expected) ? descriptionOf(expected) : print(expected, focus);
