import { check } from "../../matchers/core/check";
import { expectationOf } from "../../matchers/core/expect";
import { registerAccessor } from "../../matchers/core/recognise";
import type { Check, Expectation } from "../../matchers/core/types";
import { isNative, sourceOf } from "../../matchers/values/kind";
import { SpecUsageError } from "../errors";
import { ancestry, type Example } from "../tree";
import { groupToSetUp, requireFunction } from "./declaring";
import { lazy, lazyFrom, type Lazy } from "./lazy";

function isConstructed(value: unknown): value is new () => unknown {
  if (typeof value !== "function") return false;
  return /^class\b/.test(sourceOf(value)) || (isNative(value) && value.prototype !== undefined);
}

function implicitSubject(example: Example): unknown {
  const described = ancestry(example.parent).flatMap((group) => group.described ?? []);
  const chosen = described.find(({ value }) => typeof value !== "string") ?? described.at(-1);
  if (!chosen)
    throw new SpecUsageError("This example has no subject. Put it in a describe(), or call subject(() => …).");
  return isConstructed(chosen.value) ? new chosen.value() : chosen.value;
}

const currentSubject = lazyFrom(implicitSubject);

/**
 * Sets what the group's one-liners are about, and returns its accessor.
 *
 * @example
 * import { subject } from "dillspec";
 *
 * const jar = subject(() => ["dill"]);
 * it("holds dill", () => expect(jar()).to(include("dill")));
 */
export function subject<T>(make: () => T): Lazy<T>;
/** The subject of the running example. */
export function subject(): unknown;
export function subject(...args: [make?: () => unknown]): unknown {
  if (args.length === 0) return currentSubject();
  groupToSetUp("subject");
  const accessor = lazy(requireFunction("subject", args[0]));
  currentSubject.is(accessor);
  return accessor;
}
registerAccessor(subject);

/**
 * An expectation about the subject.
 *
 * @example
 * ```ts run
 * import { isExpected } from "dillspec";
 *
 * describe([1, 3], () => it(() => isExpected.to(all(beOdd()))));
 * ```
 */
export const isExpected: Expectation<unknown> = expectationOf(currentSubject);

function oneLiner(negated: boolean): Check<unknown> {
  const checkSubject = (matcher: unknown, message?: unknown): unknown =>
    check(currentSubject(), matcher, negated, message, checkSubject);
  return checkSubject as Check<unknown>;
}

/** The same as `isExpected.to`. */
export const should: Check<unknown> = oneLiner(false);

/** The same as `isExpected.notTo`. */
export const shouldNot: Check<unknown> = oneLiner(true);
