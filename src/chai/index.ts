import type { MatcherLike } from "../matchers/core/types";

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type -- how chai's types grow */
declare global {
  namespace Chai {
    // These merge with @types/chai, and keep the declarations valid in a project that lacks it.
    interface Assertion {}
    interface ChaiStatic {}
    interface ChaiUtils {}

    interface Satisfy {
      /** Asserts that a dillspec matcher holds. chai cannot wait, so the matcher must not be async. */
      (matcher: MatcherLike<never>, message?: string): Assertion;
    }
  }
}
/* eslint-enable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type */

export { fromChai } from "./from-chai";
export { plugin as default } from "./plugin";
