import type { Page } from "../contents";
import { markup, withCodeSpans, type Content, type Html } from "../markup/html";
import { statusesOf, type Examples, type Heading, type Outcome, type Rule, type Scenario } from "../model";
import { isProblem, worst, type Status } from "../status";
import { badge, totals } from "./badges";
import { renderOutcome, renderWrittenSteps } from "./steps";

/** What the parts of a feature's page share. */
export interface PageContext {
  readonly page: Page;
  /** Renders a part's tags and description. */
  readonly introduce: (part: Heading) => Content;
}

/** A part's name, or its keyword if it has none. */
export function titleOf({ name, keyword }: Heading): string {
  return name || keyword;
}

/** The worst status of a scenario or of an outline's rows. */
export function scenarioStatus(scenario: Scenario, { outcomes }: Page): Status {
  return worst(statusesOf(scenario, outcomes)) ?? "not run";
}

/** A heading that links to itself. */
export function linkedHeading(part: Scenario | Rule, level: number, page: Page): Html {
  return markup`<h${level}><a href="#${page.anchors.get(part)}">${withCodeSpans(titleOf(part))}</a></h${level}>`;
}

/** The keyword and name of a background or a table of examples. */
export function label({ keyword, name }: Heading): Html {
  return markup`<p class="label"><b>${keyword}</b> ${withCodeSpans(name)}</p>`;
}

function outcomeBadge(outcome: Outcome | undefined): Html {
  if (!outcome) return badge("not run");
  const { status, retried } = outcome;
  return badge(status, retried.length > 0 ? `${status} on attempt ${retried.length + 1}` : status);
}

function renderExamples(examples: Examples, { page, introduce }: PageContext): Html {
  const rows = examples.rows.map(({ line, cells }) => ({ cells, outcome: page.outcomes.get(line) }));
  const body = rows.map(
    ({ cells, outcome }) =>
      markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}<td>${outcomeBadge(outcome)}</td></tr>`,
  );
  const runs = rows.map(
    ({ cells, outcome }) =>
      outcome &&
      markup`
        <details${isProblem(outcome.status) && markup` open`}>
          <summary><code>${cells.join(" · ")}</code>${outcome.status !== "passed" && badge(outcome.status)}</summary>
          ${renderOutcome(outcome)}
        </details>`,
  );
  return markup`
    <div class="examples">
      ${label(examples)}${introduce(examples)}
      <div class="scroll"><table class="data">
        <tr>${examples.header.map((cell) => markup`<th>${cell}</th>`)}<th>Result</th></tr>${body}
      </table></div>
      ${runs}
    </div>`;
}

/** A scenario or an outline, under a heading of the given level. */
export function renderScenario(scenario: Scenario, level: number, context: PageContext): Html {
  const { page, introduce } = context;
  const outcome = page.outcomes.get(scenario.line);
  const isOutline = scenario.examples.length > 0;
  return markup`
    <section class="scenario" id="${page.anchors.get(scenario)}" data-status="${scenarioStatus(scenario, page)}">
      <header>
        ${linkedHeading(scenario, level, page)}
        ${isOutline ? totals(statusesOf(scenario, page.outcomes)) : outcomeBadge(outcome)}
      </header>
      ${introduce(scenario)}
      ${scenario.steps.length === 0 && markup`<p class="note">This scenario has no steps.</p>`}
      ${outcome ? renderOutcome(outcome) : renderWrittenSteps(scenario.steps)}
      ${scenario.examples.map((examples) => renderExamples(examples, context))}
    </section>`;
}
