import type { FeaturePage } from "../contents";
import { direction, markup, withCodeSpans, type Content, type Html } from "../markup/html";
import type { Heading, Rule, Scenario } from "../model";
import { statusSign, tagList, totals } from "./badges";
import { renderPageFrame, type Surroundings } from "./page-frame";
import { renderPageText, renderProse } from "./prose";
import { label, linkedHeading, renderScenario, scenarioStatus, titleOf, type PageContext } from "./scenario";
import { renderWrittenSteps } from "./steps";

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
      <p class="label"${direction(rule.keyword)}><b>${rule.keyword}</b></p>
      ${linkedHeading(rule, 2, context.page)}${context.introduce(rule)}${renderChildren(rule, 3, context)}
    </section>`;
}

function outlineOf(page: FeaturePage): Html[] {
  const link = (part: Scenario | Rule, sign?: Content): Html =>
    markup`<a href="#${page.anchors.get(part)}">${withCodeSpans(titleOf(part))}${sign}</a>`;
  const items = ({ scenarios }: Rule): Html[] =>
    scenarios.map((scenario) => markup`<li>${link(scenario, statusSign(scenarioStatus(scenario, page)))}</li>`);
  const rules = page.feature.rules.flatMap((rule) => [
    markup`<li>${link(rule)}</li>`,
    markup`<li><ul>${items(rule)}</ul></li>`,
  ]);
  return [...items(page.feature), ...rules];
}

/** One feature's page. */
export function renderFeaturePage(page: FeaturePage, surroundings: Surroundings): string {
  const { feature, statuses, title } = page;
  const { links } = surroundings;
  const introduce = ({ tags, description }: Heading): Content => [
    tagList(tags),
    renderProse(description, { page, links, topLevel: 4 }),
  ];
  const context = { page, introduce };
  const source = feature.uri.split(/(?<=\/)/).map((part) => markup`${part}<wbr>`);
  const body = markup`
    <p class="totals"${direction(title)}>${totals(statuses)}<span class="source">${source}</span></p>
    ${tagList(feature.tags)}${renderPageText(page, links)}
    ${renderChildren(feature, 2, context)}
    ${feature.rules.map((rule) => renderRule(rule, context))}`;
  return renderPageFrame(page, surroundings, { body, outline: outlineOf(page), language: feature.language });
}
