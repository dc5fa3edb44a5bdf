import type { Folder, ProsePage } from "../contents";
import { markup } from "../markup/html";
import { renderCards } from "./cards";
import { rootFrom } from "./layout";
import { headingItems } from "./outline";
import { renderPageFrame, type Surroundings } from "./page-frame";
import { PageProse } from "./prose";

/** A Markdown file's page. One that introduces a folder ends in the folder's contents. */
export function renderProsePage(page: ProsePage, surroundings: Surroundings, introduced?: Folder): string {
  const cards = introduced && markup`<div class="overview">${renderCards(introduced, rootFrom(page.path))}</div>`;
  const body = [new PageProse(page, surroundings).renderBody(), cards];
  return renderPageFrame(page, surroundings, { body, outline: headingItems(page) });
}
