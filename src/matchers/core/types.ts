import type { Overlap } from "./fit";

/**
 * An immutable question about a value of type `T`. `Async` is `true` when the answer comes later.
 *
 * @example
 * const beSmallAndOdd: Matcher<number> = beOdd().and(beLessThan(10));
 * beSmallAndOdd.description(); //=> "be odd and be < 10"
 */
export interface Matcher<in T = unknown, out Async extends boolean = false> {
  /** For the compiler only; absent at run time. */
  readonly "~types"?: (actual: T) => Async;
  /** What the matcher asks, worded to follow "expected … to". */
  description(): string;
  /** Whether the matcher holds for a value. It throws for an async matcher. */
  matches(actual: unknown): boolean;
  /** The same as `matches`, under the name that Jest and Vitest call. */
  asymmetricMatch(actual: unknown): boolean;
  /** A matcher that holds when both do. */
  readonly and: Join<T, Async, "and">;
  /** A matcher that holds when either does. */
  readonly or: Join<T, Async, "or">;
}

/** The signature of `and` and `or`. The first form lets a callback in `other` know the type of its argument. */
export interface Join<in T, out Async extends boolean, Operator extends "and" | "or"> {
  <U = T, B extends boolean = false>(
    other: MatcherLike<U, B>,
  ): Matcher<Operator extends "and" ? T & U : T | U, Async | B>;
}

type Answers<Async extends boolean> = Async extends true ? PromiseLike<boolean> : boolean;

/** A matcher written by hand. It may keep state between `matches` and the message that follows. */
export interface HandWrittenMatcher<in T = unknown, out Async extends boolean = false> {
  readonly "~types"?: never;
  readonly matches: (actual: T) => Answers<Async>;
  readonly failureMessage: (actual: T) => string | PromiseLike<string>;
  readonly doesNotMatch?: (actual: T) => boolean | PromiseLike<boolean>;
  readonly failureMessageWhenNegated?: (actual: T) => string | PromiseLike<string>;
  readonly description?: string | (() => string);
}

/** One of Jest's or Vitest's, such as `expect.any(Number)`. */
export interface AsymmetricMatcher {
  readonly "~types"?: never;
  asymmetricMatch(actual: never): boolean;
}

/** Anything that `to` and other matchers accept as a matcher for a `T`. */
export type MatcherLike<T = unknown, Async extends boolean = false> =
  Matcher<T, Async> | HandWrittenMatcher<T, Async> | AsymmetricMatcher;

/** A replacement for the failure message. A function is called only on failure. */
export type Message = string | (() => string);

type IsAsyncBlock<T> = 0 extends 1 & T
  ? false
  : [T] extends [(...args: never[]) => infer Result]
    ? unknown extends Result
      ? false
      : [Result] extends [never]
        ? false
        : [Result] extends [PromiseLike<unknown>]
          ? true
          : false
    : false;

/** What `to` returns: a promise when the block or the matcher is async. */
export type Checked<T, Async extends boolean> = true extends Async | IsAsyncBlock<T> ? Promise<void> : void;

/** A matcher that takes every `T`. It is what tells a callback in the argument, as of `satisfy`, the type of the value. */
export interface TakesEvery<in T, out Async extends boolean> {
  readonly "~types"?: (actual: T) => Async;
  description(): string;
  readonly and: unknown;
}

/**
 * What no matcher is. Of all the types in `MatcherFor`, it shares the most keys with a matcher, so it is the one
 * by which the compiler explains an error: in one line, where a comparison of two matchers takes ten.
 */
export interface Mismatched<ValueIs, MatcherWants> extends Record<keyof Omit<Matcher, "~types">, unknown> {
  readonly "a matcher that could hold for this value": [ValueIs, MatcherWants];
}

/** A hand-written matcher that takes every `T`. Its messages may rely on what it wants, too. */
export interface HandWrittenForEvery<T, Wanted, Async extends boolean> extends Omit<
  HandWrittenMatcher<T & Wanted, Async>,
  "matches"
> {
  readonly matches: (actual: T) => Answers<Async>;
}

/** A hand-written matcher for a `Wanted`. A second signature for its messages would leave their parameters with no type. */
export interface HandWrittenForSome<Wanted, Async extends boolean> {
  readonly matches: (actual: Wanted) => Answers<Async>;
  readonly failureMessage: object;
}

/** Any matcher that takes every `T`, or that wants a `Wanted` which some `T` could be. */
export type MatcherFor<T, Wanted, Async extends boolean> =
  | TakesEvery<T, Async>
  | HandWrittenForEvery<T, Wanted, Async>
  | AsymmetricMatcher
  // Naming `Wanted` keeps this choice open until it has been inferred, even where `T` is `unknown`.
  | ([Wanted, Overlap<T, Wanted>] extends [unknown, true]
      ? Matcher<Wanted, Async> | HandWrittenForSome<Wanted, Async>
      : Mismatched<T, Wanted>);

/** The signature of `to` and `notTo`. It has no overloads, as the compiler would report an error for each. */
export interface Check<T> {
  <Wanted = T, Async extends boolean = false>(
    matcher: MatcherFor<T, Wanted, Async>,
    message?: Message,
  ): Checked<T, Async>;
}

/** A value that waits for its matcher. */
export interface Expectation<T> {
  /** Fails unless the matcher holds. */
  readonly to: Check<T>;
  /** Fails if the matcher holds, or does not apply to this kind of value. */
  readonly notTo: Check<T>;
  /** The same as `notTo`. */
  readonly toNot: Check<T>;
}
