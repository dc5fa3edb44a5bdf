// The update of a table of output.
import { hasText } from "../../common/find-text";
import type { ExampleResult } from "../../common/formats/results";
import type { Replacement, StaleStep } from "../../common/formats/update";
import { exampleName, messageCells, openingOf, wholeLines } from "../../common/result-cells";
import type { Expected } from "../language/expected";
import { becameError, isNewError, MOST_NEW_LINES, noUpdate, rewording } from "./stale";
import { summaryLines } from "./summaries";

/** A part of a summary, such as `2 failures` or `1 failure, 2 pending`. */
const COUNTS = /^\d+ [a-z]+(?:, \d+ [a-z]+)*$/;

/** The lines of a report of specs that are no message: titles, code, backtraces and the commands that run one again. */
const AROUND_MESSAGES =
  /^ *(?:\d+\) .*(?=\n *Failure\/Error:)|Failure\/Error:.*|# .*:\d+.*|(?:dillspec|rspec) \S+ # .*)$/gm;

/** A table of output that does not hold. */
interface StaleRows {
  /** The output, less the code that it echoes. */
  readonly actual: string;
  /** The examples of the scenario's runs of specs. */
  readonly examples: readonly ExampleResult[];
  readonly rows: readonly Expected[];
  readonly missing: readonly Expected[];
}

const isCount = (text: string): boolean => COUNTS.test(text) || summaryLines(text).length > 0;

const quotes = (row: string, { message }: ExampleResult): boolean => hasText(message, row.trim());

/** The real counts, unless the row is no count or the output's summaries disagree. */
function realCounts(actual: string, row: string): string | undefined {
  const whole = summaryLines(row)[0];
  const part = COUNTS.test(row) ? row.replace(/\d+ ([a-z]+?)s?\b/g, "\\d+ $1s?\\b") : undefined;
  const found = summaryLines(actual).flatMap(({ line, format }) => {
    if (whole?.line === row) return format === whole.format ? [line] : [];
    const counts = part && new RegExp(part).exec(line)?.[0];
    // A row that is there and yet missing hides the rest of its summary.
    return counts === row ? [line] : counts || [];
  });
  return new Set(found).size === 1 ? found[0] : undefined;
}

/** The failures that the output shows, and that none of `texts` quotes. */
const unquotedFailures = ({ actual, examples }: StaleRows, texts: readonly string[]): ExampleResult[] =>
  examples.filter(
    (example) =>
      example.status === "failed" &&
      wholeLines(example.message).every((line) => actual.includes(line)) &&
      !texts.some((text) => quotes(text, example)),
  );

/** What takes the place of a row. Only a failure's message has further rows. */
interface NewText {
  readonly line: string | undefined;
  readonly furtherRows?: readonly string[];
}

/** The new text for each missing row: a count, its rewording, or the message of the one failure that is left. */
function newTextsOf(stale: StaleRows, found: readonly string[]): Map<Expected, NewText> {
  const { actual, examples, missing } = stale;
  const messages = summaryLines(actual).length > 0 ? actual.replace(AROUND_MESSAGES, "") : actual;
  const nearest = new Map<Expected, NewText>(
    missing.map((row) => {
      const line = isCount(row.text) ? realCounts(actual, row.text) : rewording(messages, row.text, found);
      return [row, { line: line === row.written ? undefined : line }];
    }),
  );
  // An example's title often has the words of its old message, and so may a failure that another row is about.
  const isAboutAnother = (line: string, example: ExampleResult): boolean =>
    example.description.endsWith(line.replace(/ \(FAILED - \d+\)$/, "")) ||
    (quotes(line, example) && found.some((text) => quotes(text, example)));
  const isUnclear = (line: string | undefined): boolean =>
    line === undefined || examples.some((example) => isAboutAnother(line, example));
  const [row, ...otherRows] = missing.filter((each) => !isCount(each.text) && isUnclear(nearest.get(each)?.line));
  const reworded = [...nearest.values()].flatMap(({ line }) => line ?? []);
  const [failure, ...otherFailures] = unquotedFailures(stale, [...found, ...reworded]);
  if (!row || !failure || otherRows.length > 0 || otherFailures.length > 0) return nearest;
  const [line, ...furtherRows] = messageCells(openingOf(failure.message, MOST_NEW_LINES), actual);
  return nearest.set(row, { line, furtherRows });
}

/** The rows that the output would satisfy, if it is clear what each missing one has become. */
export function staleRows(stale: StaleRows): StaleStep {
  const found = stale.rows.filter((row) => !stale.missing.includes(row)).map(({ text }) => text);
  const unquoted = unquotedFailures(stale, found);
  const replacements: Replacement[] = [];
  const possibleBugs: string[] = [];
  for (const [{ text, written }, { line, furtherRows }] of newTextsOf(stale, found)) {
    if (line === undefined) return noUpdate(`no one line is clearly the new form of "${written}"`);
    for (const example of stale.examples.filter((each) => each.status === "failed" && quotes(line, each))) {
      const error = example.errors?.find((each) => hasText(each.message, line) && isNewError(each, [text]));
      if (error && !found.some((each) => hasText(error.message, each))) return noUpdate(becameError(example, error));
      const name = exampleName(example.description);
      if (unquoted.includes(example)) possibleBugs.push(`"${written}" now quotes the failure of "${name}"`);
    }
    replacements.push({ expected: written, actual: line, ...(furtherRows && { furtherRows }) });
  }
  const distinct = (side: keyof Replacement): number => new Set(replacements.map((each) => each[side])).size;
  if (distinct("actual") < distinct("expected")) return noUpdate("two missing rows have the same nearest line");
  return { place: "cell", replacements, ...(possibleBugs.length > 0 && { possibleBugs }) };
}
