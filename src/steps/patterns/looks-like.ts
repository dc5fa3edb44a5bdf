import { replaceChanging } from "../../common/changing-text";
import { unescapeLoosely } from "../../common/escapes";
import type { StaleStep } from "../../common/formats/update";
import { revise, type RevisedLine } from "../../common/patterns/revise";
import {
  ANY_LINES,
  ANY_PART,
  hasOnlyWildcards,
  ONLY_WILDCARDS,
  TextPattern,
  type PatternContext,
} from "../../common/patterns/text-pattern";
import { indent } from "../../common/text";
import { check } from "../checks/check";
import { lineDiff } from "../checks/difference";
import { StepError } from "../checks/step-error";
import { reportMatch, type Subject } from "../checks/subject";
import type { Expected } from "../language/expected";
import type { Scenario } from "../scenario/scenario";

/** What `[ROOT]` and `${NAME}` stand for in a scenario. */
export const contextOf = ({ workspace, variables }: Scenario): PatternContext => ({
  root: workspace.root,
  expand: (piece) => variables.expand(piece),
});

/** Reads a doc string as a pattern. Refuses one of wildcards alone. */
export function patternOf(scenario: Scenario, { written }: Expected): TextPattern {
  if (hasOnlyWildcards(written)) throw new StepError(ONLY_WILDCARDS);
  return new TextPattern(scenario.settings.arubaEscapes ? unescapeLoosely(written) : written, contextOf(scenario));
}

/** Puts `[..]` in place of each time, temporary path and random id that `fixed` does not spell out. A unit stays. */
export function withWildcards(text: string, fixed: string): string {
  const by = (part: string): string => ANY_PART + (/^[\d.,]+( ?[a-zµμ]+)$/.exec(part)?.[1] ?? "");
  return replaceChanging(text, { fixed, by });
}

const joined = (lines: readonly { written: string }[]): string => lines.map(({ written }) => `${written}\n`).join("");

function explain({ name }: Subject, pattern: TextPattern, revised: readonly RevisedLine[]): string {
  const hasStrayDots = pattern.lines.some(({ written }) => written !== ANY_LINES && written.trim() === ANY_LINES);
  return [
    `Expected ${name} to look like the pattern (- expected, + actual):`,
    indent(lineDiff(joined(pattern.lines), joined(revised))),
    ...(hasStrayDots ? [indent("... stands for any lines only when it has no spaces around it")] : []),
  ].join("\n");
}

function mend(subject: Subject, pattern: TextPattern, { written: old }: Expected): StaleStep | undefined {
  const lines = revise(pattern, subject.text).map(({ written, isKept }) => ({
    written: isKept ? written : withWildcards(written, old),
  }));
  // A last line that is blank needs the newline after it.
  const actual = joined(lines).replace(/(?<=[^\n])\n$/, "");
  if (hasOnlyWildcards(actual) || !new TextPattern(actual, pattern.context).matches(subject.text)) return undefined;
  return { place: "doc string", replacements: [{ expected: old, actual }] };
}

/** `should look like:`. The diff sets the pattern against the nearest one that fits, so what holds is not marked. */
export function checkLooksLike(scenario: Scenario, subject: Subject, expected: Expected): void {
  const pattern = patternOf(scenario, expected);
  const ranges = pattern.locate(subject.text);
  reportMatch(subject, ranges);
  check(
    ranges !== undefined,
    () => explain(subject, pattern, revise(pattern, subject.text)),
    () => mend(subject, pattern, expected),
  );
}
