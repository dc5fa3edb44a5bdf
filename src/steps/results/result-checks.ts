import type { Match } from "../../common/formats/matches";
import type { ExampleResult, SpecResults } from "../../common/formats/results";
import { exampleName } from "../../common/result-cells";
import { counted, indent } from "../../common/text";
import { isCrash } from "../../common/thrown-errors";
import { quoteBlock, showControls } from "../../workspace/display";
import { firstFew, withNotes, type CheckResult } from "../checks/check";
import { lineDiff, whyMissing } from "../checks/difference";
import { findText } from "../../common/find-text";
import { matchIn, type Range, type Text } from "../checks/text";
import { asRow } from "../checks/text-checks";
import { actualTable } from "./actual-table";
import type { ExpectedExample, ExpectedResults } from "./expected-results";
import { agrees, pairUp, type Pair } from "./pairing";
import { actualLines, expectedLines, hasExactMessage, hasResult, missingMessages, unquotedCrash } from "./row-checks";
import { updatedTable } from "./updated-table";

const MOST_DIFFERENCES = 20;

/** The results that a step reads. */
export interface ActualResults extends Pick<SpecResults, "examples" | "errors" | "notRun"> {
  /** What messages call them, and the report that shows them, if a command printed one. */
  readonly subject: Text;
}

const quoted = (text: string): string => `"${showControls(exampleName(text))}"`;

const shownMessage = ({ message, bareMessage = message }: ExampleResult): string =>
  bareMessage === "" ? "it has no message" : `it is:\n${quoteBlock(bareMessage)}`;

function became({ description, status, errors }: ExampleResult): string {
  const crash = errors?.find(isCrash);
  return `${quoted(description)} ${crash ? `crashed with a ${crash.className}` : status === "pending" ? "is pending" : status}`;
}

function wrongResult({ result }: ExpectedExample, example: ExampleResult): string {
  if (result !== "errored" || example.status !== "failed") return `${became(example)}, but its row says ${result}`;
  return `${quoted(example.description)} failed an expectation and threw nothing else, but its row says errored`;
}

function wrongMessages(row: ExpectedExample, example: ExampleResult): string[] {
  const head = `the message of ${quoted(example.description)}`;
  const lacking = firstFew(missingMessages(row, example), MOST_DIFFERENCES, (missing) => {
    const notes = whyMissing(example.message, missing);
    return withNotes(`${head} lacks: ${asRow(missing)}`, notes.length > 0 ? notes : [shownMessage(example)]);
  });
  if (hasExactMessage(row, example)) return lacking;
  const diff = lineDiff(expectedLines(row).join("\n"), actualLines(example).join("\n"));
  return [...lacking, withNotes(`${head} is not exactly its row's (- expected, + actual):`, [diff])];
}

function differences({ row, example }: Pair): string[] {
  if (!row) return [`${became(example)}, and has no row`];
  if (!example) return [`no example is left for the row ${quoted(row.name.text)}`];
  if (!hasResult(row, example)) return [wrongResult(row, example)];
  const [wrong, crash] = [wrongMessages(row, example), unquotedCrash(row, example)];
  if (wrong.length > 0 || !crash) return wrong;
  return [
    withNotes(`${became(example)}, which may not be the failure that its row means:`, [
      quoteBlock(crash.message),
      "If it is, write errored as its result, or give this message.",
    ]),
  ];
}

function explain({ name }: Text, expected: ExpectedResults, pairs: readonly Pair[]): string {
  const wrong = pairs.filter((pair) => !agrees(pair));
  return [
    `Expected ${name} to be as in the table, but:`,
    indent(firstFew(wrong, MOST_DIFFERENCES, (pair) => differences(pair).join("\n")).join("\n")),
    expected.scope === "all" ? "The real results:" : "The real failures:",
    indent(actualTable(expected, pairs)),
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
  const isResultTrue = example && hasResult(row, example) && !unquotedCrash(row, example);
  const cells = [...row.messages, ...row.exactMessage];
  const wrong = example
    ? [...missingMessages(row, example), ...(hasExactMessage(row, example) ? [] : row.exactMessage)]
    : cells;
  return [
    matchIn(subject, example && [], row.name.cell),
    ...(row.resultCell ? [matchIn(subject, isResultTrue ? [] : undefined, row.resultCell.cell)] : []),
    ...cells.map((message) => {
      const isFound = example && !wrong.includes(message);
      return matchIn(subject, isFound ? placeInReport(subject.text, example, message.text) : undefined, message.cell);
    }),
  ];
}

/** Checks that rows and examples pair one to one, that something ran, and that nothing failed outside of examples. */
export function hasResults(
  { subject, examples, errors, notRun }: ActualResults,
  expected: ExpectedResults,
): CheckResult {
  const failure = (problem: string): CheckResult => ({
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
