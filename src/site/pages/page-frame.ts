import type { Page } from "../contents";
import type { Links } from "../links";
import { direction, markup, withCodeSpans, type Content } from "../markup/html";
import type { ProseBlocks } from "../prose-blocks";
import { layout, rootFrom } from "./layout";
import type { PlaceLinks } from "./message";
import { renderOutline, type OutlineItem } from "./outline";

/** What a page needs to know of the rest of the site. */
export interface Surroundings {
  readonly siteTitle: string;
  readonly links: Links;
  readonly blocks: ProseBlocks;
  readonly places: PlaceLinks;
  /** For each page, a title that no other has. */
  readonly distinctTitles: ReadonlyMap<Page, string>;
  readonly previous?: Page;
  readonly next?: Page;
}

interface PageParts {
  readonly body: Content;
  /** The items of "On this page". */
  readonly outline: readonly OutlineItem[];
  readonly language?: string;
}

/** A page of either kind: its trail and title, the body, and the way to its neighbours. */
export function renderPageFrame(
  page: Page,
  { siteTitle, distinctTitles, previous, next }: Surroundings,
  { body, outline, language }: PageParts,
): string {
  const { path, title, trail } = page;
  const { aside, folded } = renderOutline(outline);
  const neighbour = (rel: string, word: string, other?: Page): Content =>
    other &&
    markup`<a rel="${rel}" href="${rootFrom(path)}${other.path}"><small>${word}</small><bdi>${withCodeSpans(other.title)}</bdi></a>`;
  const main = markup`
    ${trail.length > 0 && markup`<p class="trail"${direction(title)}>${withCodeSpans(trail.join(" › "))}</p>`}
    <h1${direction(title)}>${withCodeSpans(title)}</h1>
    ${folded}
    ${body}
    <footer class="neighbours">${neighbour("prev", "Previous", previous)}${neighbour("next", "Next", next)}</footer>`;
  return layout({ siteTitle, path, title: distinctTitles.get(page), language, main, aside });
}
