import { plainText } from "../../workspace/display";
import { GAP, stableText } from "./stable-text";
import { exceptionsOf, type Take } from "./take";

const MOST_LINES = 12;
const LONGEST_LINE = 400;
const SHORTEST_PIECE = 3;

/** Control characters and line separators, which an editor would mangle, and halves of characters. */
const UNWRITABLE = /(?!\t)[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u;

/** The lines of an error outside of examples that come from the source and the stack. */
const SOURCE_OR_FRAME = /^ *(?:Failure\/Error:.*(?:\n.+)*|# .*)$/gm;

/** A diff repeats what the lines above it say. */
const DIFF = /\n\n *Diff:(?:\n.+)+/g;

/** A line of a stack that a message quotes. It shifts with every edit, and with Node's version. */
const FRAME = /^\s*(?:#|at) .*(?:\.[cm]?[jt]sx?|node:[\w/]+):\d+(?::\d+)?\)?$/;

/** What a scenario checks. */
export interface Rows {
  readonly rows: readonly string[];
  /** Whether a message had a part that may differ from run to run. */
  readonly hasGaps: boolean;
}

/** The start of a message: its first lines but for diffs and stacks, each cut after a whole word. */
function opening(message: string): string {
  const lines = plainText(message).replace(DIFF, "").split("\n");
  const shorten = (line: string): string =>
    line.length > LONGEST_LINE ? line.slice(0, LONGEST_LINE).replace(/(?<=\S)\s+\S*$|\d+$/, "") : line;
  return lines
    .filter((line) => line.trim() !== "" && !FRAME.test(line))
    .slice(0, MOST_LINES)
    .map((line) => shorten(line.replaceAll(GAP, "\x01")))
    .join("\n");
}

/** The messages of the failures, as they were printed. */
function messagesOf({ report, output }: Take): string[] {
  const failures = report.examples.filter(({ status }) => status === "failed").flatMap(exceptionsOf);
  const headlines = failures.map(({ class: name, message }) => {
    const named = message === "" ? name : `${name}: ${message}`;
    return output.includes(plainText(named).split("\n", 1).join().trimEnd()) ? named : message;
  });
  return [...headlines, ...report.messages.map((message) => message.replace(SOURCE_OR_FRAME, ""))].map(opening);
}

/** A line's stretches that a cell can hold, but for scraps. */
function piecesOf(line: string): string[] {
  const pieces = line.split(UNWRITABLE).map((piece) => piece.trim());
  if (pieces.length === 1) return pieces.filter((piece) => /[^\s,()[\]{}]/.test(piece));
  return pieces.filter((piece) => /[\p{L}\p{N}]/u.test(piece) && piece.length >= SHORTEST_PIECE);
}

/** Whether `row` stands in `output` with no number cut in two, as the steps demand of a count. */
function isPrinted(row: string, output: string): boolean {
  for (let at = output.indexOf(row); at >= 0; at = output.indexOf(row, at + 1)) {
    const cutsStart = /^\d/.test(row) && /\d\.?$/.test(output.slice(Math.max(0, at - 2), at));
    if (!cutsStart && !/^\d\d$/.test(output.slice(at + row.length - 1, at + row.length + 1))) return true;
  }
  return false;
}

/** The piece alone, and then tied to the end of its line, to the start, and to both. */
function spellingsOf(piece: string, output: string): string[] {
  const line = output.split("\n").findLast((each) => each.trim() === piece);
  const start = line?.slice(0, line.indexOf(piece) + piece.length);
  return [piece, `${piece}\n`, ...(line === undefined ? [] : [`\n${start}`, `\n${line}\n`])];
}

/**
 * The count, and the failure messages as far as every run agrees on them. A report echoes titles and source, so a
 * message that is also there gets a line break that only the message has.
 */
export function rowsOf(inScene: readonly [Take, ...Take[]], inProject: Take, code: string): Rows {
  const [first] = inScene;
  const runs = [...inScene, inProject].map((take) => ({ messages: messagesOf(take), folder: take.folder }));
  const texts = messagesOf(first).map((_, index) =>
    stableText(
      runs.map(({ messages, folder }) => ({ text: messages[index] ?? "", folder })),
      code,
    ),
  );
  const titles = first.report.examples.map((example) => example.full_description);
  const echoes = `${[code, ...titles].join("\n").replace(/[ \t]+$/gm, "")}\n`;
  const rows = texts
    .flatMap((text) => text.split("\n").flatMap(piecesOf))
    .flatMap((piece) => {
      const spellings = spellingsOf(piece, first.output).filter(
        (row) => !UNWRITABLE.test(row.replaceAll("\n", "")) && inScene.every(({ output }) => isPrinted(row, output)),
      );
      return spellings.find((row) => !echoes.includes(row)) ?? spellings.slice(0, 1);
    });
  return {
    rows: [...new Set([first.report.summary_line, ...rows])],
    hasGaps: texts.some((text) => text.includes(GAP)),
  };
}
