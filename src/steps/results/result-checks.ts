import type { Match } from "../../common/formats/matches";
import type { ExampleResult, SpecResults } from "../../common/formats/results";
import { tableLines } from "../../common/gherkin-table";
import { exampleName } from "../../common/result-cells";
import { counted, indent } from "../../common/text";
import { quoteBlock, showControls } from "../../workspace/display";
import { firstFew, withNotes, type Verdict } from "../checks/check";
import { whyMissing } from "../checks/difference";
import { findText } from "../../common/find-text";
import { matchIn, type Range, type Text } from "../checks/text";
import { asRow } from "../checks/text-checks";
import type { ExpectedResults } from "./expected-results";
import { agrees, missingMessages, pairUp, type Pair } from "./pairing";
import { trueTable, updatedTable, type TrueRow } from "./true-table";

const MOST_DIFFERENCES = 20;

/** The results that a step reads. */
export interface ActualResults extends Pick<SpecResults, "examples" | "errors" | "notRun"> {
  /** What messages call them, and the report that shows them, if a command printed one. */
  readonly subject: Text;
}

const quoted = (text: string): string => `"${showControls(exampleName(text))}"`;

const became = ({ description, status }: ExampleResult): string =>
  `${quoted(description)} ${status === "pending" ? "is pending" : status}`;

function differences({ row, example }: Pair): string[] {
  if (!row) return [`${became(example)}, and has no row`];
  if (!example) return [`no example is left for the row ${quoted(row.name.text)}`];
  if (row.status !== example.status) return [`${became(example)}, but its row says ${row.status}`];
  return firstFew(missingMessages(row, example), MOST_DIFFERENCES, (missing) => {
    const head = `the message of ${quoted(example.description)} lacks: ${asRow(missing)}`;
    const notes = whyMissing(example.message, missing);
    const message = example.message === "" ? "it has no message" : `it is:\n${quoteBlock(example.message)}`;
    return withNotes(head, notes.length > 0 ? notes : [message]);
  });
}

/** Gherkin ignores what follows a row's last bar, so the marks can be pasted too. */
function markedTable(rows: readonly TrueRow[]): string {
  const marks = rows.map(({ change }) => (change ? ` # ${change}` : ""));
  const lines = tableLines(rows.map(({ cells }) => cells));
  return showControls(lines.map((line, index) => `${line}${marks[index]}`).join("\n"));
}

function explain({ name }: Text, expected: ExpectedResults, pairs: readonly Pair[]): string {
  const wrong = pairs.filter((pair) => !agrees(pair));
  return [
    `Expected ${name} to be as in the table, but:`,
    indent(firstFew(wrong, MOST_DIFFERENCES, (pair) => differences(pair).join("\n")).join("\n")),
    expected.scope === "all" ? "The real results:" : "The real failures:",
    indent(markedTable(trueTable(expected, pairs))),
  ].join("\n");
}

/** Where a printed report shows a part of an example's message: under its numbered title, and after its code. */
function placeInReport(report: string, { description, message }: ExampleResult, text: string): Range[] {
  const title = report.indexOf(`) ${description}\n`);
  const firstLine =
    title === -1 ? -1 : report.indexOf(` ${message.split("\n", 1).join()}\n`, title + description.length);
  const start = firstLine === -1 ? -1 : findText(report, text, firstLine);
  return start === -1 ? [] : [{ start, end: start + text.length }];
}

function matchesOf(subject: Text, { row, example }: Pair): Match[] {
  if (!row) return [];
  const missing = example ? missingMessages(row, example) : row.messages;
  return [
    matchIn(subject, example && [], row.name.cell),
    ...(row.statusCell ? [matchIn(subject, row.status === example?.status ? [] : undefined, row.statusCell.cell)] : []),
    ...row.messages.map((message) => {
      const isFound = example && !missing.includes(message);
      return matchIn(subject, isFound ? placeInReport(subject.text, example, message.text) : undefined, message.cell);
    }),
  ];
}

/** Checks that rows and examples pair one to one, that something ran, and that nothing failed outside of examples. */
export function hasResults({ subject, examples, errors, notRun }: ActualResults, expected: ExpectedResults): Verdict {
  const failure = (problem: string): Verdict => ({
    holds: false,
    explain: () => `Expected ${subject.name} to be as in the table, but ${problem}`,
  });
  const outside = `${counted(errors.length, "error")} occurred outside of examples:`;
  if (errors.length > 0) return failure([outside, ...errors.map(quoteBlock)].join("\n"));
  if (examples.length === 0) return failure("no example ran.");
  if (notRun && expected.scope === "failures") {
    return failure(`--fail-fast left out ${counted(notRun, "example")}, which may have failed too.`);
  }
  const pairs = pairUp(expected, examples);
  return {
    holds: pairs.every(agrees),
    explain: () => explain(subject, expected, pairs),
    matches: () => pairs.flatMap((pair) => matchesOf(subject, pair)),
    update: () => updatedTable(expected, pairs),
  };
}
