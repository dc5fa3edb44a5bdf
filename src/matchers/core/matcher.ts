import { inspect } from "node:util";
import { MatcherUsageError } from "../errors";
import { join } from "./compound";
import type { Definition } from "./definition";
import { verdictNow } from "./evaluate";
import { MATCHER } from "./recognise";
import { definitionOf } from "./to-definition";
import type { Matcher } from "./types";
import { decide, expectation, type Shortfall } from "./verdict";

// No `#private` fields: Jest and Vitest copy a matcher field by field when they draw a diff.
class MatcherShell {
  constructor(readonly definition: Definition) {}

  description(): string {
    return this.definition.describe();
  }

  matches(actual: unknown): boolean {
    return verdictNow(definitionOf(this, "matches"), actual) === undefined;
  }

  asymmetricMatch(actual: unknown): boolean {
    return this.matches(actual);
  }

  toAsymmetricMatcher(): string {
    return `(${this.description()})`;
  }

  toString(): string {
    return this.toAsymmetricMatcher();
  }

  and(other: unknown): MatcherShell {
    return new MatcherShell(join("and", definitionOf(this, "and"), definitionOf(other, "and")));
  }

  or(other: unknown): MatcherShell {
    return new MatcherShell(join("or", definitionOf(this, "or"), definitionOf(other, "or")));
  }
}

Object.defineProperties(MatcherShell.prototype, {
  [MATCHER]: { value: true },
  $$typeof: { value: Symbol.for("jest.asymmetricMatcher") },
  [inspect.custom]: {
    value(this: MatcherShell) {
      return this.toString();
    },
  },
});

/** The matcher for a definition. Its type parameters are not checked: a definition must handle any value. */
export function matcher<T, Async extends boolean = false>(definition: Definition): Matcher<T, Async> {
  return new MatcherShell(definition);
}

/** A matcher with chainable methods, each of which returns a new matcher. */
export function withChains<M extends object, Chains extends object>(base: M, chains: Chains): M & Chains {
  return Object.freeze(Object.assign(base, chains));
}

const MAKE_METHOD = Symbol("dillspec.makeMethod");

/** Makes a matcher whose chainable methods are made only when they are read. */
export type LazilyChained = (definition: Definition, makeMethod: (name: string) => unknown) => object;

/** For methods of these names. In a pattern of thousands of matchers, unused methods would be most of the cost. */
export function withLazyChains(names: readonly string[]): LazilyChained {
  class Chained extends MatcherShell {
    declare [MAKE_METHOD]: (name: string) => unknown;
  }
  for (const name of names) {
    Object.defineProperty(Chained.prototype, name, {
      enumerable: true,
      get(this: Chained) {
        return this[MAKE_METHOD](name);
      },
    });
  }
  return (definition, makeMethod) => {
    const made = new Chained(definition);
    made[MAKE_METHOD] = makeMethod;
    return Object.freeze(made);
  };
}

/** A matcher that still needs one of `chains`, and until then throws `fix` when it is used. */
export function unfinished<Chains extends object>(
  description: () => string,
  fix: () => string,
  chains: Chains,
): Chains {
  const test = (): never => {
    throw new MatcherUsageError(fix());
  };
  return withChains(matcher({ describe: description, test, unfinished: fix }), chains);
}

/** Whether something holds or, as text that follows "but", why the question does not apply. */
export type Answer = boolean | string;

const UNMET: Shortfall = { applies: true };
const INAPPLICABLE: Shortfall = { applies: false };

/** The failure that an answer means, if any. */
export const shortfallOf = (answer: Answer): Shortfall | undefined =>
  answer === true ? undefined : answer === false ? UNMET : INAPPLICABLE;

/** A matcher that asks one question and fails with the usual line, or with `explain` when the question applies. */
export function simpleMatcher<T>(
  describe: () => string,
  ask: (actual: unknown) => Answer,
  explain?: (actual: unknown, negated: boolean) => string,
): Matcher<T> {
  return matcher({
    describe,
    test(actual, negated) {
      const answer = ask(actual);
      if (answer === !negated) return undefined;
      return decide(shortfallOf(answer), negated, () => {
        if (typeof answer === "string") return `${expectation(actual, negated, describe())}, but ${answer}`;
        return explain ? explain(actual, negated) : expectation(actual, negated, describe());
      });
    },
  });
}
