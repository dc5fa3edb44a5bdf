import { sectionsOfPage, type Folder, type ProsePage } from "../contents";
import { markup, withCodeSpans } from "../markup/html";
import { renderCards } from "./cards";
import { rootFrom } from "./layout";
import { renderPageFrame, type Surroundings } from "./page-frame";
import { renderPageText } from "./prose";

/** A Markdown file's page. One that introduces a folder ends in the folder's contents. */
export function renderProsePage(page: ProsePage, surroundings: Surroundings, introduced?: Folder): string {
  const outline = sectionsOfPage(page).flatMap(({ heading }) =>
    heading ? markup`<li><a href="#${heading.anchor}">${withCodeSpans(heading.title)}</a></li>` : [],
  );
  const cards = introduced && markup`<div class="overview">${renderCards(introduced, rootFrom(page.path))}</div>`;
  return renderPageFrame(page, surroundings, { body: [renderPageText(page, surroundings.links), cards], outline });
}
