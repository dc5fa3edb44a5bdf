import { dedent, PageError, type Block } from "./block";
import { blocksInMarkdown } from "./markdown";
import type { Syntax } from "./syntax";

/** A comment's description, or one of its tags with the lines below it. */
interface Section {
  readonly tag: string | undefined;
  readonly firstLine: number;
  readonly lines: string[];
}

const FENCE = /^\s*(?:```|~~~)/;
const STAR = /^\s*\*(?: |(?=\s)|$)/;
const TAG = /^\s*@([a-z]\w*)(?:\s+|$)/;

/** The text between `/**` and its end, less the stars or the indentation that its lines share. */
function linesOf(comment: string): string[] {
  const [first = "", ...rest] = comment.trimEnd().split("\n");
  const hasStars = rest.every((line) => line.trim() === "" || STAR.test(line));
  return [first.trimStart(), ...(hasStars ? rest.map((line) => line.replace(STAR, "")) : dedent(rest))];
}

function sectionsOf(lines: readonly string[], firstLine: number): Section[] {
  const sections: Section[] = [{ tag: undefined, firstLine, lines: [] }];
  let isFenced = false;
  for (const [index, line] of lines.entries()) {
    const [opening = "", tag] = (isFenced ? undefined : TAG.exec(line)) ?? [];
    if (tag) sections.push({ tag, firstLine: firstLine + index, lines: [] });
    const text = line.slice(opening.length);
    sections.at(-1)?.lines.push(tag ? text.replace(/^<caption>.*<\/caption>/, "") : text);
    if (FENCE.test(text)) isFenced = !isFenced;
  }
  return sections;
}

function blocksInSection({ tag, firstLine, lines: [first = "", ...rest] }: Section): Block[] {
  const lines = [first, ...dedent(rest)];
  if (tag !== "example" || lines.some((line) => FENCE.test(line))) return blocksInMarkdown(lines, firstLine);
  const start = lines.findIndex((line) => line.trim() !== "");
  if (start === -1) return [];
  return [{ line: firstLine + start, code: lines.slice(start).join("\n").trimEnd(), language: "", flags: [] }];
}

/** The blocks in a source file's doc comments. One that names no language is in `language`, the file's own. */
export function blocksInDocComments(source: Syntax, language: string): Block[] {
  const { comments, problem, lineAt } = source;
  // The parser reads on after most errors. Where it gives up, it has missed the rest of the comments.
  if (problem && source.program.body.length === 0)
    throw new PageError(`line ${problem.index + 1} does not parse: ${problem.message}`);
  return comments
    .filter(({ type, value }) => type === "Block" && value.startsWith("*"))
    .flatMap(({ value, start }) => sectionsOf(linesOf(value.slice(1)), lineAt(start) + 1))
    .flatMap(blocksInSection)
    .map((block) => ({ ...block, language: block.language || language }));
}
