import type { Page } from "../contents";
import { markup, type Html } from "../markup/html";
import { renderMarkdown } from "../markup/markdown";
import { linkTarget } from "../order";
import { rootFrom } from "./layout";

/** A description on a page. A link to another feature file leads to that feature's page; others stay as they are. */
export function renderProse(description: string, from: Page, pageOfUri: ReadonlyMap<string, Page>): Html {
  function relink(url: string): string {
    const target = linkTarget(url, from.feature.uri);
    const page = target && pageOfUri.get(target.uri);
    return page ? rootFrom(from.path) + page.path + target.fragment : url;
  }
  return markup`<div class="prose">${renderMarkdown(description, relink)}</div>`;
}
