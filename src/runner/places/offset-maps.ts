import { SourceMap, type SourceMapPayload } from "node:module";
import { lastAtMost, LineIndex } from "./line-index";

/** Whether an offset belongs to the text after it or to the text before it. */
export type Side = "start" | "end";

/** Takes an offset in what one stage of a compilation wrote to the offset in what it read. */
export type OffsetMap = (offset: number, side: Side) => number;

/** One replacement in a text. */
export interface Edit {
  readonly offset: number;
  readonly removed: number;
  readonly inserted: number;
}

/** The map of a stage that made these replacements, listed from first to last. */
export function mapOfEdits(edits: readonly Edit[]): OffsetMap {
  let growth = 0;
  const starts = edits.map(({ offset, removed, inserted }) => {
    growth += inserted - removed;
    return offset + growth - inserted + removed;
  });
  return (offset, side) => {
    const index = lastAtMost(starts, side === "end" ? offset - 1 : offset);
    const edit = edits[index];
    if (!edit) return offset;
    const beyond = offset - (starts[index] ?? 0) - edit.inserted;
    return beyond < 0 ? edit.offset : edit.offset + edit.removed + beyond;
  };
}

const TOKEN = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|[\w$]+|[^]|$)/y;
const isLiteralOrName = (token: string): boolean => /^["'\w$]/.test(token);

function tokenAt(text: string, offset: number): { text: string; start: number; end: number } {
  TOKEN.lastIndex = offset;
  const token = TOKEN.exec(text)?.[1];
  const end = token === undefined ? text.length : TOKEN.lastIndex;
  return { text: token ?? "", start: end - (token?.length ?? 0), end };
}

/** What a stage read and wrote, and the source map between them. */
export interface Stage {
  readonly input: string;
  readonly output: string;
  readonly map: object | undefined;
  /** Whether the input has tokens that the output lacks. */
  readonly stripsTypes: boolean;
}

/** Where the input's counterpart of an output token ends, looking from `offset`. */
function skipMatchingToken(token: string, offset: number, { input, stripsTypes }: Stage): number {
  const next = tokenAt(input, offset);
  if (next.text === token || (isLiteralOrName(token) && isLiteralOrName(next.text))) return next.end;
  if (!stripsTypes || next.text === "}") return offset;
  const restOfLine = /^.*/.exec(input.slice(offset))?.[0] ?? "";
  if (restOfLine.includes(token)) return offset + restOfLine.indexOf(token) + token.length;
  return token === ";" ? offset + restOfLine.length : offset;
}

/** The map of a stage that has a source map. That marks only some tokens, so the rest are paired from the nearest. */
export function mapOfStage(stage: Stage): OffsetMap {
  const { input, output, map } = stage;
  const [inputLines, outputLines] = [new LineIndex(input), new LineIndex(output)];
  const marks = new SourceMap(map as SourceMapPayload);
  return (offset, side) => {
    const isAfterToken = side === "end" ? /\S/.test(output[offset - 1] ?? "") : !/\S/.test(output[offset] ?? "");
    const mark = marks.findEntry(...outputLines.positionAt(isAfterToken ? Math.max(offset - 1, 0) : offset));
    if (!("originalLine" in mark)) return 0;
    let paired = inputLines.offsetAt([mark.originalLine, mark.originalColumn]);
    let token = tokenAt(output, outputLines.offsetAt([mark.generatedLine, mark.generatedColumn]));
    for (; token.text !== "" && token.start < offset; token = tokenAt(output, token.end)) {
      paired = skipMatchingToken(token.text, paired, stage);
    }
    const next = tokenAt(input, paired);
    const isOnSameLine = !input.slice(paired, next.start).includes("\n");
    return !isAfterToken && (isOnSameLine || next.text === token.text) ? next.start : paired;
  };
}

/** The map through several stages, given last stage first. */
export const chained =
  (...maps: readonly OffsetMap[]): OffsetMap =>
  (offset, side) =>
    maps.reduce((current, map) => map(current, side), offset);
