import { unescapeLoosely } from "../../common/escapes";
import { literalSource, revise } from "../../common/patterns/revise";
import {
  ANY_LINES,
  fitsPieces,
  hasOnlyWildcards,
  ONLY_WILDCARDS,
  TextPattern,
} from "../../common/patterns/text-pattern";
import { StepError, withNotes, type CheckResult } from "../checks/check";
import { lineDiff } from "../checks/difference";
import { noUpdate } from "../checks/stale";
import { matchIn, orderHint, type Text } from "../checks/text";
import type { Expected } from "../language/expected";

const joined = (lines: readonly { written: string }[]): string => lines.map(({ written }) => `${written}\n`).join("");

function explain(subject: Text, pattern: TextPattern): string {
  const lines = subject.text.split("\n");
  const hasEveryLine = (): boolean =>
    pattern.lines.every(({ pieces }) => !pieces || lines.some((line) => fitsPieces(line, pieces)));
  const hasStrayDots = pattern.lines.some(({ written }) => written !== ANY_LINES && written.trim() === ANY_LINES);
  return withNotes(`Expected ${subject.name} to look like the pattern (- expected, + actual):`, [
    lineDiff(joined(pattern.lines), joined(revise(pattern, subject.text))),
    ...(hasStrayDots ? ["... stands for any lines only when it has no spaces around it"] : []),
    ...orderHint(subject).filter(hasEveryLine),
  ]);
}

/** `should look like:`. The diff sets the pattern against the nearest one that fits, so what holds is not marked. */
export function looksLike(subject: Text, { expectedDoc }: { expectedDoc: Expected }): CheckResult {
  const { name, text, rules } = subject;
  const { written } = expectedDoc;
  if (hasOnlyWildcards(written)) throw new StepError(ONLY_WILDCARDS);
  const pattern = new TextPattern(rules.arubaEscapes ? unescapeLoosely(written) : written, subject.placeholders);
  const ranges = pattern.locate(text);
  const finalNewlines = (each: string): number => each.length - each.replace(/\n{1,2}$/, "").length;
  if (ranges && rules.keepsLineEndings && !endsOpenly(expectedDoc) && finalNewlines(text) !== finalNewlines(written)) {
    return {
      holds: false,
      explain: () => `Expected ${name} to look like the pattern, but they differ in a final newline.`,
    };
  }
  return {
    holds: ranges !== undefined,
    explain: () => explain(subject, pattern),
    matches: () => [matchIn(subject, ranges)],
    update() {
      if (rules.keepsLineEndings) return undefined;
      const actual = literalSource(pattern, text);
      if (actual === undefined) return noUpdate("a pattern that fits the new text would check less than the old one");
      return { place: "doc string", isPattern: true, replacements: [{ expected: written, actual }] };
    },
  };
}

/** Whether a pattern's last line is `...`, so that more lines would fit it too. */
export const endsOpenly = ({ written }: Expected): boolean => `\n${written.trimEnd()}`.endsWith(`\n${ANY_LINES}`);
