import { shorten } from "../../matchers/printing/text";
import { readSource } from "../loading/read-source";
import type { SourceLine } from "../places/frames";

const MAX_LINES = 8;
const MAX_LINE_LENGTH = 300;
const TEXT_OR_COMMENT = /(["'`])(?:\\.|(?!\1).)*\1|\/\/.*/g;

const linesByFile = new Map<string, string[]>();

function linesOf(file: string): string[] {
  try {
    if (!linesByFile.has(file)) linesByFile.set(file, readSource(file).split(/\r\n?|\n/));
    return linesByFile.get(file) ?? [];
  } catch {
    return []; // The stack names a file that is gone, or never was one.
  }
}

/** How many more brackets some lines open than they close. */
function openBrackets(lines: readonly string[]): number {
  const code = lines.map((line) => line.replace(TEXT_OR_COMMENT, "")).join("");
  return (code.match(/[([{]/g)?.length ?? 0) - (code.match(/[)\]}]/g)?.length ?? 0);
}

/** The lines of the statement that the line at `index` is part of, if they are few. */
function statementAround(lines: readonly string[], index: number): string[] | undefined {
  let [from, to] = [index, index + 1];
  const startsMidway = (): boolean => /^\s*[.)\]}]/.test(lines[from] ?? "");
  const isInsideBrackets = (): boolean =>
    /^\s*[)\]}]/.test(lines[index] ?? "") && openBrackets(lines.slice(from, index)) < 1;
  while (from > 0 && to - from <= MAX_LINES && (startsMidway() || isInsideBrackets())) from--;
  while (to < lines.length && to - from <= MAX_LINES && openBrackets(lines.slice(from, to)) > 0) to++;
  return to - from > MAX_LINES ? undefined : lines.slice(from, to);
}

/** The source at a place: its line, or the whole statement if that is asked for and short. */
export function excerptAt({ file, line }: SourceLine, isWholeStatement: boolean): string | undefined {
  const lines = linesOf(file);
  const own = lines[line - 1];
  if (!own?.trim()) return undefined;
  const shown = (isWholeStatement ? statementAround(lines, line - 1) : undefined) ?? [own];
  const margin = Math.min(...shown.filter((each) => each.trim()).map((each) => each.search(/\S/)));
  return shown.map((each) => shorten(each.slice(margin).trimEnd(), MAX_LINE_LENGTH)).join("\n");
}
