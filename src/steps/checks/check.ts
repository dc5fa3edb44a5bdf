/**
 * Fails the step unless `holds`. The message is made, and chai loaded, only then. It goes to chai with no actual or
 * expected value, or Cucumber would print a second diff.
 */
export function check(holds: boolean, explain: () => string): asserts holds {
  if (!holds) (require("chai") as typeof import("chai")).assert.fail(explain());
}

/** `to` or `not to`. */
export const to = (not: boolean): string => (not ? "not to" : "to");

/** Indents every line. */
export const indent = (text: string): string => text.replace(/^(?=.)/gm, "  ");
