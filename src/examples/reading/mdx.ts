import type * as FromMarkdown from "mdast-util-from-markdown";
import type * as Mdx from "micromark-extension-mdxjs";
import { readFenceInfo } from "../../common/markdown/fence-info";
import { PROSE, unfenced, type Block } from "./block";
import { blocksInComment } from "./markdown";

type Root = ReturnType<typeof FromMarkdown.fromMarkdown>;
type MdxNode = Root | Root["children"][number];

/** Docusaurus and its like take these out before MDX sees them: front matter, and the `{#id}` of a heading. */
const withoutExtras = (text: string): string =>
  text.replace(/^---\n[^]*?\n---(?=\n)/, (head) => head.replace(/.+/g, "")).replace(/^(#+ .*)\{#[\w-]+\}$/gm, "$1");

function blocksInNode(node: MdxNode, lines: readonly string[]): Block[] {
  const { line: first = 1 } = node.position?.start ?? {};
  if (node.type === "code")
    return [{ line: first + 1, code: node.value, ...readFenceInfo(`${node.lang ?? ""} ${node.meta ?? ""}`) }];
  if (node.type === "paragraph")
    return [unfenced(first, lines.slice(first - 1, node.position?.end.line).join("\n"), PROSE)];
  return "children" in node ? node.children.flatMap((child) => blocksInNode(child, lines)) : [];
}

/** The blocks of an MDX page. Throws the parser's error if it is not valid MDX. */
export function blocksInMdx(lines: readonly string[]): Block[] {
  const { fromMarkdown } = require("mdast-util-from-markdown") as typeof FromMarkdown;
  const { mdxjs } = require("micromark-extension-mdxjs") as typeof Mdx;
  const text = withoutExtras(lines.join("\n"));
  const hidden: Block[] = [];
  const readComment: FromMarkdown.Handle = ({ start, end }) => {
    const comment = /^\{\/\*([^]*)\*\/\}$/.exec(text.slice(start.offset, end.offset))?.[1];
    hidden.push(...blocksInComment(comment ?? "", start.line));
  };
  const root = fromMarkdown(text, {
    extensions: [mdxjs()],
    mdastExtensions: [{ enter: { mdxFlowExpression: readComment } }],
  });
  return [...blocksInNode(root, lines), ...hidden].sort((a, b) => a.line - b.line);
}
