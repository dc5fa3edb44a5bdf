import type { IsPromised } from "../built-in/predicates/satisfy";
import { throwRepeatedCall } from "../built-in/require-arguments";
import type { Definition } from "../core/definition";
import { after, holdRejections, isThenable } from "../core/eventual";
import { matcher, withChains } from "../core/matcher";
import { registerFactory } from "../core/recognise";
import { originalBlock, requireBlock, registerWrapper, type CallableBlock } from "../core/shared-block";
import type { Matcher } from "../core/types";
import { userMessage } from "../core/user-message";
import { isUnawaited } from "../core/unawaited";
import { doesNotApply, expectation } from "../core/verdict";
import { diffOf } from "../diff/explain";
import { MatcherUsageError } from "../errors";
import { nested, paragraphs, withArguments, words } from "../printing/phrases";
import { isObject } from "../values/kind";
import { requireName } from "./derive";
import { ask } from "./user-predicate";

type ChainMethods = Record<string, (...args: never[]) => unknown>;

/** What each chained method that has been called returned. */
export type Chained<Chains extends ChainMethods> = { readonly [Name in keyof Chains]?: ReturnType<Chains[Name]> };

/** How a custom matcher behaves. Only `match` is needed. */
export interface MatcherSpec<T, Result, Chains extends ChainMethods> {
  /** Chainable methods. What each returns reaches the other functions in `chained`, under its name. */
  readonly chains?: Chains;
  /** Returns whether the matcher holds, or makes expectations. It may be async. */
  readonly match: (actual: T, chained: Chained<Chains>) => Result;
  /** Returns whether the negation holds, where that is more than `match` failing. */
  readonly matchWhenNegated?: (actual: T, chained: Chained<Chains>) => unknown;
  /** Called straight after `match`. It may be async if `match` is. */
  readonly failureMessage?: (actual: T, chained: Chained<Chains>) => string | PromiseLike<string>;
  readonly failureMessageWhenNegated?: (actual: T, chained: Chained<Chains>) => string | PromiseLike<string>;
  /** By default the name in words, then the arguments and the chained calls. */
  readonly description?: string | ((chained: Chained<Chains>) => string);
  /** Adds a diff of the matcher's argument and the actual value to a failure. */
  readonly diffable?: boolean;
  /** The actual value is a function that `match` calls. Joined by `and` or `or`, block matchers share one call. */
  readonly block?: boolean;
  /** The matcher is about promises themselves, so a promise is not taken for a forgotten `await`. */
  readonly promise?: boolean;
}

/** A custom matcher with its chainable methods. */
export type CustomMatcher<T, Async extends boolean, Chains extends ChainMethods> = Matcher<T, Async> & {
  readonly [Name in keyof Chains]: (...args: Parameters<Chains[Name]>) => CustomMatcher<T, Async, Chains>;
};

type AnySpec = MatcherSpec<unknown, unknown, ChainMethods>;

/** One use of a custom matcher: its arguments and the methods called so far. */
interface Use {
  readonly name: string;
  readonly args: readonly unknown[];
  readonly spec: AnySpec;
  readonly links: readonly { readonly name: string; readonly args: readonly unknown[]; readonly result: unknown }[];
}

const OPTIONS = [
  "chains",
  "match",
  "matchWhenNegated",
  "failureMessage",
  "failureMessageWhenNegated",
  "description",
  "diffable",
  "block",
  "promise",
];

function requireSpec(name: string, spec: unknown): asserts spec is AnySpec {
  if (!isObject(spec) || typeof (spec as AnySpec).match !== "function") {
    throw new MatcherUsageError(`The definition of ${name} must return an object with a match function.`);
  }
  const invalid = Object.keys(spec).find((key) => !OPTIONS.includes(key));
  if (invalid)
    throw new MatcherUsageError(`The definition of ${name} has "${invalid}", which is none of ${OPTIONS.join(", ")}.`);
}

/** Throws if the matcher returned before its async block had finished. */
function answerForBlock(name: string, block: CallableBlock, answer: (block: CallableBlock) => unknown): unknown {
  const results: unknown[] = [];
  const watched = new Proxy(block, {
    apply(target, self, args: unknown[]) {
      results.push(target.apply(self, args));
      return results.at(-1);
    },
  });
  const result = answer(registerWrapper(block, watched));
  if (isThenable(result) || !results.some(isThenable)) return result;
  holdRejections(results);
  throw new MatcherUsageError(`${name} did not wait for an async block. Make its match async, and await the block.`);
}

