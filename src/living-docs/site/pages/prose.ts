import { sectionsOfPage, type Page } from "../contents";
import type { Links } from "../links";
import { markup, type Content } from "../markup/html";
import { renderMarkdown, type Reference } from "../markup/markdown";
import { rootFrom } from "./layout";

interface ProseSettings {
  /** The page whose file holds the text. */
  readonly page: Page;
  readonly links: Links;
  /** The level of its highest headings. */
  readonly topLevel: number;
  readonly anchors?: readonly string[];
  /** The path of the page that shows it. Default: that of `page`. */
  readonly shownAt?: string;
}

/** Some of a page's Markdown, with its links led to their pages. */
export function renderProse(
  text: string,
  { page, links, topLevel, anchors, shownAt = page.path }: ProseSettings,
): Content {
  function resolve(reference: Reference): string | undefined {
    const target = links.resolve(reference, page);
    if (target.kind === "as written") return target.url;
    if (target.kind !== "in the site") return undefined;
    return rootFrom(shownAt) + target.path + (target.fragment === undefined ? "" : `#${target.fragment}`);
  }
  return text.trim() !== "" && markup`<div class="prose">${renderMarkdown(text, { resolve, topLevel, anchors })}</div>`;
}

/** The text that opens a page, whose headings can be linked to. */
export function renderPageText(page: Page, links: Links, shownAt?: string): Content {
  const anchors = sectionsOfPage(page).flatMap(({ heading }) => heading?.anchor ?? []);
  return renderProse(page.text, { page, links, anchors, shownAt, topLevel: 2 });
}
