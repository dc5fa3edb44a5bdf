import { counted } from "../../common/text";
import { resultsOf, scenariosOf, titleOf, type Run, type Scenario } from "../../report/model";
import { isProblem, tally } from "../../report/status";
import { BLOCK_STATUSES, failedLinesOf, statusOfBlock, type BlockStatus } from "../block-status";
import { kindOfStep } from "../blocks";
import type { FeaturePage, Page } from "../contents";
import { markup, withCodeSpans, type Content, type Html } from "../markup/html";
import type { ProseBlocks } from "../prose-blocks";
import { badge, type ShownStatus } from "./badges";
import { anchorOfLine } from "./block";
import { renderMessage } from "./message";
import { scenarioStatus } from "./scenario";

const NOT_RUN_ID = "_not-run";

/** What became of each block that is the doc string of one of a scenario's steps. */
function stepBlockStatuses(scenario: Scenario, { results }: FeaturePage): BlockStatus[] {
  return resultsOf(scenario, results).flatMap((result): BlockStatus[] =>
    result
      ? result.steps.filter(kindOfStep).map(({ blocks }) => statusOfBlock(blocks[0]))
      : scenario.steps.filter(kindOfStep).map(() => "not run"),
  );
}

/** Makes something of each scenario of a page. */
function fromScenarios<T>(page: Page, make: (scenario: Scenario, page: FeaturePage) => T[]): T[] {
  return page.kind === "feature" ? scenariosOf(page.feature).flatMap((scenario) => make(scenario, page)) : [];
}

function scenarioLink(scenario: Scenario, page: FeaturePage): Html {
  const words = withCodeSpans(`${page.title} › ${titleOf(scenario)}`);
  return markup`<a href="${page.path}#${page.anchors.get(scenario)}">${words}</a>`;
}

const lineLink = ({ path }: Page, line: number, words: Content): Html =>
  markup`<a href="${path}#${anchorOfLine(line)}">${words}</a>`;

function renderProblems({ problems }: Run, pages: readonly Page[], blocks: ProseBlocks): Content {
  const item = (status: ShownStatus, link: Html): Html => markup`<li>${badge(status)} ${link}</li>`;
  const items = pages.flatMap((page) => [
    ...blocks
      .of(page)
      .flatMap(({ fence, run }) => failedLinesOf(run).map((index) => fence.line + index))
      .map((line) => item("failed", lineLink(page, line, `The example at ${page.uri}:${line}`))),
    ...fromScenarios(page, (scenario, own) => {
      const status = scenarioStatus(scenario, own);
      return isProblem(status) ? [item(status, scenarioLink(scenario, own))] : [];
    }),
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

/** The list to which the totals of "not run" lead. */
function renderNotRun(pages: readonly Page[], blocks: ProseBlocks): Content {
  const items = pages.flatMap((page) => {
    const lines = blocks.of(page).flatMap(({ status, fence }) => (status === "not run" ? fence.line : []));
    const links = lines.map((line, index) => [index > 0 && ", ", lineLink(page, line, line)]);
    const words = lines.length === 1 ? "the block at line" : "the blocks at lines";
    return [
      ...(lines.length > 0 ? [markup`${page.uri}: ${words} ${links}`] : []),
      ...fromScenarios(page, (scenario, own) => {
        const hasGap = resultsOf(scenario, own.results).includes(undefined);
        return hasGap || stepBlockStatuses(scenario, own).includes("not run") ? [scenarioLink(scenario, own)] : [];
      }),
    ];
  });
  return (
    items.length > 0 &&
    markup`
      <details class="not-run">
        <summary>What did not run</summary>
        <ul id="${NOT_RUN_ID}">${items.map((item) => markup`<li>${item}</li>`)}</ul>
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
function renderTally(words: Content, counts: readonly (readonly [ShownStatus, number])[], warning?: Content): Html {
  const totals = counts.map(([status, count]) => {
    const total = badge(status, `${count} ${status}`);
    return status === "not run" ? markup`<a href="#${NOT_RUN_ID}">${total}</a>` : total;
  });
  const shares = counts.map(([status, count]) => markup`<i data-status="${status}" style="flex:${count}"></i>`);
  return markup`<p class="lead">${words}</p><p class="totals">${warning}${totals}</p><div class="meter">${shares}</div>`;
}

/** How the last run went: its totals, what needs attention, and what did not run. */
export function renderLastRun(run: Run, pages: readonly Page[], blocks: ProseBlocks): Html {
  const features = pages.filter((page) => page.kind === "feature");
  const scenarios = pages.flatMap((page) => page.statuses);
  const ofBlocks = pages.flatMap((page) => [
    ...blocks.of(page).map(({ status }) => status),
    ...fromScenarios(page, stepBlockStatuses),
  ]);
  const blockCounts = BLOCK_STATUSES.map((status) => [status, ofBlocks.filter((it) => it === status).length] as const);
  const words = `${counted(features.length, "feature")} and ${counted(scenarios.length, "scenario")}`;
  const warning = run.problems.length > 0 && badge("failed", "the run failed");
  const blockTally = renderTally(
    counted(ofBlocks.length, "code block"),
    blockCounts.filter(([, count]) => count > 0),
  );
  return markup`
    <section class="state" aria-label="The last run">
      ${renderTally([words, renderTime(run.finishedAt)], tally(scenarios), warning)}
      ${ofBlocks.length > 0 && blockTally}
      ${renderProblems(run, pages, blocks)}${renderNotRun(pages, blocks)}
    </section>`;
}
