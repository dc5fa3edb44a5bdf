import type * as MarkdownIt from "markdown-it";

type Parser = InstanceType<typeof MarkdownIt.default>;
type BlockState = InstanceType<Parser["block"]["State"]>;

const FENCE = /^[ \t]*(`{3,}(?=[^`]*$)|~{3,})/;
/** A line that opens an HTML element, or a tab or an admonition of MkDocs, Docusaurus or GitBook. */
const CONTAINER = /^\s*(?:<\/?[A-Za-z]|\/?>|(?:!!!|\?\?\?\+?|===[+!]?) +\S|:::|\{% )/;

const indentOf = (line: string): number => (/^[ \t]*/.exec(line)?.[0] ?? "").replaceAll("\t", "    ").length;

/** The backticks or tildes with which a line opens a fence, if it does. */
export const openingFence = (line: string): string | undefined => FENCE.exec(line)?.[1];

/** Whether a line closes the fence that `opening` began. */
export const closesFence = (line: string, opening: string): boolean =>
  line.trim().startsWith(opening) && /^(?:`+|~+)$/.test(line.trim());

/** A line less `width` columns of its indentation, or all of it if it has fewer. */
function outdent(line: string, width: number): string {
  let length = 0;
  while (/[ \t]/.test(line.charAt(length)) && indentOf(line.slice(0, length)) < width) length++;
  return line.slice(length);
}

/** Moves each fence that is indented in a container out to that container's margin. Every line keeps its number. */
function outdentFences(source: string): string {
  if (!/^(?: {4}| *\t)[ \t]*(?:```|~~~)/m.test(source)) return source;
  /** The lines that the current one is indented under, outermost first. */
  const parents: string[] = [];
  let fence: { opening: string; indent: number; margin: number } | undefined;
  const lines = source.split("\n").map((line) => {
    const isOpening = !fence;
    if (!fence && line.trim() !== "") {
      const [indent, opening] = [indentOf(line), openingFence(line)];
      while (parents.length > 0 && indentOf(parents.at(-1) ?? "") >= indent) parents.pop();
      const outermost = parents[parents.findLastIndex((parent) => !CONTAINER.test(parent)) + 1];
      if (opening) fence = { opening, indent, margin: outermost === undefined ? indent : indentOf(outermost) };
      else parents.push(line);
    }
    if (!fence) return line;
    const { opening, indent, margin } = fence;
    if (!isOpening && closesFence(line, opening)) fence = undefined;
    return margin === indent || line === "" ? line : " ".repeat(margin) + outdent(line, indent);
  });
  return lines.join("\n");
}

/** Ends an HTML block at a fence or a comment. In CommonMark it would take in everything up to a blank line. */
function htmlBeforeFence(state: BlockState, startLine: number, endLine: number): boolean {
  const textAt = (line: number): string =>
    state.src.slice(Number(state.bMarks[line]) + Number(state.tShift[line]), state.eMarks[line]);
  if (!/^<\/?[A-Za-z]/.test(textAt(startLine))) return false;
  for (let line = startLine + 1; line < endLine && !state.isEmpty(line); line++) {
    if (Number(state.sCount[line]) < state.blkIndent) return false;
    if (!openingFence(textAt(line)) && !textAt(line).startsWith("<!--")) continue;
    state.md.block.tokenize(state, startLine, line);
    return true;
  }
  return false;
}

/**
 * A markdown-it plugin that finds fences where documentation tools find them: indented in an HTML element, a tab or an
 * admonition, and straight under a tag. The run and the site both use it, so that they see the same blocks.
 */
export function nestedFences(parser: Parser): void {
  parser.core.ruler.before("block", "nested_fences", (state) => {
    if (!state.inlineMode) state.src = outdentFences(state.src);
  });
  parser.block.ruler.before("html_block", "html_before_fence", htmlBeforeFence);
}
