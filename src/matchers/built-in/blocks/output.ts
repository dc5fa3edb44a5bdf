import { after } from "../../core/eventual";
import type { Block } from "../../core/fit";
import { matcher, shortfallOf, unfinished } from "../../core/matcher";
import { requireBlock } from "../../core/shared-block";
import { definitionOf } from "../../core/to-definition";
import type { Matcher, MatcherLike } from "../../core/types";
import { decide, type EventualVerdict } from "../../core/verdict";
import { explainMismatch, focusOf } from "../../diff/explain";
import { matchValue } from "../../equality/match-value";
import { paragraphs } from "../../printing/phrases";
import { print, type Focus } from "../../printing/print";
import { isRegExp } from "../../values/kind";
import { printBare } from "../print-bare";
import { assertMaxArguments, withoutArguments } from "../require-arguments";
import { capture, type StreamName } from "./capture";

export interface OutputTarget {
  /** Watches `process.stdout`, and so `console.log`. */
  toStdout(): Matcher<Block>;
  /** Watches `process.stderr`, and so `console.error`. */
  toStderr(): Matcher<Block>;
}

const describe = (expected: readonly unknown[], focus?: Focus): string =>
  `output${expected.length > 0 ? ` ${printBare(expected[0], focus)}` : ""}`;

function judge(stream: StreamName, expected: readonly unknown[], text: string, negated: boolean): EventualVerdict {
  const line = (focus?: Focus): string => {
    const what = text !== "" ? `output ${print(text, focus)}` : expected.length > 0 ? "output nothing" : "did not";
    return `expected block to ${negated ? "not " : ""}${describe(expected, focus)} to ${stream}, but ${what}`;
  };
  if (expected.length === 0) return decide(shortfallOf(text !== ""), negated, line);
  const [wanted] = expected;
  return after(matchValue(wanted, text), (mismatch) =>
    decide(mismatch, negated, () =>
      !mismatch || isRegExp(wanted)
        ? line()
        : paragraphs(line(focusOf(mismatch)), explainMismatch(wanted, text, mismatch)),
    ),
  );
}

/**
 * Holds for a block that writes exactly this text, text that matches, or anything at all. It needs `.toStdout()`
 * or `.toStderr()`.
 *
 * @example expect(() => console.log("hi")).to(output("hi\n").toStdout());
 */
export function output(...expected: [] | [expected: string | RegExp | MatcherLike<string>]): OutputTarget {
  assertMaxArguments("output", expected.length, 1);
  const [wanted] = expected;
  if (expected.length > 0 && typeof wanted !== "string" && !isRegExp(wanted)) definitionOf(wanted, "output");
  const to = (stream: StreamName) => (): Matcher<Block> =>
    matcher({
      block: "watches",
      describe: () => `${describe(expected)} to ${stream}`,
      test: (actual, negated) =>
        after(capture(stream, requireBlock("output", actual)), (text) => judge(stream, expected, text, negated)),
    });
  return unfinished(
    () => describe(expected),
    () => "output() needs .toStdout() or .toStderr().",
    withoutArguments({ toStdout: to("stdout"), toStderr: to("stderr") }, "Write output(text).toStdout()."),
  );
}
