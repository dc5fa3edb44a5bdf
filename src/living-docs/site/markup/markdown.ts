import MarkdownIt from "markdown-it";
import { highlight } from "./highlight";
import { Html, markup } from "./html";

const markdown = new MarkdownIt({ html: false, highlight: (code, language) => highlight(code, language).markup });

// Any scheme that is not listed stays text. The URL is already normalised, so it hides no space or control character.
markdown.validateLink = (url) => /^(?:https?|mailto):/i.test(url) || !/^[^/?#]*:/.test(url);

// A page fetches nothing, so an image becomes a link to itself.
markdown.renderer.rules.image = (tokens, index) => {
  const source = String(tokens[index]?.attrGet("src") ?? "");
  return markup`<a href="${source}">${tokens[index]?.content || source}</a>`.markup;
};

/** Gherkin keeps a description's indentation, which Markdown would read as code. */
function dedent(text: string): string {
  const indents = text.match(/^[ \t]*(?=\S)/gm) ?? [];
  const shared = indents.reduce((least, { length }) => Math.min(least, length), indents[0]?.length ?? 0);
  return text.replace(new RegExp(`^[ \\t]{0,${shared}}`, "gm"), "");
}

/** A description as HTML. `relink` may point each link somewhere else. */
export function renderMarkdown(description: string, relink: (url: string) => string): Html {
  const tokens = markdown.parse(dedent(description), {});
  for (const token of tokens) {
    // The page has the only first-level heading, and scenarios have the second.
    if (token.type.startsWith("heading_")) token.tag = `h${Math.min(Number(token.tag[1]) + 2, 6)}`;
    for (const child of token.children ?? []) {
      if (child.type === "link_open") child.attrSet("href", relink(String(child.attrGet("href") ?? "")));
    }
  }
  return new Html(markdown.renderer.render(tokens, markdown.options, {}));
}

/** Where a description's links lead, in the order written. */
export function linksIn(description: string): string[] {
  const inline = markdown.parse(dedent(description), {}).flatMap(({ children }) => children ?? []);
  return inline.filter(({ type }) => type === "link_open").map((link) => String(link.attrGet("href") ?? ""));
}

type Token = ReturnType<typeof markdown.parse>[number];

function wordsOf({ type, content, children }: Token): string {
  if (type === "inline") return (children ?? []).map(wordsOf).join("");
  if (type === "code_inline") return `\`${content}\``;
  return type.endsWith("break") ? " " : content;
}

/** A description without its formatting. */
export function plainProse(description: string): string {
  return markdown.parse(dedent(description), {}).map(wordsOf).join(" ").replaceAll("`", "");
}

/** A description's first sentence without its formatting, but for backticks. */
export function firstSentence(description: string): string {
  const [opening, paragraph] = markdown.parse(dedent(description), {});
  const text = opening?.type === "paragraph_open" && paragraph ? wordsOf(paragraph) : "";
  const end = text.replace(/`[^`]*`/g, (code) => "x".repeat(code.length)).search(/(?<!\b(?:e\.g|i\.e))[.!?](?:\s|$)/);
  return end < 0 ? text.replace(/:$/, ".") : text.slice(0, end + 1);
}
