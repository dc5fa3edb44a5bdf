import type * as MarkdownIt from "markdown-it";
import { dedent, PROSE, readFenceInfo, type Block } from "./block";

type Parser = InstanceType<typeof MarkdownIt.default>;
const parsers = new Map<boolean, Parser>();

/** The block-level tokens of some lines. Without `html`, a tag is plain text, so it hides no fence below it. */
function tokensOf(lines: readonly string[], { html }: { html: boolean }): ReturnType<Parser["parse"]> {
  const parser = parsers.get(html) ?? new (require("markdown-it") as typeof MarkdownIt.default)({ html });
  parser.core.ruler.enableOnly(["normalize", "block"]);
  parsers.set(html, parser);
  return parser.parse(lines.join("\n"), {});
}

/** A block in an HTML comment is commented out, unless it is marked `setup`. */
function blocksInComment(comment: string, firstLine: number): Block[] {
  const [opening = "", ...rest] = comment.slice(comment.indexOf("<!--") + 4, comment.lastIndexOf("-->")).split("\n");
  return blocksInMarkdown([opening.trim(), ...dedent(rest)], firstLine).map((block) =>
    block.flags.includes("setup") ? block : { ...block, flags: ["skip"] },
  );
}

/** The blocks of Markdown that starts on the file's line `firstLine`. Text outside of fences has the language `PROSE`. */
export function blocksInMarkdown(lines: readonly string[], firstLine: number): Block[] {
  const [visible, blocks] = [[...lines], [] as Block[]];
  for (const { type, map, content } of lines.some((line) => line.includes("<!--"))
    ? tokensOf(lines, { html: true })
    : []) {
    if (type !== "html_block" || !map || !content.trimStart().startsWith("<!--")) continue;
    visible.fill("", ...map);
    blocks.push(...blocksInComment(content, firstLine + map[0]));
  }
  for (const { type, map, info, content } of tokensOf(visible, { html: false })) {
    const [line, code] = [firstLine + Number(map?.[0]), content.replace(/\n$/, "")];
    if (type === "fence") blocks.push({ line: line + 1, code, ...readFenceInfo(info) });
    else if (map && code !== "") blocks.push({ line, code, language: PROSE, flags: [] });
  }
  return blocks.sort((a, b) => a.line - b.line);
}
