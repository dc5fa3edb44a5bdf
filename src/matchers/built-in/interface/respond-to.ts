import { matcher, withChains } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { doesNotApply, expectation, fails, type Verdict } from "../../core/verdict";
import { MatcherUsageError } from "../../errors";
import { print } from "../../printing/print";
import { ancestorsOf } from "../../values/kind";
import { isRange, type Range } from "../../values/range";
import { throwRepeatedCall, requireCount, requireSome, withoutArguments } from "../require-arguments";
import { accepts, describeCall, describeSignature, printName, signatureOfMember, type CallShape } from "./call-shape";

export interface RespondToMatcher extends Matcher {
  /** Each member can be called with this many arguments, or with every count in the range. */
  with(count: number | Range<number | bigint>): RespondToMatcher;
  /** Reads well after `with(1)`, and changes nothing. */
  argument(): RespondToMatcher;
  /** Reads well after `with(2)`, and changes nothing. */
  arguments(): RespondToMatcher;
  /** Each member has a rest parameter. */
  withUnlimitedArguments(): RespondToMatcher;
  /** The same as `withUnlimitedArguments`. */
  andUnlimitedArguments(): RespondToMatcher;
  /** Each member's last parameter is destructured, and takes these names. */
  withKeywords(...names: string[]): RespondToMatcher;
  /** The same as `withKeywords`. */
  andKeywords(...names: string[]): RespondToMatcher;
  /** Each member's last parameter is destructured, with a rest element. */
  withAnyKeywords(): RespondToMatcher;
  /** The same as `withAnyKeywords`. */
  andAnyKeywords(): RespondToMatcher;
}

function memberOf(actual: unknown, name: PropertyKey): PropertyDescriptor | undefined {
  const target = Object(actual) as object;
  for (const owner of [target, ...ancestorsOf(target)]) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return descriptor;
  }
  // A Proxy may offer members that it does not list.
  return name in target ? { value: Reflect.get(target, name) as unknown } : undefined;
}

function judge(names: readonly PropertyKey[], call: CallShape, actual: unknown, negated: boolean): Verdict {
  const line = (listed: readonly PropertyKey[]): string => expectation(actual, negated, describe(listed, call));
  if (actual === null || actual === undefined)
    return doesNotApply(() => `${line(names)}, but it has no members at all`);

  const asksForCall = Object.keys(call).length > 0;
  const members = names.map((name) => {
    const member = memberOf(actual, name);
    const signature = member && asksForCall ? signatureOfMember(member) : undefined;
    return { name, signature, responds: signature ? accepts(signature, call) : member !== undefined };
  });
  const failing = members.filter(({ responds }) => responds === negated);
  if (failing.length === 0) return undefined;
  return fails(() =>
    [
      line(failing.map(({ name }) => name)),
      ...failing.flatMap(({ name, signature }) =>
        signature ? [`${printName(name)} takes ${describeSignature(signature)}`] : [],
      ),
    ].join("\n"),
  );
}

const describe = (names: readonly PropertyKey[], call: CallShape): string =>
  `respond to ${names.map(printName).join(", ")}${describeCall(call)}`;

function responding(names: readonly PropertyKey[], call: CallShape): RespondToMatcher {
  const next = (change: CallShape = {}): RespondToMatcher => responding(names, { ...call, ...change });
  const unlimited = (): RespondToMatcher => next({ unlimited: true });
  const anyKeywords = (): RespondToMatcher => next({ anyKeywords: true });
  const keywords = (...added: string[]): RespondToMatcher => {
    requireSome("withKeywords", added, "name");
    return next({ keywords: [...(call.keywords ?? []), ...added] });
  };
  const base = matcher({
    describe: () => describe(names, call),
    test: (actual, negated) => judge(names, call, actual, negated),
  });
  return withChains(base, {
    with(count: number | Range<number | bigint>) {
      if (call.count) throwRepeatedCall("with");
      const { min, max } = isRange(count) ? count : { min: count, max: count };
      requireCount("with", min);
      if (max !== Infinity) requireCount("with", max);
      return next({ count: { min: min as number, max: max as number } });
    },
    ...withoutArguments({ argument: () => next(), arguments: () => next() }, "Write .with(n).arguments()."),
    withUnlimitedArguments: unlimited,
    andUnlimitedArguments: unlimited,
    withKeywords: keywords,
    andKeywords: keywords,
    ...withoutArguments({ withAnyKeywords: anyKeywords, andAnyKeywords: anyKeywords }),
  });
}

/**
 * Holds for a value that has every one of these members, own or inherited. Negated, it must have none.
 *
 * @example expect(7).to(respondTo("toFixed").with(1).argument());
 */
export function respondTo(...names: PropertyKey[]): RespondToMatcher {
  requireSome("respondTo", names, "name");
  for (const name of names) {
    if (!["string", "symbol", "number"].includes(typeof name)) {
      throw new MatcherUsageError(
        `respondTo() needs member names, but got ${print(name)}. Spread a list: respondTo(...names).`,
      );
    }
  }
  return responding(names, {});
}
