import { MatcherUsageError } from "../errors";
import { check } from "./check";
import { observer } from "./observer";
import type { Expectation } from "./types";

/* eslint-disable @typescript-eslint/unbound-method -- the methods serve as stack boundaries and are not called */
class OpenExpectation {
  constructor(private readonly actual: unknown) {}

  to(matcher: unknown, message?: unknown): Promise<void> | undefined {
    observer?.closed(this);
    return check(this.actual, matcher, false, message, this.to);
  }

  notTo(matcher: unknown, message?: unknown): Promise<void> | undefined {
    observer?.closed(this);
    return check(this.actual, matcher, true, message, this.notTo);
  }

  toNot(matcher: unknown, message?: unknown): Promise<void> | undefined {
    observer?.closed(this);
    return check(this.actual, matcher, true, message, this.toNot);
  }
}
/* eslint-enable @typescript-eslint/unbound-method */

/** In chai, `.to.exist` and the like are assertions without a call. Here they would quietly be `undefined`. */
export function guardChaiSyntax(name: string, method: object): void {
  const properties = ["be", "deep", "empty", "exist", "false", "have", "not", "null", "ok", "true", "undefined"];
  // These would fail anyway, but only as "not a function".
  const methods = ["contain", "eql", "equal", "include", "match", "throw"];
  for (const word of [...properties, ...methods]) {
    Object.defineProperty(method, word, {
      get() {
        throw new MatcherUsageError(`.${name}.${word} is chai's syntax. Pass a matcher instead: .${name}(beTruthy()).`);
      },
    });
  }
}

for (const name of ["to", "notTo", "toNot"] as const)
  guardChaiSyntax(name, Reflect.get(OpenExpectation.prototype, name));

/** Common methods of Jest's and Vitest's `expect`, with the equivalent of each. */
const JEST_EQUIVALENTS = {
  not: ".notTo(matcher)",
  resolves: ".to(resolveTo(value))",
  rejects: ".to(rejectWith(error))",
  toBe: ".to(be(value))",
  toEqual: ".to(eq(value))",
  toStrictEqual: ".to(eq(value))",
  toMatchObject: ".to(matchSubset(pattern))",
  toMatch: ".to(match(pattern))",
  toContain: ".to(include(item))",
  toThrow: ".to(raiseError(error))",
  toHaveLength: ".to(haveSize(length))",
  toHaveBeenCalled: ".to(haveBeenCalled())",
  toHaveBeenCalledWith: ".to(haveBeenCalled().with(…))",
};

for (const [theirs, ours] of Object.entries(JEST_EQUIVALENTS)) {
  Object.defineProperty(OpenExpectation.prototype, theirs, {
    get: function throwHint(this: object): never {
      observer?.closed(this);
      const error = new MatcherUsageError(`.${theirs} is Jest's spelling. Write expect(…)${ours}.`);
      Error.captureStackTrace(error, throwHint);
      throw error;
    },
  });
}

/** An expectation that asks for its value at each check. */
export function expectationOf(read: () => unknown): Expectation<unknown> {
  return Object.create(OpenExpectation.prototype, { actual: { get: read } }) as Expectation<unknown>;
}

/**
 * Starts an expectation about a block that takes a callback, for the `yield…` matchers.
 *
 * @example expect((callback) => [1, 2].forEach((n) => callback(n))).to(yieldSuccessiveArgs(1, 2));
 */
export function expect<T extends (callback: (...args: unknown[]) => undefined) => unknown>(block: T): Expectation<T>;
/**
 * Starts an expectation about a value, or about a block given as a function.
 *
 * @example expect([1, 3, 5]).to(all(beOdd()));
 */
export function expect<T>(actual: T): Expectation<T>;
export function expect(...args: unknown[]): unknown {
  if (args.length !== 1) {
    throw new MatcherUsageError(
      "expect() takes one value. A failure message goes after the matcher: .to(matcher, message).",
    );
  }
  const expectation = new OpenExpectation(args[0]);
  observer?.opened(expectation);
  return expectation;
}
