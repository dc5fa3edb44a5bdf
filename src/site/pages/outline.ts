import { headingsOfPage, type Page } from "../contents";
import { markup, withCodeSpans, type Content } from "../markup/html";

/** A longer outline loses its deepest headings, down to two levels. */
const MOST_ITEMS = 60;

/** A link of "On this page". */
export interface OutlineItem {
  readonly title: string;
  readonly anchor: string;
  /** 0 for the outermost. */
  readonly depth: number;
  readonly sign?: Content;
}

/** The headings of a page's body, as items of its outline. */
export function headingItems(page: Page): OutlineItem[] {
  const headings = headingsOfPage(page);
  const levels = [...new Set(headings.map(({ level }) => level))].sort();
  let items = headings.map(({ title, anchor, level }) => ({ title, anchor, depth: levels.indexOf(level) }));
  for (let deepest = levels.length - 1; deepest > 1 && items.length > MOST_ITEMS; deepest--) {
    items = items.filter(({ depth }) => depth < deepest);
  }
  return items;
}

/** "On this page", if it has several items: as a column for a wide window, and folded for a narrow one. */
export function renderOutline(items: readonly OutlineItem[]): { aside?: Content; folded?: Content } {
  if (items.length < 2) return {};
  const links = items.map(({ title, anchor, depth, sign }) => {
    const nesting = depth > 0 && markup` style="--depth:${depth}"`;
    return markup`<li${nesting}><a href="#${anchor}">${withCodeSpans(title)}${sign}</a></li>`;
  });
  return {
    aside: markup`<nav class="on-page outline" aria-label="On this page"><p>On this page</p><ul>${links}</ul></nav>`,
    folded: markup`
      <details class="outline"><summary>On this page</summary><nav aria-label="On this page"><ul>${links}</ul></nav></details>`,
  };
}
