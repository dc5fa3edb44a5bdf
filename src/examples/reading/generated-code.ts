import type { CodeBlock } from "./page";

/** Text to put in place of a stretch of a block's code. Without `end`, it is inserted. */
export interface CodeEdit {
  readonly start: number;
  readonly end?: number;
  readonly text: string;
}

/** Code that is made from a block. */
export interface GeneratedCode {
  readonly source: string;
  /** For each of its lines, the line of the page that it comes from. */
  readonly lines: readonly number[];
}

/** A block's code after its inherited imports, with these edits made. Those at one offset keep their order. */
export function generateCode(block: CodeBlock, edits: readonly CodeEdit[]): GeneratedCode {
  const { code, inheritedImports, syntax } = block;
  const lines = [block.line];
  let [source, line, copied] = ["", block.line, 0];
  function append(text: string, { isOriginal }: { isOriginal: boolean }): void {
    source += text;
    for (let breaks = text.split("\n").length - 1; breaks > 0; breaks--) lines.push(isOriginal ? ++line : line);
  }

  const prelude = {
    start: 0,
    end: syntax.program.hashbang?.end,
    text: inheritedImports.map((each) => `${each}\n`).join(""),
  };
  for (const { start, end = start, text } of [prelude, ...edits].sort(
    (a: CodeEdit, b: CodeEdit) => a.start - b.start,
  )) {
    append(code.slice(copied, start), { isOriginal: true });
    append(text, { isOriginal: false });
    copied = Math.max(copied, end);
    line = block.line + syntax.lineAt(copied);
  }
  append(code.slice(copied), { isOriginal: true });
  return { source, lines };
}
