import type { StaleStep } from "../../common/formats/update";

/** Works out the update that would mend a failed check, if one would. */
export type Mend = () => StaleStep | undefined;

const mends = new WeakMap<object, Mend>();

/**
 * Fails the step unless `holds`. The message is made, and chai loaded, only then. It goes to chai with no actual or
 * expected value, or Cucumber would print a second diff.
 */
export function check(holds: boolean, explain: () => string, mend?: Mend): asserts holds {
  if (holds) return;
  const failure = new (require("chai") as typeof import("chai")).AssertionError(explain());
  if (mend) mends.set(failure, mend);
  throw failure;
}

/** The update that would mend the check that threw `error`. */
export const staleStepOf = (error: unknown): StaleStep | undefined => mends.get(error as object)?.();

/** `to` or `not to`. */
export const to = (not: boolean): string => (not ? "not to" : "to");

/** Indents every line. */
export const indent = (text: string): string => text.replace(/^(?=.)/gm, "  ");
