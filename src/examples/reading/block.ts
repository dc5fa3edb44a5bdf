/** A fenced block, or the code of an `@example`, as it is written. */
export interface Block {
  /** The line of its file on which the code starts, counted from 1. Each further line of code is the file's next. */
  readonly line: number;
  /** With no fences, no indentation of its container and no final newline. */
  readonly code: string;
  /** In lower case. Empty if the fence names none. */
  readonly language: string;
  /** The words after the language, such as `run`, `skip` and `setup`. */
  readonly flags: readonly string[];
}

/** The language of a paragraph or an indented block. These never run, but one that seems to hold a result gets a warning. */
export const PROSE = "(prose)";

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
  ["javascript", "js"],
  ["node", "js"],
  ["typescript", "ts"],
]);

const SESSION_LANGUAGES = new Set(["console", "shell-session", "sh-session", "shellsession", "sh", "bash", "shell"]);

/** The file extension for a language, if it is JavaScript, TypeScript or a relative. */
export const extensionOf = (language: string): string | undefined => EXTENSIONS.get(language);

/** Whether a block in this language may hold a shell session. */
export const isSessionLanguage = (language: string): boolean => SESSION_LANGUAGES.has(language);

/** Reads what follows a fence's backticks. A title or a list of lines to highlight is no flag. */
export function readFenceInfo(info: string): Pick<Block, "language" | "flags"> {
  const [first = "", ...flags] = info
    .replace(/"[^"]*"|'[^']*'/g, "")
    .trim()
    .split(/[\s,]+/);
  return { language: first.replace(/[^\w-].*/, "").toLowerCase(), flags };
}

/** The lines less the indentation that they share. A line for which `isMeasured` is false may have less. */
export function dedent(lines: readonly string[], isMeasured: (line: string) => boolean = () => true): string[] {
  const indentOf = (line: string): number => line.length - line.trimStart().length;
  const margin = lines.reduce(
    (least, line) => (line.trim() !== "" && isMeasured(line) ? Math.min(least, indentOf(line)) : least),
    Infinity,
  );
  return lines.map((line) => line.slice(Math.min(margin, indentOf(line))));
}
