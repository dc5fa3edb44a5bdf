import type { FeaturePage } from "../contents";
import { direction, markup, withCodeSpans, type Content, type Html } from "../markup/html";
import {
  resultsOf,
  statusesOf,
  titleOf,
  type Examples,
  type Heading,
  type Rule,
  type Scenario,
  type ScenarioResult,
} from "../../report/model";
import { isProblem, worst, type Status } from "../../report/status";
import { badge, totals } from "./badges";
import { gherkinSource } from "./gherkin-source";
import type { Linker } from "./message";
import { renderResult, renderWrittenSteps } from "./steps";

/** What the parts of a feature's page share. */
export interface PageContext {
  readonly page: FeaturePage;
  /** Renders a part's tags and description. */
  readonly introduce: (part: Heading) => Content;
  /** Links the places that a failure names. */
  readonly link: Linker;
  /** The files in `features/support` that define the page's steps, by the step's line. */
  readonly supportFiles: ReadonlyMap<number, string>;
}

/** The worst status of a scenario or of an outline's rows. */
export function scenarioStatus(scenario: Scenario, { results }: FeaturePage): Status {
  return worst(statusesOf(scenario, results)) ?? "not run";
}

/** A heading that links to itself. */
export function linkedHeading(part: Scenario | Rule, level: number, page: FeaturePage): Html {
  return markup`<h${level}${direction(titleOf(part))}><a href="#${page.anchors.get(part)}">${withCodeSpans(titleOf(part))}</a></h${level}>`;
}

/** The keyword and name of a background or a table of examples. */
export function label({ keyword, name }: Heading): Html {
  return markup`<p class="label"${direction(keyword)}><b>${keyword}</b> ${withCodeSpans(name)}</p>`;
}

function resultBadge(result: ScenarioResult | undefined): Html {
  if (!result) return badge("not run");
  const { status, earlierAttempts } = result;
  return badge(status, earlierAttempts.length > 0 ? `${status} on attempt ${earlierAttempts.length + 1}` : status);
}

function renderExamples(examples: Examples, { page, introduce, link }: PageContext): Html {
  const rows = examples.rows.map(({ line, cells }) => ({ line, cells, result: page.results.get(line) }));
  const body = rows.map(
    ({ cells, result }) =>
      markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}<td>${resultBadge(result)}</td></tr>`,
  );
  const runs = rows.map(
    ({ line, cells, result }) =>
      result &&
      markup`
        <details${isProblem(result.status) && markup` open`}>
          <summary><code>${cells.join(" · ")}</code>${result.status !== "passed" && badge(result.status)}</summary>
          ${renderResult(result, line, link)}
        </details>`,
  );
  return markup`
    <div class="examples">
      ${label(examples)}${introduce(examples)}
      <div class="scroll"${direction(examples.keyword)}><table class="data">
        <tr>${examples.header.map((cell) => markup`<th>${cell}</th>`)}<th>Result</th></tr>${body}
      </table></div>
      ${runs}
    </div>`;
}

/** Tells a reader who copies a scenario that dillspec's steps are not enough to run it. A run without them needs no telling. */
function renderOwnStepsNote(scenario: Scenario, { results }: FeaturePage): Content {
  const steps = resultsOf(scenario, results).flatMap((result) => result?.steps ?? []);
  const hasOurs = steps.some(({ definitions }) => definitions.some(({ isOurs }) => isOurs));
  const own = steps
    .flatMap(({ origin, definitions }) => (origin === "hook" ? [] : definitions))
    .filter(({ isOurs }) => !isOurs);
  const files = [...new Set(own.map(({ file }) => file))].sort();
  const names = files.map((file, index) => markup`${index > 0 && ", "}<code>${file}</code>`);
  return (
    hasOurs &&
    files.length > 0 &&
    markup`<small class="own-steps">A copy needs this project's own steps, from ${names}.</small>`
  );
}

/** A scenario or an outline. `parents` are its feature and its rule, if it has one. */
export function renderScenario(scenario: Scenario, parents: readonly Rule[], context: PageContext): Html {
  const { page, introduce, link, supportFiles } = context;
  const result = page.results.get(scenario.line);
  const isOutline = scenario.examples.length > 0;
  return markup`
    <section class="scenario" id="${page.anchors.get(scenario)}" data-status="${scenarioStatus(scenario, page)}">
      <header${direction(titleOf(scenario))} data-gherkin="${gherkinSource(scenario, parents)}">
        ${linkedHeading(scenario, parents.length + 1, page)}
        ${isOutline ? totals(statusesOf(scenario, page.results)) : resultBadge(result)}
        ${renderOwnStepsNote(scenario, page)}
      </header>
      ${introduce(scenario)}
      ${scenario.steps.length === 0 && markup`<p class="note">This scenario has no steps.</p>`}
      ${result ? renderResult(result, scenario.line, link) : renderWrittenSteps(scenario.steps, supportFiles)}
      ${scenario.examples.map((examples) => renderExamples(examples, context))}
    </section>`;
}
