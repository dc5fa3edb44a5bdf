import type { CodeBlock } from "../reading/page-blocks";

/** Text to put in place of a stretch of a block's code. Without `end`, it is inserted. */
export interface CodeEdit {
  readonly start: number;
  readonly end?: number;
  readonly text: string;
  /** Orders the edits at one offset: the lowest comes first. */
  readonly rank?: number;
}

/** Code that is made from a block. */
export interface GeneratedCode {
  readonly source: string;
  /** For each of its lines, the line of the page that it comes from. */
  readonly lines: readonly number[];
}

/** A stretch of a block's code. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** Edits that put text around a stretch. Where stretches share an end, the one of less `depth` is outside. */
export const wrap = ({ start, end }: Stretch, depth: number, [before, after]: [string, string]): CodeEdit[] => [
  { start, text: before, rank: depth },
  { start: end, text: after, rank: -1 - depth },
];

/** A block's code, or a stretch of it, with these edits made. */
export function generateCode(
  { code, line: firstLine, syntax }: CodeBlock,
  edits: readonly CodeEdit[],
  stretch: Stretch = { start: syntax.program.hashbang?.end ?? 0, end: code.length },
): GeneratedCode {
  let [source, copied] = ["", stretch.start];
  let line = firstLine + syntax.lineAt(copied);
  const lines = [line];
  function append(text: string, { isOriginal }: { isOriginal: boolean }): void {
    source += text;
    for (let breaks = text.split("\n").length - 1; breaks > 0; breaks--) lines.push(isOriginal ? ++line : line);
  }

  const rankOf = ({ rank = Infinity }: CodeEdit): number => Math.min(rank, Number.MAX_SAFE_INTEGER);
  for (const { start, end = start, text } of edits.toSorted((a, b) => a.start - b.start || rankOf(a) - rankOf(b))) {
    append(code.slice(copied, Math.max(start, copied)), { isOriginal: true });
    append(text, { isOriginal: false });
    copied = Math.max(copied, end);
    line = firstLine + syntax.lineAt(copied);
  }
  append(code.slice(copied, stretch.end), { isOriginal: true });
  return { source, lines };
}
