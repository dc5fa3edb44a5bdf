import { createRequire } from "node:module";

/** What chai asserts about a value before the check that was asked for, as `lengthOf` does of `length`. */
const PRECONDITION = /to (?:have property 'length'|be (?:a (?:function|number|string)|numeric|an (?:array|iterable)))$/;
/** The methods of chai's `assert` for which one of those is the check itself. */
const KIND_CHECKS = ["isArray", "isFunction", "isNumber", "isNumeric", "isString", "property", "typeOf"];
/** The two questions of kind that chai answers by throwing, with no assertion. */
const THROWN_VERDICT = /to be (?:a callable function|an iterable)$/;

const watched = new WeakSet<object>();
const failedPreconditions = new WeakSet<object>();
let assertionsMade = 0;

/** How many assertions the watched copies of chai have made so far. */
export const assertionCount = (): number => assertionsMade;

/** Whether chai failed because the value was of the wrong kind, rather than because it did not match. */
export function isWrongKind(error: Error): boolean {
  if (failedPreconditions.has(error)) return true;
  // A verdict has `actual` or `operator`. What chai throws at a value it cannot judge has neither.
  return !("actual" in error || "operator" in error || THROWN_VERDICT.test(error.message));
}

/** Counts the assertions of one copy of chai, and notes which failures are preconditions. Verdicts stay as they are. */
export function watch(chai: Chai.ChaiStatic): void {
  const prototype = chai.Assertion.prototype as { assert: (...args: unknown[]) => void };
  if (watched.has(prototype)) return;
  watched.add(prototype);

  function isPrecondition(assertion: object, { message }: Error): boolean {
    const entry: unknown = chai.util.flag(assertion, "ssfi");
    const isInner = chai.util.flag(assertion, "lockSsfi") === true;
    return (
      isInner && PRECONDITION.test(message) && !KIND_CHECKS.some((name) => Reflect.get(chai.assert, name) === entry)
    );
  }

  const { assert } = prototype;
  prototype.assert = function (...args) {
    assertionsMade++;
    try {
      return assert.apply(this, args);
    } catch (error) {
      if (error instanceof chai.AssertionError && isPrecondition(this, error)) failedPreconditions.add(error);
      throw error;
    }
  };
}

let hasLooked = false;

/** Watches the chai that is installed beside this package, so that `fromChai` works without the plugin. */
export function watchInstalledChai(): void {
  if (hasLooked) return;
  hasLooked = true;
  try {
    // Not a plain `require`, which the build would replace with a private copy.
    watch(createRequire(__filename)("chai") as Chai.ChaiStatic);
  } catch {
    // The user's chai is elsewhere. If that matters, `fromChai` says to use the plugin.
  }
}
