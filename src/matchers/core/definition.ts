import type { EventualVerdict } from "./verdict";

/** What a matcher is made of. The `Matcher` that users hold is a thin shell around one of these. */
export interface Definition {
  describe(): string;
  /** Answers the question, or its negation. Each matcher knows best what negating it means. */
  test(actual: unknown, negated: boolean): EventualVerdict;
  /** Set where the negation is ambiguous: the usage error's message, which names the fix. */
  readonly refuseNegation?: (() => string) | undefined;
  /** Set while a required link of the chain is missing: the usage error's message. */
  readonly unfinished?: (() => string) | undefined;
  /** Set if the matcher calls a function that it is given: `catches` if it also deals with what that throws. */
  readonly block?: "watches" | "catches" | undefined;
  /** Set on a compound, so that a longer chain with the same operator stays flat. */
  readonly compound?: { readonly operator: "and" | "or"; readonly parts: readonly Definition[] } | undefined;
}
