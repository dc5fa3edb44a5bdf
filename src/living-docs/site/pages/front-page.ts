import type { Contents, Folder, Page } from "../contents";
import { markup, withCodeSpans, type Content, type Html } from "../markup/html";
import { firstSentence } from "../markup/markdown";
import { scenariosOf, type Run } from "../model";
import { isOverview } from "../order";
import { counted, isProblem, tally } from "../status";
import { badge, totals } from "./badges";
import { layout } from "./layout";
import { renderProse } from "./links";
import { scenarioStatus, titleOf } from "./scenario";
import { renderMessage } from "./steps";

function renderCard({ path, title, feature, statuses }: Page): Html {
  const troubles = totals(statuses.filter((status) => status !== "passed"));
  return markup`
    <li><a href="${path}">
      <b>${withCodeSpans(title)}</b>
      <span>${withCodeSpans(firstSentence(feature.description))}</span>
      <small>${statuses.length > 0 && counted(statuses.length, "scenario")}${troubles}</small>
    </a></li>`;
}

function renderFolder({ pages, folders }: Folder, level: number): Content {
  const heading = Math.min(level, 6);
  return [
    pages.length > 0 && markup`<ul class="cards">${pages.map(renderCard)}</ul>`,
    [...folders.values()].map(
      (each) => markup`<h${heading}>${each.title}</h${heading}>${renderFolder(each, level + 1)}`,
    ),
  ];
}

function renderProblems({ problems }: Run, pages: readonly Page[]): Content {
  const scenarios = pages.flatMap((page) =>
    scenariosOf(page.feature).flatMap((scenario) => {
      const status = scenarioStatus(scenario, page);
      if (!isProblem(status)) return [];
      const name = markup`${withCodeSpans(page.title)} › ${withCodeSpans(titleOf(scenario))}`;
      return markup`<li>${badge(status)} <a href="${page.path}#${page.anchors.get(scenario)}">${name}</a></li>`;
    }),
  );
  return (
    problems.length + scenarios.length > 0 &&
    markup`<section class="problems"><h2>Needs attention</h2>${problems.map(renderMessage)}<ul>${scenarios}</ul></section>`
  );
}

function renderTime(seconds: number): Content {
  const time = new Date(seconds * 1000).toJSON() as string | null;
  return (
    time !== null && markup`, as of <time datetime="${time}">${time.slice(0, 10)} ${time.slice(11, 16)} UTC</time>`
  );
}

/** The totals, what went wrong, the top folder's overview, and every feature. */
export function renderFrontPage(run: Run, { root, pages, pageOfUri }: Contents, siteTitle: string): string {
  const overview = root.pages.find(({ feature, statuses }) => isOverview(feature.uri) && statuses.length === 0);
  const others = { ...root, pages: root.pages.filter((page) => page !== overview) };
  const statuses = pages.flatMap((page) => page.statuses);
  const shares = tally(statuses).map(
    ([status, count]) => markup`<i data-status="${status}" style="flex:${count}"></i>`,
  );
  const main = markup`
    <h1>${siteTitle}</h1>
    <p class="lead">
      ${counted(pages.length, "feature")} and ${counted(statuses.length, "scenario")}${renderTime(run.finishedAt)}
    </p>
    <div class="meter">${shares}</div>
    <p class="totals">${run.problems.length > 0 && badge("failed", "the run failed")}${totals(statuses)}</p>
    ${renderProblems(run, pages)}
    ${overview && renderProse(overview.feature.description, overview, pageOfUri)}
    <div class="overview">${renderFolder(others, 2)}</div>`;
  return layout({ siteTitle, path: "index.html", main });
}
