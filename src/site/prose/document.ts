import { splitTitle } from "../markup/markdown";
import { markdownText, suffixOf, withoutComments, type MarkdownText } from "../../common/markdown-text";

/** A Markdown file. */
export interface Document {
  /** Its path from the project's folder, with `/`. */
  readonly uri: string;
  /** The first-level heading that it starts with. */
  readonly heading?: string;
  /** That heading, or else the title in its front matter. */
  readonly title?: string;
  /** All that follows the title. */
  readonly body: MarkdownText;
}

const FRONT_MATTER = /^---\n(?=[\w-]+:)([^]*?)\n---(?:\n|$)/;

/** Reads a Markdown file's text, whose lines end in LF. */
export function parseDocument(uri: string, source: string): Document {
  const [frontMatter = "", fields = ""] = FRONT_MATTER.exec(source) ?? [];
  const shown = withoutComments(suffixOf(markdownText(source), source.slice(frontMatter.length)));
  const { title: heading, body } = splitTitle(shown.text);
  const title = heading || /^title: *(["']?)(.+?)\1 *$/m.exec(fields)?.[2];
  return { uri, heading, title, body: { ...suffixOf(shown, body), allowsHtml: true } };
}
