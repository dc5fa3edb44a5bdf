import { closesFence, openingFence } from "../../common/markdown/fences";
import { dedent, PageError, unfenced, type Block } from "./block";
import { blocksInMarkdown } from "./markdown";
import { nodesIn, parseCode, type Syntax } from "./syntax";

/** A comment's description, or one of its tags with the lines below it. */
interface Section {
  readonly tag: string | undefined;
  readonly firstLine: number;
  readonly lines: string[];
}

const STAR = /^\s*\*(?: |(?=\s)|$)/;
const TAG = /^\s*@([a-z]\w*)(?:\s+|$)/;
/** All that the parser finds in words such as `Basic` or `non-strict`. */
const WORDS = new Set(["Program", "ExpressionStatement", "Identifier", "BinaryExpression", "SequenceExpression"]);

/** The text between `/**` and its end, less the stars or the indentation that its lines share. */
function linesOf(comment: string): string[] {
  const [first = "", ...rest] = comment.trimEnd().split("\n");
  const hasStars = rest.every((line) => line.trim() === "" || STAR.test(line));
  return [first.trimStart(), ...(hasStars ? rest.map((line) => line.replace(STAR, "")) : dedent(rest))];
}

function sectionsOf(lines: readonly string[], firstLine: number): Section[] {
  const sections: Section[] = [{ tag: undefined, firstLine, lines: [] }];
  let fence: string | undefined;
  for (const [index, line] of lines.entries()) {
    const [opening = "", tag] = (fence ? undefined : TAG.exec(line)) ?? [];
    if (tag) sections.push({ tag, firstLine: firstLine + index, lines: [] });
    const text = line.slice(opening.length);
    sections.at(-1)?.lines.push(text);
    if (!fence) fence = openingFence(text);
    else if (closesFence(text, fence)) fence = undefined;
  }
  return sections;
}

/** What stands on the line of `@example` is code to JSDoc and a title to TSDoc. The parser tells which it is. */
function isTitle(first: string, rest: readonly string[], language: string): boolean {
  const parse = (lines: readonly string[]): Syntax => parseCode(`example.${language}`, lines.join("\n"));
  const next = rest.find((line) => line.trim() !== "");
  if (first === "" || next === undefined || first.includes("//")) return false;
  const { problem, program } = parse([first]);
  if (problem) return parse([first, ...rest]).problem?.index === 0;
  return nodesIn(program).every(({ type }) => WORDS.has(type)) && !/^\s*(?:\.|\/\/\s*=>)/.test(next);
}

function blocksInSection({ tag, firstLine, lines: written }: Section, language: string): Block[] {
  const withoutCaption = written.join("\n").replace(/^\s*<caption>[^]*?<\/caption>/, (all) => all.replace(/.+/g, ""));
  const [first = "", ...rest] = withoutCaption.split("\n");
  const lines = [first, ...dedent(rest)];
  if (tag !== "example" || lines.some(openingFence)) return blocksInMarkdown(lines, firstLine);
  if (isTitle(first, rest, language)) lines[0] = "";
  const start = lines.findIndex((line) => line.trim() !== "");
  return start === -1 ? [] : [unfenced(firstLine + start, lines.slice(start).join("\n").trimEnd(), "")];
}

/** The blocks in a source file's doc comments. One that names no language is in `language`, the file's own. */
export function blocksInDocComments(source: Syntax, language: string): Block[] {
  const { comments, problem, lineAt } = source;
  // The parser reads on after most errors. Where it gives up, it has missed the rest of the comments.
  if (problem && source.program.body.length === 0)
    throw new PageError(`line ${problem.index + 1} does not parse: ${problem.message}`);
  return comments
    .filter(({ type, value }) => type === "Block" && value.startsWith("*"))
    .flatMap(({ value, start }) => {
      const comment = lineAt(start) + 1;
      return sectionsOf(linesOf(value.slice(1)), comment)
        .flatMap((section) => blocksInSection(section, language))
        .map((block) => ({ ...block, comment, language: block.language || (isOutput(block) ? "" : language) }));
    });
}

/** Whether a block with no language shows a session or some output, and so holds no code. */
const isOutput = ({ code, attributes }: Block): boolean => code.startsWith("$ ") || "output" in attributes;
