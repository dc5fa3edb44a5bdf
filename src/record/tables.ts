import { hasText } from "../common/find-text";
import {
  exampleName,
  GAP,
  messageCells,
  messageLines,
  namesOf,
  openingOf,
  UNWRITABLE,
  wholeLines,
  wordsAfterGaps,
} from "../common/result-cells";
import { actualResult } from "../common/thrown-errors";
import { plainText } from "../workspace/display";
import type { SpecRun } from "./spec-run";
import { stableText } from "./stable-text";

const MOST_LINES = 12;
/** A longer message would bury the scenario, so the table gets only its start. */
const MOST_EXACT = { lines: 40, characters: 400 };

/** The runs of one spec, and its code with that of the files beside it. */
export interface Evidence {
  readonly asScenario: readonly [SpecRun, ...SpecRun[]];
  readonly inPlace: SpecRun;
  readonly code: string;
}

/** How a table of results is written. */
export interface TableOptions {
  /** Whether a message is exact wherever it can be, however short or long it is. */
  readonly isExact: boolean;
}

/** A step that checks a table. */
export interface TableCheck {
  readonly phrase: string;
  readonly rows: readonly (readonly string[])[];
  /** Whether a message or a name had a part that may differ from run to run. */
  readonly hasGaps: boolean;
  /** Whether it has only the start of a long message. */
  readonly isShortened: boolean;
}

/** Whether the column `message`, or a table of output, would hold only the start of a message. */
const isLong = (message: string): boolean => openingOf(message, MOST_LINES) !== messageLines(message).join("\n");

/** Each of the texts that `textsOf` finds in a run, as far as every run agrees on it. */
function stableTexts({ asScenario, inPlace, code }: Evidence, textsOf: (run: SpecRun) => string[]): string[] {
  const runs = [...asScenario, inPlace].map((run) => ({ texts: textsOf(run), folder: run.folder }));
  return textsOf(asScenario[0]).map((_, index) =>
    stableText(
      runs.map(({ texts, folder }) => ({ text: texts[index] ?? "", folder })),
      code,
    ),
  );
}

const stableNames = (evidence: Evidence): string[] =>
  stableTexts(evidence, ({ results }) => results.examples.map((each) => exampleName(each.description)));

/** What each example's row calls it: its own description, or the full one where that fits another example too. */
function rowNames(evidence: Evidence): string[] {
  const { examples } = evidence.asScenario[0].report;
  const uses = new Map<string, number>();
  for (const name of examples.flatMap((each) => namesOf(each.full_description)))
    uses.set(name, (uses.get(name) ?? 0) + 1);
  return stableNames(evidence)
    .map(wordsAfterGaps)
    .map((full, index) => {
      const own = exampleName(examples[index]?.description ?? "");
      return full.endsWith(` ${own}`) && uses.get(own) === 1 ? own : full;
    });
}

/** The lines of each example's whole message, if cells can hold them and every run will repeat them. */
function exactMessages(evidence: Evidence, { isExact }: TableOptions): (string[] | undefined)[] {
  const wholeMessages = ({ results }: SpecRun): string[] =>
    results.examples.map(({ message }) => wholeLines(message).join("\n"));
  return stableTexts(evidence, wholeMessages).map((text) => {
    const lines = wholeLines(text);
    const isShort = lines.length <= MOST_EXACT.lines && lines.every((line) => line.length <= MOST_EXACT.characters);
    // A `GAP` is unwritable too.
    return (isShort || isExact) && !UNWRITABLE.test(text) ? lines : undefined;
  });
}

/**
 * Each example with its result and its exact message, or else with the parts of its message that can be checked.
 * `undefined` if that table cannot describe the run.
 */
export function resultsTable(evidence: Evidence, options: TableOptions): TableCheck | undefined {
  const { examples, errors } = evidence.asScenario[0].results;
  const names = rowNames(evidence);
  if (errors.length > 0 || names.includes("")) return undefined;
  // What `record` prints for failed expectations of one line is released, to the byte.
  const isSimple = examples.every(({ errors, message }) => !errors && wholeLines(message).length <= 1);
  const exact = isSimple && !options.isExact ? [] : exactMessages(evidence, options);
  const openings = stableTexts(evidence, ({ results }) =>
    results.examples.map(({ message }, index) => (exact[index] ? "" : openingOf(message, MOST_LINES))),
  );
  const rows = examples.flatMap((example, index) => {
    const parts = messageCells(openings[index] ?? "", example.message);
    const [first = ["", ""], ...others] = exact[index]?.map((line) => [line, ""]) ?? parts.map((part) => ["", part]);
    return [[names[index] ?? "", actualResult(example), ...first], ...others.map((cells) => ["", "", ...cells])];
  });
  const isUsed = (_: string, column: number): boolean => rows.some((cells) => cells[column]);
  return {
    phrase: "the example results should be:",
    rows: [["example", "result", "exact message", "message"], ...rows].map((cells) => cells.filter(isUsed)),
    hasGaps: [...openings, ...stableNames(evidence)].some((text) => text.includes(GAP)),
    isShortened: examples.some(({ message }, index) => !exact[index] && isLong(message)),
  };
}

/** The cell alone, and then tied to the end of its line, to the start, and to both. */
function spellingsOf(cell: string, output: string): string[] {
  const line = output.split("\n").findLast((each) => each.trim() === cell);
  const start = line?.slice(0, line.indexOf(cell) + cell.length);
  return [cell, `${cell}\n`, ...(line === undefined ? [] : [`\n${start}`, `\n${line}\n`])];
}

/** The count and the failure messages. A message that is also in a title gets a line break that only the message has. */
export function outputTable(evidence: Evidence): TableCheck {
  const [{ output, report, results }] = evidence.asScenario;
  const messages = stableTexts(evidence, ({ results: { examples, errors } }) => {
    const failures = examples.filter(({ status }) => status === "failed").map(({ message }) => message);
    return [...failures, ...errors].map((message) => openingOf(plainText(message), MOST_LINES));
  });
  const titles = results.examples.map(({ description }) => `${description}\n`).join("");
  const cells = messages
    .flatMap((text) => messageCells(text, output.replace(/Failure\/Error:.*/g, "")))
    .flatMap((cell) => {
      const spellings = spellingsOf(cell, output).filter(
        (row) => !UNWRITABLE.test(row) && evidence.asScenario.every((run) => hasText(run.output, row)),
      );
      return spellings.find((row) => !titles.includes(row)) ?? spellings.slice(0, 1);
    });
  return {
    phrase: "the output should contain all of these:",
    rows: [...new Set([report.summary_line, ...cells])].map((cell) => [cell]),
    hasGaps: messages.some((text) => text.includes(GAP)),
    isShortened: [...results.examples.map(({ message }) => message), ...results.errors].some(isLong),
  };
}
