import type { FenceInfo } from "../../common/markdown/fence-info";

/** A fenced block, or the code of an `@example`, as it is written. */
export interface Block extends FenceInfo {
  /** The line of its file on which the code starts, counted from 1. Each further line of code is the file's next. */
  readonly line: number;
  /** With no fences, no indentation of its container and no final newline. */
  readonly code: string;
  /** In a source file, the line on which its doc comment starts. */
  readonly comment?: number;
}

/** The language of a paragraph or an indented block. These never run, but one that seems to hold a result gets a warning. */
export const PROSE = "(prose)";

/** A block that has no fence, and so no flags. */
export const unfenced = (line: number, code: string, language: string): Block => ({
  line,
  code,
  language,
  flags: [],
  attributes: {},
});

/** What is wrong with a block, and on which of its lines, counted from 0. */
export interface BlockProblem {
  readonly message: string;
  readonly index: number;
}

/** Says why a file cannot be read as a page. */
export class PageError extends Error {
  override readonly name = "PageError";
}

const EXTENSIONS = new Map([
  ...["js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts"].map((name): [string, string] => [name, name]),
  ...["javascript", "node", "es6", "ecmascript"].map((name): [string, string] => [name, "js"]),
  ["typescript", "ts"],
]);

const SESSION_LANGUAGE = /^(?:console|(?:shell|sh|bash)-?session|terminal|shell|sh|bash|zsh)$/;

/** The file extension for a language, if it is JavaScript, TypeScript or a relative. */
export const extensionOf = (language: string): string | undefined => EXTENSIONS.get(language);

/** Whether a block in this language is meant for a shell. */
export const isSessionLanguage = (language: string): boolean => SESSION_LANGUAGE.test(language);

/** The lines less the indentation that they share. A line for which `isMeasured` is false may have less. */
export function dedent(lines: readonly string[], isMeasured: (line: string) => boolean = () => true): string[] {
  const indentOf = (line: string): number => line.length - line.trimStart().length;
  const margin = lines.reduce(
    (least, line) => (line.trim() !== "" && isMeasured(line) ? Math.min(least, indentOf(line)) : least),
    Infinity,
  );
  return lines.map((line) => line.slice(Math.min(margin, indentOf(line))));
}
