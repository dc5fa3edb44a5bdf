import type { ExampleResult, SpecResults } from "../../common/formats/results";
import type { StaleStep } from "../../common/formats/update";
import { tableLines } from "../../common/gherkin-table";
import { exampleName } from "../../common/result-cells";
import { counted, indent } from "../../common/text";
import { quoteBlock, showControls } from "../../workspace/display";
import { check } from "../checks/check";
import { whyMissing } from "../checks/difference";
import { findText } from "../../common/find-text";
import { reportMatch, type Range, type Subject } from "../checks/subject";
import type { ExpectedResults } from "./expected-results";
import { agrees, missingMessages, pairUp, type Pair } from "./pairing";
import { trueTable, type TrueRow } from "./true-table";

const MOST_DIFFERENCES = 20;

/** The results that a step reads. */
export interface ActualResults extends Pick<SpecResults, "examples" | "errors"> {
  /** What messages call them, and the report that shows them, if a command printed one. */
  readonly subject: Subject;
}

const quoted = (text: string): string => `"${showControls(exampleName(text))}"`;

const became = ({ description, status }: ExampleResult): string =>
  `${quoted(description)} ${status === "pending" ? "is pending" : status}`;

function differences({ row, example }: Pair): string[] {
  if (!row) return [`${became(example)}, and has no row`];
  if (!example) return [`no example is left for the row ${quoted(row.name.text)}`];
  if (row.status !== example.status) return [`${became(example)}, but its row says ${row.status}`];
  return missingMessages(row, example).map((missing) => {
    const head = `the message of ${quoted(example.description)} lacks: ${showControls(missing.text.replaceAll("\n", "\\n"))}`;
    const notes = whyMissing(example.message, missing);
    const message = example.message === "" ? "it has no message" : `it is:\n${quoteBlock(example.message)}`;
    return [head, ...(notes.length > 0 ? notes : [message]).map((note) => indent(note))].join("\n");
  });
}

/** Gherkin ignores what follows a row's last bar, so the marks can be pasted too. */
function markedTable(rows: readonly TrueRow[]): string {
  const lines = tableLines(rows.map(({ cells }) => cells));
  return lines
    .map((line, index) => showControls(rows[index]?.change ? `${line} # ${rows[index].change}` : line))
    .join("\n");
}

function explain({ name }: Subject, expected: ExpectedResults, pairs: readonly Pair[]): string {
  const all = pairs.flatMap(differences);
  const more = all.length > MOST_DIFFERENCES ? [`and ${all.length - MOST_DIFFERENCES} more`] : [];
  return [
    `Expected ${name} to be as in the table, but:`,
    indent([...all.slice(0, MOST_DIFFERENCES), ...more].join("\n")),
    expected.scope === "all" ? "The real results:" : "The real failures:",
    indent(markedTable(trueTable(expected, pairs))),
  ].join("\n");
}

function mend(expected: ExpectedResults, pairs: readonly Pair[]): StaleStep | undefined {
  // A table of failures has no way to say that an example is pending.
  if (expected.scope === "failures" && pairs.some(({ example }) => example?.status === "pending")) return undefined;
  const newFailures = pairs.flatMap(({ row, example }) =>
    example?.status === "failed" && row?.status !== "failed" ? [exampleName(example.description)] : [],
  );
  const rows = trueTable(expected, pairs).map(({ cells, oldIndex }) => ({ cells, oldIndex }));
  const gone = pairs.flatMap(({ row, example }) => (row && !example ? [row.name.written] : []));
  return { place: "table", rows, newFailures, gone };
}

/** Where a printed report shows a part of an example's message: under its numbered title, and after its code. */
function placeInReport(report: string, { description, message }: ExampleResult, text: string): Range[] {
  const title = report.indexOf(`) ${description}\n`);
  const firstLine =
    title === -1 ? -1 : report.indexOf(` ${message.split("\n", 1).join()}\n`, title + description.length);
  const start = firstLine === -1 ? -1 : findText(report, text, firstLine);
  return start === -1 ? [] : [{ start, end: start + text.length }];
}

function reportMatches(subject: Subject, pairs: readonly Pair[]): void {
  for (const { row, example } of pairs) {
    if (!row) continue;
    reportMatch(subject, example && [], row.name.cell);
    if (row.statusCell) reportMatch(subject, row.status === example?.status ? [] : undefined, row.statusCell.cell);
    for (const message of row.messages) {
      const isFound = example && !missingMessages(row, example).includes(message);
      reportMatch(subject, isFound ? placeInReport(subject.text, example, message.text) : undefined, message.cell);
    }
  }
}

/** Checks that rows and examples pair one to one, that something ran, and that nothing failed outside of examples. */
export function checkResults({ subject, examples, errors }: ActualResults, expected: ExpectedResults): void {
  const head = `Expected ${subject.name} to be as in the table, but`;
  check(errors.length === 0, () =>
    [`${head} ${counted(errors.length, "error")} occurred outside of examples:`, ...errors.map(quoteBlock)].join("\n"),
  );
  check(examples.length > 0, () => `${head} no example ran.`);
  const pairs = pairUp(expected, examples);
  reportMatches(subject, pairs);
  check(
    pairs.every(agrees),
    () => explain(subject, expected, pairs),
    () => mend(expected, pairs),
  );
}
