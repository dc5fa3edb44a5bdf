import type { Run } from "../../report/model";
import type { Contents, Folder, Page } from "../contents";
import { FRONT_PAGE } from "../formats";
import { direction, markup, withCodeSpans } from "../markup/html";
import { isOverview } from "../order";
import { renderCards } from "./cards";
import { renderLastRun } from "./last-run";
import { layout } from "./layout";
import { headingItems, renderOutline } from "./outline";
import type { Surroundings } from "./page-frame";
import { PageProse } from "./prose";

/** The top folder's README, or else its overview if that is all prose. */
function introductionOf({ introduction, entries }: Folder): Page | undefined {
  const pages = entries.filter((entry) => entry.kind !== "folder");
  return introduction ?? pages.find(({ uri, statuses }) => isOverview(uri) && statuses.length === 0);
}

/** The introduction, how the last run went, and every page. */
export function renderFrontPage(run: Run, { root, pages }: Contents, site: Surroundings): string {
  const { siteTitle } = site;
  const introduction = introductionOf(root);
  const heading = root.introduction?.hasOwnTitle ? root.introduction.title : siteTitle;
  const { aside, folded } = renderOutline(introduction ? headingItems(introduction) : []);
  const text = introduction && new PageProse(introduction, site, FRONT_PAGE).renderBody();
  const state = renderLastRun(run, pages, site.blocks);
  const main = markup`
    <h1${direction(heading)}>${withCodeSpans(heading)}</h1>
    ${
      // Under an introduction that is long enough for an outline, nobody would see how the run went.
      aside ? [state, folded, text] : [text, state]
    }
    <div class="overview">${renderCards({ entries: root.entries.filter((entry) => entry !== introduction) }, "")}</div>`;
  return layout({ siteTitle, path: FRONT_PAGE, main, aside });
}
