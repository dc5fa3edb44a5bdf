import { descriptionOf, isMatcherLike } from "../core/recognise";
import { print, type Focus } from "../printing/print";
import { isObject, isUnreadable } from "../values/kind";

/** Whether any value, even one that cannot be read, is a matcher. */
export const isMatcher = (value: unknown): value is object =>
  isObject(value) && !isUnreadable(value) && isMatcherLike(value);

/** Prints an expected value where RSpec names a matcher with no brackets around it. */
export const printBare = (expected: unknown, focus?: Focus): string =>
  isMatcher(expected) ? descriptionOf(expected) : print(expected, focus);
