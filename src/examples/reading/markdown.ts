import type * as MarkdownIt from "markdown-it";
import { readFenceInfo } from "../../common/markdown/fence-info";
import { nestedFences } from "../../common/markdown/fences";
import { dedent, PROSE, unfenced, type Block } from "./block";

let parser: InstanceType<typeof MarkdownIt.default> | undefined;

function createParser(): NonNullable<typeof parser> {
  const created = new (require("markdown-it") as typeof MarkdownIt.default)({ html: true }).use(nestedFences);
  created.core.ruler.enableOnly(["normalize", "nested_fences", "block"]);
  return created;
}

/** The blocks in the text of a comment. They are commented out, but for those that a page hides from its readers. */
export function blocksInComment(text: string, firstLine: number): Block[] {
  const [opening = "", ...rest] = text.split("\n");
  return blocksInMarkdown([opening.trim(), ...dedent(rest)], firstLine).map((block) =>
    ["setup", "teardown", "file"].some((flag) => block.flags.includes(flag)) ? block : { ...block, flags: ["skip"] },
  );
}

/** The blocks of Markdown that starts on the file's line `firstLine`. Text outside of fences has the language `PROSE`. */
export function blocksInMarkdown(lines: readonly string[], firstLine: number): Block[] {
  const text = lines.join("\n");
  // Most doc comments have no fence and no result.
  if (!/```|~~~|=>/.test(text)) return [];
  return (parser ??= createParser()).parse(text, {}).flatMap(({ type, map, info, content }) => {
    const [line, code] = [firstLine + Number(map?.[0]), content.replace(/\n$/, "")];
    if (type === "fence") return { line: line + 1, code, ...readFenceInfo(info) };
    if (type === "html_block" && code.trimStart().startsWith("<!--"))
      return blocksInComment(code.slice(code.indexOf("<!--") + 4, code.lastIndexOf("-->")), line);
    return map && code !== "" ? unfenced(line, code, PROSE) : [];
  });
}
