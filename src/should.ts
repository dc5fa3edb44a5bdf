import { check, MatcherUsageError, guardChaiSyntax } from "./core";
import type { Check } from "./matchers/core/types";

declare global {
  interface Object {
    /** The same as `expect(this).to`. */
    readonly should: Check<unknown>;
    /** The same as `expect(this).notTo`. */
    readonly shouldNot: Check<unknown>;
  }
}

if (Object.getOwnPropertyDescriptor(Object.prototype, "should")?.get) {
  throw new MatcherUsageError(
    "dillspec/should would replace another library's `should`. " +
      "With chai's, use dillspec/chai and write value.should.satisfy(matcher).",
  );
}

for (const [name, negated] of [
  ["should", false],
  ["shouldNot", true],
] as const) {
  // Bundles are strict code, so `this` is a primitive as it is, not its wrapper.
  function value(this: unknown, matcher: unknown, message?: unknown): unknown {
    return check(this, matcher, negated, message, value);
  }
  guardChaiSyntax(name, value);
  // Writable, so that an object can still have a property of that name.
  Object.defineProperty(Object.prototype, name, { value, writable: true, configurable: true });
}

export {};
