import { writtenAs } from "../../common/escapes";
import type { StaleStep } from "../../common/formats/update";
import { indent } from "../../common/text";
import { quoteBlock, showControls } from "../../workspace/display";
import type { Expected } from "../language/expected";
import type { WrittenRegExp } from "../language/regexp";
import { check } from "./check";
import { hint, lineDiff } from "./difference";
import { findForbidden, isSameText } from "../../common/find-text";
import { Search, searchRegExp } from "./search";
import { staleDocString, staleRows } from "./stale";
import { StepError } from "./step-error";
import { reportMatch, type Range, type Subject } from "./subject";
import { refuseUnfindableRegExp, refuseUnfindableText } from "./unfindable";

/** The expected text, to follow a verb. */
const shown = ({ text, place }: Expected): string =>
  place === "doc string" && text !== "" ? `:\n${quoteBlock(text)}` : ` ${showControls(writtenAs(text, "quotes"))}`;

const asRow = ({ text }: Expected): string => showControls(text.replaceAll("\n", "\\n"));

const withNotes = (head: string, notes: readonly string[]): string =>
  [head, ...notes.map((note) => indent(note))].join("\n");

const missingRow = (search: Search, row: Expected): string =>
  withNotes(`missing: ${asRow(row)}`, search.whyMissing(row));

/** The line on which `text` is found, or as much of it as fits. */
function lineAt({ text }: Subject, at: number): string {
  const before = text.slice(Math.max(0, at - 100), at).replace(/^[^]*\n/, "");
  const line = before + text.slice(at, at + 200).replace(/\n[^]*/, "");
  return `line ${text.slice(0, at).split("\n").length}: ${showControls(line.trim())}`;
}

/** Tells the report what became of `expected`, and says whether it was found. */
function record(subject: Subject, expected: Expected, range: Range | undefined): boolean {
  reportMatch(subject, range && [range], expected.cell);
  return range !== undefined;
}

/** Fails the step for a text that is in every text. */
export function refuseEmpty({ text }: Expected): void {
  if (text === "") throw new StepError("The expected text is empty, so this step would check nothing.");
}

/** The message for a text that `subject` lacks. */
export function lacks(subject: Subject, expected: Expected): string {
  const notes = Search.of(subject, [expected]).whyMissing(expected);
  return withNotes(`Expected ${subject.name} to contain${shown(expected)}`, notes);
}

/** Every `contain` and `contain exactly`, of output and of files. */
export function checkContains(
  subject: Subject,
  { expected, not = false, exactly = false }: { expected: Expected; not?: boolean; exactly?: boolean },
): void {
  if (exactly) return not ? checkDiffers(subject, expected) : checkSame(subject, expected);
  refuseEmpty(expected);
  if (not) return checkLacks(subject, expected);
  const range = Search.of(subject, [expected]).find(expected.text);
  check(record(subject, expected, range), () => lacks(subject, expected));
}

function checkLacks(subject: Subject, expected: Expected): void {
  const at = findForbidden(subject.text, expected.text);
  check(at === -1, () =>
    withNotes(`Expected ${subject.name} not to contain${shown(expected)}`, [`found on ${lineAt(subject, at)}`]),
  );
  refuseUnfindableText(subject, expected.text);
}

function checkDiffers(subject: Subject, expected: Expected): void {
  check(!isSameText(subject.text, expected.text), () => `Expected ${subject.name} not to be exactly${shown(expected)}`);
  if (expected.text !== "") refuseUnfindableText(subject, expected.text);
}

function checkSame(subject: Subject, expected: Expected): void {
  const whole = { start: 0, end: Math.min(subject.text.length, expected.text.length) };
  const explain = (): string => {
    if (expected.text === "") return `Expected ${subject.name} to be empty.`;
    const subtle = hint(subject.text, expected, isSameText);
    const diff = lineDiff(`${expected.text}\n`, subject.text);
    const head = `Expected ${subject.name} to be exactly the given text (- expected, + actual):`;
    return withNotes(head, subtle ? [diff, subtle] : [diff]);
  };
  const isSame = record(subject, expected, isSameText(subject.text, expected.text) ? whole : undefined);
  check(isSame, explain, () => staleDocString(subject.text, expected));
}

