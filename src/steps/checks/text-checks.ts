import { quoteBlock, showControls } from "../../workspace/display";
import type { StaleStep } from "../../common/formats/update";
import { writtenAs } from "../../common/escapes";
import type { Expected } from "../language/parameters";
import type { WrittenRegExp } from "../language/regexp";
import { check, indent, to } from "./check";
import { hint, lineDiff, whyMissing } from "./difference";
import { findForbidden, findText, hasText, isSameText } from "./find-text";
import { staleDocString, staleRows } from "./stale";
import { StepError } from "./step-error";
import type { Subject } from "./subject";

export type { Subject };

/** The expected text, to follow a verb. */
const shown = ({ text, place }: Expected): string =>
  place === "doc string" && text !== "" ? `:\n${quoteBlock(text)}` : ` ${showControls(writtenAs(text, "quotes"))}`;

const asRow = ({ text }: Expected): string => showControls(text.replaceAll("\n", "\\n"));

const withNotes = (head: string, notes: readonly string[]): string => [head, ...notes.map(indent)].join("\n");

const listMissing = (subject: Subject, rows: readonly Expected[]): string[] =>
  rows.map((row) => withNotes(`missing: ${asRow(row)}`, whyMissing(subject.text, row)));

/** The line on which `text` is found, or as much of it as fits. */
function lineAt({ text }: Subject, at: number): string {
  const before = text.slice(Math.max(0, at - 100), at).replace(/^[^]*\n/, "");
  const line = before + text.slice(at, at + 200).replace(/\n[^]*/, "");
  return `line ${text.slice(0, at).split("\n").length}: ${showControls(line.trim())}`;
}

export function refuseEmpty({ text }: Expected): void {
  if (text === "") throw new StepError("The expected text is empty, so this step would check nothing.");
}

/** The message for a text that `subject` lacks. */
export function lacks(subject: Subject, expected: Expected): string {
  return withNotes(`Expected ${subject.name} to contain${shown(expected)}`, whyMissing(subject.text, expected));
}

/** Every `contain` and `contain exactly`, of output and of files. */
export function checkContains(
  subject: Subject,
  { expected, not = false, exactly = false }: { expected: Expected; not?: boolean; exactly?: boolean },
): void {
  if (exactly) return checkExactly(subject, expected, not);
  refuseEmpty(expected);
  if (!not) return check(hasText(subject.text, expected.text), () => lacks(subject, expected));
  const at = findForbidden(subject.text, expected.text);
  check(at === -1, () =>
    withNotes(`Expected ${subject.name} not to contain${shown(expected)}`, [`found on ${lineAt(subject, at)}`]),
  );
}

function checkExactly(subject: Subject, expected: Expected, not: boolean): void {
  const same = isSameText(subject.text, expected.text);
  if (not) return check(!same, () => `Expected ${subject.name} not to be exactly${shown(expected)}`);
  const explain = (): string => {
    if (expected.text === "") return `Expected ${subject.name} to be empty.`;
    const subtle = hint(subject.text, expected, isSameText);
    const diff = lineDiff(`${expected.text}\n`, subject.text);
    const head = `Expected ${subject.name} to be exactly the given text (- expected, + actual):`;
    return withNotes(head, subtle ? [diff, subtle] : [diff]);
  };
  check(same, explain, () => staleDocString(subject.text, expected));
}

export function checkMatches(
  subject: Subject,
  { regexp, not = false }: { regexp: WrittenRegExp; not?: boolean },
): void {
  const at = subject.text.search(regexp.regexp);
  check((at !== -1) !== not, () =>
    withNotes(
      `Expected ${subject.name} ${to(not)} match ${regexp.shown}`,
      not ? [`found on ${lineAt(subject, at)}`] : [],
    ),
  );
}

export function checkAllRows(subject: Subject, rows: readonly Expected[]): void {
  const missing = rows.filter(({ text }) => !hasText(subject.text, text));
  check(
    missing.length === 0,
    () =>
      withNotes(
        `Expected ${subject.name} to contain every row, but it lacks ${missing.length} of ${rows.length}:`,
        listMissing(subject, missing),
      ),
    () => staleRows(subject.text, missing),
  );
}

export function checkAnyRow(subject: Subject, rows: readonly Expected[]): void {
  rows.forEach(refuseEmpty);
  check(
    rows.some(({ text }) => hasText(subject.text, text)),
    () => withNotes(`Expected ${subject.name} to contain one of these, but it has none:`, listMissing(subject, rows)),
  );
}

export function checkNoRow(subject: Subject, rows: readonly Expected[]): void {
  const present = rows.filter(({ text }) => findForbidden(subject.text, text) !== -1);
  check(present.length === 0, () =>
    withNotes(
      `Expected ${subject.name} to contain no row, but it has ${present.length} of ${rows.length}:`,
      present.map((row) =>
        withNotes(`found: ${asRow(row)}`, [`on ${lineAt(subject, findForbidden(subject.text, row.text))}`]),
      ),
    ),
  );
}

export function checkRowsInOrder(subject: Subject, rows: readonly Expected[]): void {
  const problems: string[] = [];
  let previous = { row: "", end: 0 };
  for (const row of rows) {
    const at = findText(subject.text, row.text, previous.end);
    if (at !== -1) previous = { row: asRow(row), end: at + row.text.length };
    else if (!hasText(subject.text, row.text)) problems.push(...listMissing(subject, [row]));
    else problems.push(withNotes(`out of order: ${asRow(row)}`, [`it does not come after: ${previous.row}`]));
  }
  const mend = (): StaleStep | undefined => {
    const missing = rows.filter(({ text }) => !hasText(subject.text, text));
    return missing.length === problems.length ? staleRows(subject.text, missing) : undefined;
  };
  check(
    problems.length === 0,
    () => withNotes(`Expected ${subject.name} to contain the rows in order:`, problems),
    mend,
  );
}
