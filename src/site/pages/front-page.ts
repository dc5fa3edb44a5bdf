import { counted } from "../../common/text";
import { kindOfStep, statusOfBlock } from "../blocks";
import type { Contents, FeaturePage, Folder, Page } from "../contents";
import { FRONT_PAGE } from "../disk/folder";
import { direction, markup, withCodeSpans, type Content, type Html } from "../markup/html";
import { resultsOf, scenariosOf, titleOf, type Run } from "../../report/model";
import { isOverview } from "../order";
import { isProblem, tally, type Status } from "../../report/status";
import { badge, totals } from "./badges";
import { anchorOfBlock } from "./block";
import { renderCards } from "./cards";
import { layout } from "./layout";
import { headingItems, renderOutline } from "./outline";
import type { Surroundings } from "./page-frame";
import { PageProse } from "./prose";
import { scenarioStatus } from "./scenario";
import { renderMessage } from "./steps";

/** For each page, the blocks in its Markdown that could be run. */
type BlocksByPage = ReadonlyMap<Page, ReturnType<PageProse["runnableBlocks"]>>;

/** What became of each block that is a step's doc string. */
function stepBlockStatuses({ feature, results }: FeaturePage): Status[] {
  return scenariosOf(feature).flatMap((scenario) =>
    resultsOf(scenario, results).flatMap((result): Status[] =>
      result
        ? result.steps.filter(kindOfStep).map(({ blocks }) => statusOfBlock(blocks[0]))
        : scenario.steps.filter(kindOfStep).map(() => "not run"),
    ),
  );
}

function renderProblems({ problems }: Run, blocks: BlocksByPage): Content {
  const item = (status: Status, url: string, name: string): Html =>
    markup`<li>${badge(status)} <a href="${url}"><bdi>${withCodeSpans(name)}</bdi></a></li>`;
  const scenarioItems = (page: FeaturePage): Html[] =>
    scenariosOf(page.feature).flatMap((scenario) => {
      const status = scenarioStatus(scenario, page);
      const url = `${page.path}#${page.anchors.get(scenario)}`;
      return isProblem(status) ? item(status, url, `${page.title} › ${titleOf(scenario)}`) : [];
    });
  const items = [...blocks].flatMap(([page, own]) => [
    ...own
      .filter(({ run }) => statusOfBlock(run) === "failed")
      .map(({ line }) => item("failed", `${page.path}#${anchorOfBlock(line)}`, `The example at ${page.uri}:${line}`)),
    ...(page.kind === "feature" ? scenarioItems(page) : []),
  ]);
  const count = problems.length + items.length;
  return (
    count > 0 &&
    markup`
      <details class="problems">
        <summary>Needs attention: ${count}</summary>
        ${problems.map(({ message }) => renderMessage(message))}<ul>${items}</ul>
      </details>`
  );
}

function renderTime(seconds: number): Content {
  const time = new Date(seconds * 1000).toJSON() as string | null;
  return (
    time !== null && markup`, as of <time datetime="${time}">${time.slice(0, 10)} ${time.slice(11, 16)} UTC</time>`
  );
}

/** A line of words, the totals and a bar of their shares. */
function renderTally(words: Content, statuses: readonly Status[], warning?: Content): Html {
  const shares = tally(statuses).map(
    ([status, count]) => markup`<i data-status="${status}" style="flex:${count}"></i>`,
  );
  return markup`
    <p class="lead">${words}</p><p class="totals">${warning}${totals(statuses)}</p><div class="meter">${shares}</div>`;
}

function renderState(run: Run, pages: readonly Page[], site: Surroundings): Content {
  const features = pages.filter((page) => page.kind === "feature");
  const scenarios = pages.flatMap((page) => page.statuses);
  const inProse = new Map(pages.map((page) => [page, new PageProse(page, site).runnableBlocks()]));
  const blocks = [
    ...[...inProse.values()].flat().map(({ run }) => statusOfBlock(run)),
    ...features.flatMap(stepBlockStatuses),
  ];
  const words = `${counted(features.length, "feature")} and ${counted(scenarios.length, "scenario")}`;
  const warning = run.problems.length > 0 && badge("failed", "the run failed");
  return markup`
    <section class="state" aria-label="The last run">
      ${renderTally([words, renderTime(run.finishedAt)], scenarios, warning)}
      ${blocks.length > 0 && renderTally(counted(blocks.length, "code block"), blocks)}
      ${renderProblems(run, inProse)}
    </section>`;
}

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
  const state = renderState(run, pages, site);
  const main = markup`
    <h1${direction(heading)}>${withCodeSpans(heading)}</h1>
    ${
      // Under an introduction that is long enough for an outline, nobody would see how the run went.
      aside ? [state, folded, text] : [text, state]
    }
    <div class="overview">${renderCards({ entries: root.entries.filter((entry) => entry !== introduction) }, "")}</div>`;
  return layout({ siteTitle, path: FRONT_PAGE, main, aside });
}