const promiseAdvice = (name: string): string =>
  `${name} was handed a promise. If you mean its result, await it, or use resolveTo().\n` +
  `If ${name} is about promises themselves, add promise: true to its definition.`;

function toDefinition({ name, args, spec, links }: Use): Definition {
  const chained = Object.fromEntries(links.map((link) => [link.name, link.result]));
  const describe = (): string => {
    if (spec.description) return typeof spec.description === "function" ? spec.description(chained) : spec.description;
    return [{ name, args }, ...links].map((part) => withArguments(words(part.name), part.args)).join(" ");
  };
  return {
    describe,
    block: spec.block ? "watches" : undefined,
    test(actual, negated) {
      const shown = spec.block ? originalBlock(requireBlock(name, actual)) : actual;
      const ownNegation = negated ? spec.matchWhenNegated : undefined;
      const answer = (given: unknown): unknown => (ownNegation ?? spec.match)(given, chained);
      const reply = ask(() => (spec.block ? answerForBlock(name, actual as CallableBlock, answer) : answer(actual)));
      const isAsync = reply instanceof Promise;
      // A match that does not wait cannot have seen the promise's result, so its "no" proves nothing about that.
      const lacksAwait = !isAsync && !spec.promise && isUnawaited(actual);
      const line = (description = describe()): string => expectation(shown, negated, description);

      return after(reply, ({ holds, applies, checkedNothing, cause }) => {
        if (checkedNothing)
          return doesNotApply(() => `${line()}, but ${name} returned undefined and made no expectation`);
        const isMet = applies && holds === (!negated || ownNegation !== undefined);
        if (isMet)
          return negated && lacksAwait ? doesNotApply(() => paragraphs(line(), promiseAdvice(name))) : undefined;
        // Said of a positive failure too, since a matcher around this one, such as `none`, may negate it.
        const isRefused = lacksAwait && applies && !negated;
        // Like a message, a description of the user's may tell what `match` has just found.
        const description = typeof spec.description === "function" ? describe() : undefined;
        const message = userMessage({
          ask: () => (negated ? spec.failureMessageWhenNegated : spec.failureMessage)?.(shown, chained),
          fallback: () => line(description),
          isAsync,
        });
        return after(message, (headline) => ({
          applies: applies && !isRefused,
          explain: () =>
            paragraphs(
              headline(),
              cause && nested(cause),
              spec.diffable && !negated ? diffOf(args.length === 1 ? args[0] : args, actual) : "",
              isRefused ? promiseAdvice(name) : "",
            ),
        }));
      });
    },
  };
}

function build(use: Use): Matcher {
  const base = matcher(toDefinition(use));
  const chains = Object.entries(use.spec.chains ?? {}).map(([name, link]) => {
    if (name in base)
      throw new MatcherUsageError(`${use.name} cannot have a link named "${name}": every matcher has that member.`);
    return [
      name,
      (...args: never[]) => {
        if (use.links.some((earlier) => earlier.name === name)) throwRepeatedCall(name);
        return build({ ...use, links: [...use.links, { name, args, result: link(...args) }] });
      },
    ];
  });
  return withChains(base, Object.fromEntries(chains) as object);
}

/**
 * Makes a matcher of your own. Its description and messages come from its name unless you give them.
 *
 * @example
 * const beAMultipleOf = defineMatcher("beAMultipleOf", (n: number) => ({ match: (actual: number) => actual % n === 0 }));
 * expect(10).to(beAMultipleOf(3)); //=> throws expected 10 to be a multiple of 3
 */
export function defineMatcher<Args extends unknown[], T, Result, Chains extends ChainMethods = Record<never, never>>(
  name: string,
  define: (...args: Args) => MatcherSpec<T, Result, Chains>,
): (...args: Args) => CustomMatcher<T, IsPromised<Result>, Chains> {
  requireName("defineMatcher", name);
  if (typeof define !== "function")
    throw new MatcherUsageError("defineMatcher() needs a function that returns { match }.");
  const make = (...args: Args): CustomMatcher<T, IsPromised<Result>, Chains> => {
    const spec: unknown = define(...args);
    requireSpec(name, spec);
    return build({ name, args, spec, links: [] }) as CustomMatcher<T, IsPromised<Result>, Chains>;
  };
  return registerFactory(name, Object.defineProperty(make, "name", { value: name }));
}
