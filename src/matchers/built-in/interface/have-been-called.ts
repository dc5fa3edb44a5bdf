import { configuration } from "../../configuration";
import { after, mapInOrder } from "../../core/eventual";
import type { HoldsAsync } from "../../core/fit";
import { matcher, withChains } from "../../core/matcher";
import { assertCalled } from "../../core/recognise";
import type { Matcher } from "../../core/types";
import { decide, doesNotApply, expectation, type Shortfall } from "../../core/verdict";
import { focusOf, locate } from "../../diff/explain";
import { matchValue, type Mismatch } from "../../equality/match-value";
import { firstFew, nested, paragraphs, times } from "../../printing/phrases";
import { print } from "../../printing/print";
import type { Fields } from "../../values/state";
import { countChains, describeCount, shortfallOfCount, type Count, type CountChains } from "../count";
import { assertMaxArguments, throwRepeatedCall } from "../require-arguments";

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- a spy keeps the type of what it stands in for
type Spy = Function;

export interface HaveBeenCalledMatcher<Async extends boolean = false>
  extends Matcher<Spy, Async>, CountChains<HaveBeenCalledMatcher<Async>> {
  /** Only the calls with exactly these arguments count. */
  with<E extends unknown[]>(...patterns: E): HaveBeenCalledMatcher<HoldsAsync<E>>;
}

type Call = readonly unknown[];

/** The arguments of each call that a spy of `node:test`, Jest, Vitest or sinon has recorded. */
function callsOf(spy: unknown): Call[] | undefined {
  if (typeof spy !== "function") return undefined;
  const { mock, isSinonProxy, args } = spy as unknown as Fields;
  const calls = isSinonProxy ? args : (mock as Fields | undefined)?.calls;
  if (!Array.isArray(calls)) return undefined;
  // Copied, as the spy may be called again before a failure is explained.
  return calls.map((call: Call | { arguments: Call }) => [...("arguments" in call ? call.arguments : call)]);
}

const printCall = (call: Call, mismatch?: Mismatch): string =>
  `(${print(call, mismatch && focusOf(mismatch)).slice(1, -1)})`;

/** Lists the calls that matched before the others, as those are what a wrong count is about. */
function listCalls(calls: readonly Call[], mismatches: readonly (Mismatch | undefined)[]): string {
  const indexes = [...calls.keys()];
  const shown = [...indexes.filter((index) => !mismatches[index]), ...indexes.filter((index) => mismatches[index])]
    .slice(0, configuration().maxListedFailures)
    .sort((left, right) => left - right);
  const lines = shown.map((index) => {
    const mismatch = mismatches[index];
    const line = `call ${index + 1}: ${printCall(calls[index] as Call, mismatch)}`;
    return mismatch ? `${line}\n${nested(locate(mismatch))}` : line;
  });
  return nested(firstFew(lines, calls.length, "call").join("\n"));
}

/** The failure for the number of matching calls, if any. */
function shortfallOfCalls(wanted: Count, mismatches: readonly (Mismatch | undefined)[]): Shortfall | undefined {
  const sure = mismatches.filter((mismatch) => !mismatch).length;
  const shortfall = shortfallOfCount(wanted, sure, mismatches.filter((mismatch) => mismatch?.isUndecided).length);
  const appliesToNone =
    mismatches.length > 0 && mismatches.every((mismatch) => mismatch && !mismatch.applies && !mismatch.isUndecided);
  return appliesToNone ? { applies: false } : shortfall;
}

function called<Async extends boolean>(
  patterns: Call | undefined,
  count: Count | undefined,
): HaveBeenCalledMatcher<Async> {
  const describe = (): string => {
    const how = patterns && (patterns.length > 0 ? `with ${printCall(patterns)}` : "with no arguments");
    return ["have been called", how, count && describeCount(count)].filter(Boolean).join(" ");
  };
  const base = matcher<Spy, Async>({
    describe,
    test(actual, negated) {
      const calls = callsOf(actual);
      if (!calls) {
        const why = "it records no calls: use a spy of node:test, Jest, Vitest or sinon";
        return doesNotApply(() => `${expectation(actual, negated, describe())}, but ${why}`);
      }
      return after(
        mapInOrder(calls, (call) => patterns && matchValue(patterns, call)),
        (mismatches) =>
          decide(shortfallOfCalls(count ?? { min: 1, max: Infinity }, mismatches), negated, () => {
            const start = `expected the spy ${negated ? "not to" : "to"} ${describe()}, but it was`;
            if (calls.length === 0) return `${start} never called`;
            const matching = mismatches.filter((mismatch) => !mismatch).length;
            const share = patterns ? `, and ${matching === 0 ? "no call" : matching} matched` : "";
            return paragraphs(`${start} called ${times(calls.length)}${share}`, listCalls(calls, mismatches));
          }),
      );
    },
  });
  return withChains(base, {
    ...countChains(count, (next) => called<Async>(patterns, next)),
    with<E extends unknown[]>(...next: E) {
      if (patterns) throwRepeatedCall("with");
      next.forEach(assertCalled);
      return called<HoldsAsync<E>>(next, count);
    },
  });
}

/**
 * Holds for a spy of `node:test`, Jest, Vitest or sinon that has been called.
 *
 * @example
 * import { mock } from "node:test";
 *
 * const fill = mock.fn();
 * fill("dill", 2);
 * expect(fill).to(haveBeenCalled().with("dill", beEven()).once());
 */
export function haveBeenCalled(): HaveBeenCalledMatcher {
  assertMaxArguments("haveBeenCalled", arguments.length, 0, "Write haveBeenCalled().with(…), or .exactly(n).times().");
  return called(undefined, undefined);
}
