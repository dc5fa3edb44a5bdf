/** Stands for any part of one line. */
export const ANY_PART = "[..]";
/** As a whole line, stands for any number of lines. */
export const ANY_LINES = "...";
/** Stands for the workspace. */
export const ROOT = "[ROOT]";

/** What the placeholders of a pattern stand for. */
export interface PatternContext {
  /** The workspace's absolute path. */
  readonly root: string;
  /** Replaces the variables in a piece of the pattern. What it returns is plain text. */
  readonly expand?: (piece: string) => string;
}

/** A stretch of a text, in UTF-16 code units. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** One line of a pattern. */
export interface PatternLine {
  readonly written: string;
  /** The plain texts around its `[..]`s. Absent for `...`. */
  readonly pieces?: readonly string[];
}

/** Why a pattern for which `hasOnlyWildcards` holds is refused. */
export const ONLY_WILDCARDS = "The pattern has only wildcards, so it would check nothing.";

/** Whether a pattern says nothing about the text, so that a check of it could not fail. */
export function hasOnlyWildcards(source: string): boolean {
  const plain = source.split("\n").map((line) => (line === ANY_LINES ? "" : line.replaceAll(ANY_PART, "")));
  return plain.join("\n") !== source && plain.join("").trim() === "";
}

/** The workspace's path as a pattern reads it. */
export const withSlashes = (path: string): string => (/^(?:\w:|\\)\\/.test(path) ? path.replaceAll("\\", "/") : path);

/** Respells with `/` each Windows path in the workspace, so that one pattern serves every system. No character moves. */
export function withPortablePaths(text: string, root: string): string {
  if (withSlashes(root) === root) return text;
  const start = withSlashes(root)
    .replace(/[^\w/]/g, "\\$&")
    .replaceAll("/", String.raw`[\\/]`);
  return text.replace(new RegExp(`${start}[^\\s"'<>|]*`, "g"), (path) => path.replaceAll("\\", "/"));
}

/** The plain texts around the `[..]`s of `source`. */
export function piecesOf(source: string, { root, expand = (piece) => piece }: PatternContext): string[] {
  return source.split(ANY_PART).map((piece) => {
    const aroundRoots = piece.split(ROOT).map((each) => expand(each));
    return withPortablePaths(aroundRoots.join(root), root);
  });
}

/** Whether `text` is these pieces with anything between them. The earliest place of each leaves most room for the rest. */
export function fitsPieces(text: string, pieces: readonly string[]): boolean {
  const [first = "", last = ""] = [pieces[0], pieces.at(-1)];
  if (pieces.length === 1) return text === first;
  if (!text.startsWith(first)) return false;
  let end = first.length;
  for (const piece of pieces.slice(1, -1)) {
    const at = text.indexOf(piece, end);
    if (at === -1) return false;
    end = at + piece.length;
  }
  return end <= text.length - last.length && text.endsWith(last);
}

/** A text's lines. A final newline ends the last, and starts no other. */
export const linesOfText = (text: string): string[] => (text === "" ? [] : text.replace(/\n$/, "").split("\n"));

/** A variable's value may hold newlines, which make several lines of one. */
function readLine(written: string, context: PatternContext): PatternLine[] {
  if (written === ANY_LINES) return [{ written }];
  const pieces = piecesOf(written, context);
  if (!pieces.some((piece) => piece.includes("\n"))) return [{ written, pieces }];
  const lines: string[][] = [[]];
  for (const [head = "", ...rest] of pieces.map((piece) => piece.split("\n"))) {
    lines.at(-1)?.push(head);
    lines.push(...rest.map((each) => [each]));
  }
  return lines.map((each) => ({ written: each.join(ANY_PART), pieces: each }));
}

/** A whole text with wildcards. Matching takes at most the product of the two lengths. */
export class TextPattern {
  readonly lines: readonly PatternLine[];
  /** The runs of lines around the `...`s, each line as its pieces. */
  private readonly runs: (readonly string[])[][] = [[]];
  /** Such a pattern, as in `contain exactly`, also fits a text that ends in one blank line more. */
  private readonly endsInNewline: boolean;

  constructor(
    source: string,
    readonly context: PatternContext,
  ) {
    this.lines = linesOfText(source).flatMap((line) => readLine(line, context));
    for (const { pieces } of this.lines) {
      if (pieces) this.runs.at(-1)?.push(pieces);
      else this.runs.push([]);
    }
    this.endsInNewline = source.endsWith("\n");
  }

  /** Whether the whole of `text` looks like this, but for one final newline. */
  matches(text: string): boolean {
    return this.locate(text) !== undefined;
  }

  /** The stretches of `text` that lines other than `...` stand for; `undefined` if it does not match. */
  locate(text: string): Range[] | undefined {
    const lines = linesOfText(withPortablePaths(text, this.context.root));
    const hasSpareLine = this.endsInNewline && lines.at(-1) === "";
    const starts = this.startsOfRuns(lines) ?? (hasSpareLine ? this.startsOfRuns(lines.slice(0, -1)) : undefined);
    if (!starts) return undefined;
    const offsets = [0];
    for (const line of lines) offsets.push(Number(offsets.at(-1)) + line.length + 1);
    return starts
      .map((start, index) => ({
        start: Number(offsets[start]),
        end: Number(offsets[start + Number(this.runs[index]?.length)]) - 1,
      }))
      .filter(({ start, end }) => start < end);
  }

  /** The line on which each run starts. As in `fitsPieces`, the earliest place of a run is never the wrong one. */
  private startsOfRuns(lines: readonly string[]): number[] | undefined {
    const starts: number[] = [];
    let free = 0;
    for (const [index, run] of this.runs.entries()) {
      const lastStart = lines.length - run.length;
      const latest = index === 0 ? Math.min(0, lastStart) : lastStart;
      let start = index === this.runs.length - 1 ? Math.max(free, lastStart) : free;
      while (start <= latest && !run.every((pieces, at) => fitsPieces(lines[start + at] as string, pieces))) start++;
      if (start > latest) return undefined;
      starts.push(start);
      free = start + run.length;
    }
    return starts;
  }
}

/** Whether the whole of `text` looks like `pattern`, but for one final newline. Throws if it has only wildcards. */
export function looksLike(text: string, pattern: string, context: PatternContext): boolean {
  if (hasOnlyWildcards(pattern)) throw new TypeError(ONLY_WILDCARDS);
  return new TextPattern(pattern, context).matches(text);
}
