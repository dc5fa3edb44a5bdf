import { splitTitle } from "../markup/markdown";

/** A Markdown file. */
export interface Document {
  /** Its path from the project's folder, with `/`. */
  readonly uri: string;
  /** From its first heading or its front matter. */
  readonly title?: string;
  /** Markdown, without the title. */
  readonly text: string;
}

const FRONT_MATTER = /^---\n(?=[\w-]+:)([^]*?)\n---(?:\n|$)/;
const CODE = /^ *(?<fence>`{3,}|~{3,})[^]*?(?:^ *\k<fence>|(?![^]))|^(?: {4}|\t).*|(?<ticks>`+).*?\k<ticks>/;
const COMMENT = /<!--[^]*?-->/;
const LINK = /<a href="(?<url>(?:https?:)?[^\s"<>:]*)">(?<words>[^\n[\]]*?)<\/a>/;
const CODE_OR_HTML = new RegExp(`(?<code>${CODE.source})|${COMMENT.source}|${LINK.source}`, "gm");

/** Raw HTML shows as text, but a comment is not meant to show, and a plain link can be said in Markdown. */
function withoutSimpleHtml(text: string): string {
  return text.replace(CODE_OR_HTML, (...found) => {
    const { code, url, words } = found.at(-1) as Record<string, string | undefined>;
    return code ?? (url === undefined ? "" : `[${words}](<${url}>)`);
  });
}

/** Reads a Markdown file's text, whose lines end in LF. */
export function parseDocument(uri: string, source: string): Document {
  const [frontMatter = "", fields = ""] = FRONT_MATTER.exec(source) ?? [];
  const { title, body } = splitTitle(withoutSimpleHtml(source.slice(frontMatter.length)));
  return { uri, title: title || /^title: *(["']?)(.+?)\1 *$/m.exec(fields)?.[2], text: body };
}
