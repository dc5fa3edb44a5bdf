import { writtenAs } from "../../common/escapes";
import { findForbidden, isSameText } from "../../common/find-text";
import type { StaleStep } from "../../common/formats/update";
import { quoteBlock, showControls } from "../../workspace/display";
import type { Expected } from "../language/expected";
import type { WrittenRegExp } from "../language/regexp";
import { firstFew, StepError, withNotes, type CheckResult } from "./check";
import { hint, lineDiff } from "./difference";
import { TextSearch, searchRegExp } from "./search";
import { noUpdate } from "./stale";
import { staleRows } from "./stale-rows";
import { matchIn, orderHint, type Range, type Text } from "./text";

/** Explaining a row searches the whole text for its nearest line. */
const MOST_EXPLAINED_ROWS = 10;
const LONGEST_QUOTED_TEXT = 200;

/** The expected text, to follow a verb. */
const shown = ({ text, place }: Expected): string =>
  place === "doc string" && text !== "" ? `:\n${quoteBlock(text)}` : ` ${showControls(writtenAs(text, "quotes"))}`;

/** A text of a table, on one line. */
export const asRow = ({ text }: Expected): string => showControls(text.replaceAll("\n", "\\n"));

const missingRow = (search: TextSearch, row: Expected): string =>
  withNotes(`missing: ${asRow(row)}`, search.whyMissing(row));

/** The line on which `text` is found, or as much of it as fits. */
function lineAt({ text }: Text, at: number): string {
  const before = text.slice(Math.max(0, at - 100), at).replace(/^[^]*\n/, "");
  const line = before + text.slice(at, at + 200).replace(/\n[^]*/, "");
  return `line ${text.slice(0, at).split("\n").length}: ${showControls(line.trim())}`;
}

const forbiddenAt = ({ text, rules }: Text, forbidden: Expected): number =>
  rules.isAsWritten ? text.indexOf(forbidden.text) : findForbidden(text, forbidden.text);

/** The result of a negated search, which found its text `at` a position, or at -1 nowhere. */
const isAbsent = (subject: Text, at: number, wanted: string): CheckResult => ({
  holds: at === -1,
  explain: () => withNotes(`Expected ${subject.name} not to ${wanted}`, [`found on ${lineAt(subject, at)}`]),
});

/** Whether a match ends in a number that more output could make longer. A point may begin a fraction. */
const endsInOpenNumber = ({ text, openEnd }: Text, { start, end }: Range): boolean =>
  /\d\.?$/.test(text.slice(start, end)) && end + Number(text[end] === ".") >= openEnd;

/** The part of a result that says where each row was found. */
const foundAt = (subject: Text, rows: readonly Expected[], ranges: readonly (Range | undefined)[]) => ({
  matches: () => rows.map(({ cell }, index) => matchIn(subject, ranges[index], cell)),
  isUndoable: ranges.some((range) => range && endsInOpenNumber(subject, range)),
});

/** Fails the step for a text that is in every text. */
export function assertNotEmpty({ text }: Expected): void {
  if (text === "") throw new StepError("The expected text is empty, so this step would check nothing.");
}

/** Every `contain` and `contain exactly`. With `skip`, so many earlier places of the text do not count. */
export function contains(
  subject: Text,
  { expected, not, exactly, skip = 0 }: { expected: Expected; not?: boolean; exactly?: boolean; skip?: number },
): CheckResult {
  if (exactly) return isExactly(subject, expected, not);
  assertNotEmpty(expected);
  if (not) return isAbsent(subject, forbiddenAt(subject, expected), `contain${shown(expected)}`);
  const search = new TextSearch(subject, [expected]);
  let range = search.find(expected.text);
  for (let skipped = 0; range && skipped < skip; skipped++) range = search.find(expected.text, range.end);
  const head = `Expected ${subject.name} to contain`;
  return {
    holds: range !== undefined,
    explain: () =>
      skip > 0
        ? `${head} ${writtenAs(expected.text, "quotes")} once more, since an earlier step has waited for it.`
        : withNotes(head + shown(expected), search.whyMissing(expected)),
    ...foundAt(subject, [expected], [range]),
  };
}

function explainDifference(subject: Text, expected: Expected): string {
  const { name, text, rules } = subject;
  if (expected.text === "") return `Expected ${name} to be empty.`;
  const head = `Expected ${name} to be exactly the given text`;
  if (rules.keepsLineEndings && isSameText(text.replaceAll("\r\n", "\n"), expected.text)) {
    const [wanted, found] = [expected.text, text].map((each) => JSON.stringify(each.slice(-60)));
    return withNotes(`${head}, but its line endings differ:`, [
      `expected to end in: ${wanted}`,
      `ends in:            ${found}`,
    ]);
  }
  const sorted = (each: string): string => each.trimEnd().split("\n").sort().join("\n");
  const subtle = hint(text, expected, isSameText);
  const notes = subtle ? [subtle] : sorted(text) === sorted(expected.text) ? orderHint(subject) : [];
  return withNotes(`${head} (- expected, + actual):`, [lineDiff(`${expected.text}\n`, text), ...notes]);
}