/** Every `match`, of output and of files. */
export function checkMatches(
  subject: Subject,
  { regexp, not = false }: { regexp: WrittenRegExp; not?: boolean },
): void {
  if (not) {
    const at = subject.text.search(regexp.regexp);
    check(at === -1, () =>
      withNotes(`Expected ${subject.name} not to match ${regexp.shown}`, [`found on ${lineAt(subject, at)}`]),
    );
    return refuseUnfindableRegExp(subject, regexp);
  }
  const { range, notes } = searchRegExp(subject, regexp);
  reportMatch(subject, range && [range]);
  check(range !== undefined, () => withNotes(`Expected ${subject.name} to match ${regexp.shown}`, notes));
}

/** Whether `checkAllRows` would pass. */
export function hasAllRows(subject: Subject, rows: readonly Expected[]): boolean {
  const search = Search.of(subject, rows);
  return rows.every(({ text }) => search.find(text));
}

/** Looks for every row, in any order. */
export function checkAllRows(subject: Subject, rows: readonly Expected[]): void {
  const search = Search.of(subject, rows);
  const missing = rows.filter((row) => !record(subject, row, search.find(row.text)));
  check(
    missing.length === 0,
    () =>
      withNotes(
        `Expected ${subject.name} to contain every row, but it lacks ${missing.length} of ${rows.length}:`,
        missing.map((row) => missingRow(search, row)),
      ),
    () => staleRows(search.searchedText, missing, rows),
  );
}

/** Whether `checkAnyRow` would pass. */
export const hasAnyRow = (subject: Subject, rows: readonly Expected[]): boolean =>
  rows.some((row) => hasAllRows(subject, [row]));

/** Looks for at least one row. Each is a check by itself, since the others need not be there. */
export function checkAnyRow(subject: Subject, rows: readonly Expected[]): void {
  rows.forEach(refuseEmpty);
  const searches = rows.map((row) => ({ row, search: Search.of(subject, [row]) }));
  const found = searches.filter(({ row, search }) => record(subject, row, search.find(row.text)));
  check(found.length > 0, () =>
    withNotes(
      `Expected ${subject.name} to contain one of these, but it has none:`,
      searches.map(({ row, search }) => missingRow(search, row)),
    ),
  );
}

/** Checks that no row is there. */
export function checkNoRow(subject: Subject, rows: readonly Expected[]): void {
  const present = rows.map((row) => ({ row, at: findForbidden(subject.text, row.text) })).filter(({ at }) => at !== -1);
  check(present.length === 0, () =>
    withNotes(
      `Expected ${subject.name} to contain no row, but it has ${present.length} of ${rows.length}:`,
      present.map(({ row, at }) => withNotes(`found: ${asRow(row)}`, [`on ${lineAt(subject, at)}`])),
    ),
  );
  for (const { text } of rows) refuseUnfindableText(subject, text);
}

/** Where each row is, after the last one before it that was found. */
function findInOrder(search: Search, rows: readonly Expected[]): (Range | undefined)[] {
  let from = 0;
  return rows.map(({ text }) => {
    const range = search.find(text, from);
    from = range?.end ?? from;
    return range;
  });
}

/** Whether `checkRowsInOrder` would pass. */
export const hasRowsInOrder = (subject: Subject, rows: readonly Expected[]): boolean =>
  !findInOrder(Search.of(subject, rows), rows).includes(undefined);

/** Looks for each row after the one before it. */
export function checkRowsInOrder(subject: Subject, rows: readonly Expected[]): void {
  const search = Search.of(subject, rows);
  const ranges = findInOrder(search, rows);
  const unplaced = rows.filter((row, index) => !record(subject, row, ranges[index]));
  const missing = unplaced.filter(({ text }) => !search.find(text));
  const problemWith = (row: Expected): string => {
    const previous = rows.slice(0, rows.indexOf(row)).findLast((each) => !unplaced.includes(each));
    if (!previous || missing.includes(row)) return missingRow(search, row);
    return withNotes(`out of order: ${asRow(row)}`, [`it does not come after: ${asRow(previous)}`]);
  };
  const mend = (): StaleStep | undefined =>
    missing.length === unplaced.length ? staleRows(search.searchedText, missing, rows) : undefined;
  check(
    unplaced.length === 0,
    () => withNotes(`Expected ${subject.name} to contain the rows in order:`, unplaced.map(problemWith)),
    mend,
  );
}
