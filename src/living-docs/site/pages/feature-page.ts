import type { Page } from "../contents";
import { markup, withCodeSpans, type Content, type Html } from "../markup/html";
import type { Heading, Rule, Scenario } from "../model";
import { badge, tagList, totals } from "./badges";
import { layout, rootFrom } from "./layout";
import { renderProse } from "./links";
import { label, linkedHeading, renderScenario, scenarioStatus, titleOf, type PageContext } from "./scenario";
import { renderWrittenSteps } from "./steps";

export interface Surroundings {
  readonly siteTitle: string;
  readonly pageOfUri: ReadonlyMap<string, Page>;
  readonly previous?: Page;
  readonly next?: Page;
}

function renderChildren({ background, scenarios }: Rule, level: number, context: PageContext): Content {
  return [
    background &&
      markup`
        <section class="background">
          ${label(background)}${context.introduce(background)}${renderWrittenSteps(background.steps)}
        </section>`,
    scenarios.map((scenario) => renderScenario(scenario, level, context)),
  ];
}

function renderRule(rule: Rule, context: PageContext): Html {
  return markup`
    <section class="rule" id="${context.page.anchors.get(rule)}">
      <p class="label"><b>${rule.keyword}</b></p>
      ${linkedHeading(rule, 2, context.page)}${context.introduce(rule)}${renderChildren(rule, 3, context)}
    </section>`;
}

function onThisPage(page: Page): Content {
  const link = (part: Scenario | Rule, note?: Content): Html =>
    markup`<a href="#${page.anchors.get(part)}">${withCodeSpans(titleOf(part))}${note}</a>`;
  const items = ({ scenarios }: Rule): Html[] =>
    scenarios.map((scenario) => {
      const status = scenarioStatus(scenario, page);
      return markup`<li>${link(scenario, status !== "passed" && markup` ${badge(status)}`)}</li>`;
    });
  const rules = page.feature.rules.map((rule) => markup`<li>${link(rule)}<ul>${items(rule)}</ul></li>`);
  return (
    page.anchors.size > 1 &&
    markup`<nav class="on-page" aria-label="On this page"><p>On this page</p><ul>${items(page.feature)}${rules}</ul></nav>`
  );
}

/** One feature's page. */
export function renderFeaturePage(page: Page, { siteTitle, pageOfUri, previous, next }: Surroundings): string {
  const { feature, path, title, trail, statuses } = page;
  const introduce = ({ tags, description }: Heading): Content => [
    tagList(tags),
    description && renderProse(description, page, pageOfUri),
  ];
  const context = { page, introduce };
  const neighbour = (rel: string, word: string, other?: Page): Content =>
    other &&
    markup`<a rel="${rel}" href="${rootFrom(path)}${other.path}"><small>${word}</small>${withCodeSpans(other.title)}</a>`;
  const source = feature.uri.split(/(?<=\/)/).map((part) => markup`${part}<wbr>`);
  const main = markup`
    ${trail.length > 0 && markup`<p class="trail">${trail.join(" › ")}</p>`}
    <h1>${withCodeSpans(title)}</h1>
    <p class="totals">${totals(statuses)}<span class="source">${source}</span></p>
    ${introduce(feature)}
    ${renderChildren(feature, 2, context)}
    ${feature.rules.map((rule) => renderRule(rule, context))}
    <footer class="neighbours">${neighbour("prev", "Previous", previous)}${neighbour("next", "Next", next)}</footer>`;
  return layout({ siteTitle, path, title, language: feature.language, main, aside: onThisPage(page) });
}