function updatedText({ text, rules }: Text, { place, written, quoted }: Expected): StaleStep | undefined {
  // No step can spell a CR.
  if (text.includes("\r") && (rules.keepsLineEndings || place === "quotes")) return undefined;
  const actual = rules.keepsLineEndings ? text : text.replace(/\n$/, "");
  if (place === "doc string") return { place, replacements: [{ expected: written, actual }] };
  if (!quoted || !rules.stepText?.endsWith(quoted)) return undefined;
  if (text.length > LONGEST_QUOTED_TEXT) return noUpdate("the new text is too long for quotes: use a doc string");
  const ending = { expected: quoted, actual: writtenAs(actual, "quotes") };
  return { place: "phrase", text: rules.stepText.slice(0, -quoted.length) + ending.actual, ending, isQuoted: true };
}

function isExactly(subject: Text, expected: Expected, not = false): CheckResult {
  const isSame = subject.rules.keepsLineEndings
    ? subject.text === expected.text
    : isSameText(subject.text, expected.text);
  if (not) return { holds: !isSame, explain: () => `Expected ${subject.name} not to be exactly${shown(expected)}` };
  const whole = { start: 0, end: Math.min(subject.text.length, expected.text.length) };
  return {
    holds: isSame,
    explain: () => explainDifference(subject, expected),
    matches: () => [matchIn(subject, isSame ? whole : undefined)],
    update: () => updatedText(subject, expected),
  };
}

/** Every `match`. */
export function matches(subject: Text, { regexp, not }: { regexp: WrittenRegExp; not?: boolean }): CheckResult {
  if (not) return isAbsent(subject, subject.text.search(regexp.regexp), `match ${regexp.shown}`);
  const { range, notes } = searchRegExp(subject, regexp);
  const isOnOpenLine = !subject.text.slice(range?.end, subject.openEnd).includes("\n");
  // A lookahead's anchor may lie lines beyond the match.
  const hasLookahead = regexp.regexp.source.includes("(?=");
  return {
    holds: range !== undefined,
    explain: () => withNotes(`Expected ${subject.name} to match ${regexp.shown}`, notes),
    matches: () => [matchIn(subject, range)],
    isUndoable: regexp.needsWholeText || (regexp.isAnchored && (isOnOpenLine || hasLookahead)),
  };
}

/** Looks for every row: anywhere, or with `inOrder` after the last one before it that was found. */
export function hasAllRows(
  subject: Text,
  { rows, inOrder = false }: { rows: readonly Expected[]; inOrder?: boolean },
): CheckResult {
  const search = new TextSearch(subject, rows);
  // Each row that is not in its place, with the row that it was looked for after.
  const unplaced = new Map<Expected, Expected | undefined>();
  let last: { row: Expected; end: number } | undefined;
  const ranges = rows.map((row) => {
    const range = search.find(row.text, last?.end);
    if (!range) unplaced.set(row, last?.row);
    else if (inOrder) last = { row, end: range.end };
    return range;
  });
  const missing = [...unplaced.keys()];
  const isOutOfOrder = (row: Expected): boolean => inOrder && search.find(row.text) !== undefined;
  const wanted = inOrder ? "the rows in order" : `every row, but it lacks ${missing.length} of ${rows.length}`;
  return {
    holds: missing.length === 0,
    explain: () =>
      withNotes(`Expected ${subject.name} to contain ${wanted}:`, [
        ...firstFew([...unplaced], MOST_EXPLAINED_ROWS, ([row, previous]) =>
          previous && isOutOfOrder(row)
            ? withNotes(`out of order: ${asRow(row)}`, [`it does not come after: ${asRow(previous)}`])
            : missingRow(search, row),
        ),
        ...(missing.some(isOutOfOrder) ? orderHint(subject) : []),
      ]),
    update() {
      const examples = subject.specResults().flatMap((results) => results.examples);
      return missing.some(isOutOfOrder)
        ? undefined
        : staleRows({ actual: search.searchedText, examples, rows, missing });
    },
    ...foundAt(subject, rows, ranges),
  };
}

/** Looks for at least one row. Each is a search by itself, since the others need not be there. */
export function hasAnyRow(subject: Text, { rows }: { rows: readonly Expected[] }): CheckResult {
  rows.forEach(assertNotEmpty);
  const ranges = rows.map((row) => new TextSearch(subject, [row]).find(row.text));
  return {
    holds: ranges.some(Boolean),
    explain: () =>
      withNotes(
        `Expected ${subject.name} to contain one of these, but it has none:`,
        firstFew(rows, MOST_EXPLAINED_ROWS, (row) => missingRow(new TextSearch(subject, [row]), row)),
      ),
    ...foundAt(subject, rows, ranges),
  };
}

/** Checks that no row is there. */
export function hasNoRow(subject: Text, { rows }: { rows: readonly Expected[] }): CheckResult {
  const present = rows.map((row) => ({ row, at: forbiddenAt(subject, row) })).filter(({ at }) => at !== -1);
  return {
    holds: present.length === 0,
    explain: () =>
      withNotes(
        `Expected ${subject.name} to contain no row, but it has ${present.length} of ${rows.length}:`,
        firstFew(present, MOST_EXPLAINED_ROWS, ({ row, at }) =>
          withNotes(`found: ${asRow(row)}`, [`on ${lineAt(subject, at)}`]),
        ),
      ),
  };
}
