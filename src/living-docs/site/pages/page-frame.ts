import type { Page } from "../contents";
import type { Links } from "../links";
import { direction, markup, withCodeSpans, type Content, type Html } from "../markup/html";
import { layout, rootFrom } from "./layout";

/** What a page needs to know of the rest of the site. */
export interface Surroundings {
  readonly siteTitle: string;
  readonly links: Links;
  readonly previous?: Page;
  readonly next?: Page;
}

interface PageParts {
  readonly body: Content;
  /** The items of "On this page". */
  readonly outline: readonly Html[];
  readonly language?: string;
}

/** The list of a page's parts that stands beside it, if it has several. */
export function onThisPage(items: readonly Html[]): Content {
  return (
    items.length > 1 &&
    markup`<nav class="on-page" aria-label="On this page"><p>On this page</p><ul>${items}</ul></nav>`
  );
}

/** A page of either kind: its trail and title, the body, and the way to its neighbours. */
export function renderPageFrame(
  page: Page,
  { siteTitle, previous, next }: Surroundings,
  { body, outline, language }: PageParts,
): string {
  const { path, title, trail } = page;
  const neighbour = (rel: string, word: string, other?: Page): Content =>
    other &&
    markup`<a rel="${rel}" href="${rootFrom(path)}${other.path}"><small>${word}</small><bdi>${withCodeSpans(other.title)}</bdi></a>`;
  const main = markup`
    ${trail.length > 0 && markup`<p class="trail"${direction(title)}>${withCodeSpans(trail.join(" › "))}</p>`}
    <h1${direction(title)}>${withCodeSpans(title)}</h1>
    ${body}
    <footer class="neighbours">${neighbour("prev", "Previous", previous)}${neighbour("next", "Next", next)}</footer>`;
  return layout({ siteTitle, path, title, language, main, aside: onThisPage(outline) });
}
