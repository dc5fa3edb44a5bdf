import type * as MarkdownIt from "markdown-it";
import { dedent, readFenceInfo, type Block } from "./block";

let parser: InstanceType<typeof MarkdownIt.default> | undefined;

function loadParser(): NonNullable<typeof parser> {
  const Parser = require("markdown-it") as typeof MarkdownIt.default;
  const loaded = new Parser({ html: true });
  loaded.core.ruler.enableOnly(["normalize", "block"]);
  return loaded;
}

/** The fenced blocks of Markdown that starts on the file's line `firstLine`. Of those in an HTML comment, only `setup`. */
export function blocksInMarkdown(lines: readonly string[], firstLine: number): Block[] {
  return (parser ??= loadParser()).parse(lines.join("\n"), {}).flatMap(({ type, map, info, content }): Block[] => {
    const line = firstLine + Number(map?.[0]) + 1;
    if (type === "fence") return [{ line, code: content.replace(/\n$/, ""), ...readFenceInfo(info) }];
    if (type !== "html_block" || !content.trimStart().startsWith("<!--")) return [];
    const [opening = "", ...rest] = content.slice(content.indexOf("<!--") + 4, content.lastIndexOf("-->")).split("\n");
    return blocksInMarkdown([opening.trim(), ...dedent(rest)], line - 1).filter(({ flags }) => flags.includes("setup"));
  });
}
