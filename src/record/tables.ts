import { hasText } from "../common/find-text";
import {
  exampleName,
  GAP,
  messageCells,
  messageLines,
  namesOf,
  openingOf,
  UNWRITABLE,
  wordsAfterGaps,
} from "../common/result-cells";
import { plainText } from "../workspace/display";
import type { SpecRun } from "./spec-run";
import { stableText } from "./stable-text";

const MOST_LINES = 12;

/** The runs of one spec, and its code with that of the files beside it. */
export interface Evidence {
  readonly asScenario: readonly [SpecRun, ...SpecRun[]];
  readonly inPlace: SpecRun;
  readonly code: string;
}

/** A step that checks a table. */
export interface TableCheck {
  readonly phrase: string;
  readonly rows: readonly (readonly string[])[];
  /** Whether a message or a name had a part that may differ from run to run. */
  readonly hasGaps: boolean;
}

/** Whether a table would hold only the start of one of the run's messages. */
export function hasLongMessage({ results: { examples, errors } }: SpecRun): boolean {
  const messages = [...examples.map(({ message }) => message), ...errors];
  return messages.some((message) => openingOf(message, MOST_LINES) !== messageLines(message).join("\n"));
}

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

/** Each example with its result and its message; `undefined` if that table cannot describe the run. */
export function resultsTable(evidence: Evidence): TableCheck | undefined {
  const { examples, errors } = evidence.asScenario[0].results;
  const names = rowNames(evidence);
  if (errors.length > 0 || names.includes("")) return undefined;
  const messages = stableTexts(evidence, ({ results }) =>
    results.examples.map(({ message }) => openingOf(message, MOST_LINES)),
  );
  const rows = examples.flatMap(({ status, message }, index) => {
    const [first = "", ...others] = messageCells(messages[index] ?? "", message);
    return [[names[index] ?? "", status, first], ...others.map((cell) => ["", "", cell])];
  });
  const columns = rows.some(([, , message]) => message) ? 3 : 2;
  return {
    phrase: "the example results should be:",
    rows: [["example", "result", "message"], ...rows].map((cells) => cells.slice(0, columns)),
    hasGaps: [...messages, ...stableNames(evidence)].some((text) => text.includes(GAP)),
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
  };
}
