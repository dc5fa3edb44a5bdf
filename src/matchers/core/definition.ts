import type { Mode } from "../equality/wildcard";
import type { Fields } from "../values/state";
import type { EventualVerdict } from "./verdict";

/** The fields that a matcher requires. Pairing looks items up by them, and so need not try every item. */
export interface RequiredFields {
  /** The pattern for each key. */
  readonly fields: Fields;
  readonly mode: Mode;
  /** Whether the matcher can hold for an item only if each `item[key]` matches its pattern. */
  readonly bind: (item: unknown) => boolean;
}

/** What a matcher is made of. The `Matcher` that users hold is a thin shell around one of these. */
export interface Definition {
  describe(): string;
  /** Answers the question, or its negation. Each matcher defines its own negation. */
  test(actual: unknown, negated: boolean): EventualVerdict;
  /** Set where the negation is ambiguous: the usage error's message, which names the fix. */
  readonly negationError?: (() => string) | undefined;
  /** Set while a required chained call is missing: the usage error's message. */
  readonly unfinished?: (() => string) | undefined;
  /** Set if the matcher calls a function that it is given: `catches` if it also deals with what that throws. */
  readonly block?: "watches" | "catches" | undefined;
  /** Set if the matcher holds only for objects with certain values at certain keys. */
  readonly required?: RequiredFields | undefined;
  /** Set on a compound, so that a longer chain with the same operator stays flat. */
  readonly compound?: { readonly operator: "and" | "or"; readonly parts: readonly Definition[] } | undefined;
}
