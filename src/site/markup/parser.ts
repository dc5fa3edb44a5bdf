import type MarkdownIt from "markdown-it";
import type { MarkdownText } from "../../common/markdown-text";
import { nestedFences } from "../../common/markdown/fences";

type Parser = ReturnType<typeof MarkdownIt>;
type Plugin = (parser: Parser, options?: object) => void;
export type Token = ReturnType<Parser["parse"]>[number];

/** Whether a URL may be a link. Any scheme that is not listed stays text. */
export const isSafeUrl = (url: string): boolean => /^(?:https?|mailto):/i.test(url) || !/^[^/?#]*:/.test(url);

/** GitHub links a bare URL that starts with `http`, `https` or `www.`, and an email address. */
function linkBareUrls({ linkify }: Parser): void {
  linkify.add("ftp:", null).add("//", null);
  linkify.add("www.", {
    validate(text, start) {
      const PREFIX = "http://www.";
      const length = linkify.matchAtStart(PREFIX + text.slice(start))?.raw.length ?? 0;
      return Math.max(length - PREFIX.length, 0);
    },
    normalize: (match) => void (match.url = `http://${match.url}`),
  });
}

function createParser({ allowsHtml }: Dialect): Parser {
  const created = (require("markdown-it") as typeof MarkdownIt)({ html: allowsHtml, linkify: true });
  // The URL is already normalised, so it hides no space or control character.
  created.validateLink = isSafeUrl;
  created.use(nestedFences).use(linkBareUrls);
  // GitHub has neither `^[inline footnotes]` nor emoticons such as `:)`.
  created.use(require("markdown-it-footnote") as Plugin).disable("footnote_inline");
  if (allowsHtml) created.use((require("markdown-it-emoji") as { full: Plugin }).full, { shortcuts: {} });
  return created;
}

type Dialect = Pick<MarkdownText, "allowsHtml">;

const parsers = new Map<boolean, Parser>();

/** markdown-it with GitHub's extensions, which loads on first use. */
export function parser({ allowsHtml = false }: Dialect = {}): Parser {
  const found = parsers.get(allowsHtml) ?? createParser({ allowsHtml });
  parsers.set(allowsHtml, found);
  return found;
}

/** A text's tokens. */
export function parse(text: string, dialect?: Dialect): Token[] {
  return text === "" ? [] : parser(dialect).parse(text, {});
}

/** Whether a token is a piece of the author's own HTML. */
export const isRawHtml = ({ type }: Token): boolean => type === "html_block" || type === "html_inline";

/** Some blocks' tokens with their inline tokens after each, in the order written. */
export const withInlineTokens = (tokens: readonly Token[]): Token[] =>
  tokens.flatMap((token) => [token, ...(token.children ?? [])]);
