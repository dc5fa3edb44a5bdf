import type { Contents, Folder, Page } from "../contents";
import { FRONT_PAGE } from "../disk/folder";
import { direction, markup, withCodeSpans, type Content } from "../markup/html";
import { scenariosOf, type Run } from "../model";
import { isOverview } from "../order";
import { counted, isProblem, tally } from "../status";
import { badge, totals } from "./badges";
import { renderCards } from "./cards";
import { layout } from "./layout";
import type { Surroundings } from "./page-frame";
import { renderPageText } from "./prose";
import { scenarioStatus, titleOf } from "./scenario";
import { renderMessage } from "./steps";

function renderProblems({ problems }: Run, pages: readonly Page[]): Content {
  const features = pages.filter((page) => page.kind === "feature");
  const scenarios = features.flatMap((page) =>
    scenariosOf(page.feature).flatMap((scenario) => {
      const status = scenarioStatus(scenario, page);
      if (!isProblem(status)) return [];
      const name = markup`${withCodeSpans(page.title)} › ${withCodeSpans(titleOf(scenario))}`;
      return markup`<li>${badge(status)} <a href="${page.path}#${page.anchors.get(scenario)}"><bdi>${name}</bdi></a></li>`;
    }),
  );
  const count = problems.length + scenarios.length;
  return (
    count > 0 &&
    markup`
      <details class="problems">
        <summary>Needs attention: ${count.toLocaleString("en-US")}</summary>
        ${problems.map(renderMessage)}<ul>${scenarios}</ul>
      </details>`
  );
}

function renderTime(seconds: number): Content {
  const time = new Date(seconds * 1000).toJSON() as string | null;
  return (
    time !== null && markup`, as of <time datetime="${time}">${time.slice(0, 10)} ${time.slice(11, 16)} UTC</time>`
  );
}

function renderState(run: Run, pages: readonly Page[]): Content {
  const statuses = pages.flatMap((page) => page.statuses);
  const features = pages.filter(({ kind }) => kind === "feature").length;
  const shares = tally(statuses).map(
    ([status, count]) => markup`<i data-status="${status}" style="flex:${count}"></i>`,
  );
  return markup`
    <section class="state" aria-label="The last run">
      <p class="lead">${counted(features, "feature")} and ${counted(statuses.length, "scenario")}${renderTime(run.finishedAt)}</p>
      <p class="totals">${run.problems.length > 0 && badge("failed", "the run failed")}${totals(statuses)}</p>
      <div class="meter">${shares}</div>
      ${renderProblems(run, pages)}
    </section>`;
}

/** The top folder's README, or else its overview if that is all prose. */
function introductionOf({ introduction, entries }: Folder): Page | undefined {
  const pages = entries.filter((entry) => entry.kind !== "folder");
  return introduction ?? pages.find(({ uri, statuses }) => isOverview(uri) && statuses.length === 0);
}

/** The introduction, how the last run went, and every page. */
export function renderFrontPage(run: Run, { root, pages }: Contents, { siteTitle, links }: Surroundings): string {
  const introduction = introductionOf(root);
  const heading = root.introduction?.hasOwnTitle ? root.introduction.title : siteTitle;
  const main = markup`
    <h1${direction(heading)}>${withCodeSpans(heading)}</h1>
    ${introduction && renderPageText(introduction, links, FRONT_PAGE)}
    ${renderState(run, pages)}
    <div class="overview">${renderCards({ entries: root.entries.filter((entry) => entry !== introduction) }, "")}</div>`;
  return layout({ siteTitle, path: FRONT_PAGE, main });
}
