// A stream is a file from anywhere, so each field that a report relies on is checked as it is read.
import type { RunBlock } from "../common/formats/examples";
import type { CompilerError, Fact, StepArgument } from "../common/formats/facts";
import type { Match } from "../common/formats/matches";
import type { ExampleResult, SpecResults } from "../common/formats/results";
import { plainText } from "../workspace/display";
import { optionalText, text, wholeNumber } from "./validate";

function readExample(example: ExampleResult): ExampleResult {
  const { description, status, message, file, line } = example;
  if (!["passed", "failed", "pending"].includes(status)) throw new TypeError("an example has no known status");
  return {
    description: text(description),
    status,
    message: text(message),
    file: optionalText(file)?.replaceAll("\\", "/"),
    line: line && wholeNumber(line),
  };
}

const readResults = (results: SpecResults): SpecResults => ({
  ...results,
  errors: results.errors.map(text),
  examples: results.examples.map(readExample),
});

const readMatch = ({ cell, isFound, spans }: Match): Match => ({
  cell: cell && { row: wholeNumber(cell.row), column: wholeNumber(cell.column) },
  isFound: Boolean(isFound),
  spans: spans.map(({ command, start, end }) => ({
    command: wholeNumber(command),
    start: wholeNumber(start),
    end: wholeNumber(end),
  })),
});

/** The fields that say how a block, or one of its results, turned out. */
const readOutcome = ({ failure, isKnown, skipped }: Partial<RunBlock>): Partial<RunBlock> => ({
  failure: optionalText(failure) && plainText(text(failure)),
  isKnown: Boolean(isKnown) || undefined,
  skipped: optionalText(skipped),
});

const readBlock = (block: RunBlock): RunBlock => ({
  ...block,
  ...readOutcome(block),
  file: optionalText(block.file),
  line: wholeNumber(block.line),
  kind: block.kind === "session" ? "session" : "code",
  code: text(block.code),
  imports: block.imports?.map(text),
  results: block.results.map((result) => ({
    ...result,
    ...readOutcome(result),
    firstLine: wholeNumber(result.firstLine),
    lastLine: wholeNumber(result.lastLine),
  })),
});

const readTypeError = ({ file, line, message }: CompilerError): CompilerError => ({
  file: text(file),
  line: wholeNumber(line),
  message: text(message),
});

const readArgument = (argument: StepArgument): StepArgument =>
  argument.kind === "file" ? { kind: "file", name: optionalText(argument.name) } : { kind: argument.kind };

/** A fact with its fields checked. Throws if it is damaged. A fact of a later release's type is `undefined`. */
export function readFact(fact: Fact): Fact | undefined {
  switch (fact.type) {
    case "argument declared":
      return { ...fact, step: wholeNumber(fact.step), argument: readArgument(fact.argument) };
    case "file changed":
      return { ...fact, path: text(fact.path), commandsBefore: wholeNumber(fact.commandsBefore) };
    case "command ran": {
      const { index, colored, workspace, terminal, results } = fact;
      return {
        ...fact,
        output: plainText(fact.output),
        index: index === undefined ? undefined : wholeNumber(index),
        colored: optionalText(colored),
        workspace: optionalText(workspace),
        terminal: terminal && { columns: wholeNumber(terminal.columns), rows: wholeNumber(terminal.rows) },
        results: results && readResults(results),
      };
    }
    case "outcome checked":
      return { ...fact, command: wholeNumber(fact.command) };
    case "text matched":
      return { ...fact, matches: fact.matches.map(readMatch) };
    case "test report read":
      return { ...fact, command: wholeNumber(fact.command), examples: fact.examples.map(readExample) };
    case "pages checked":
      return { ...fact, pattern: text(fact.pattern) };
    case "examples ran":
      return { ...fact, blocks: fact.blocks.map(readBlock) };
    case "types checked":
      return { ...fact, errors: fact.errors.map(readTypeError) };
    case "edit proposed":
      // Only the updater reads it, and only from the run that it is a part of.
      return fact;
    default:
      return undefined;
  }
}
