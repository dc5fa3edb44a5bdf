import type { FeaturePage } from "../contents";
import { direction, markup, type Content, type Html } from "../markup/html";
import { resultsOf, scenariosOf, titleOf, type Heading, type Rule, type Scenario } from "../../report/model";
import { statusSign, tagList, totals } from "./badges";
import { rootFrom } from "./layout";
import { headingItems, type OutlineItem } from "./outline";
import { renderPageFrame, type Surroundings } from "./page-frame";
import { PageProse } from "./prose";
import { label, linkedHeading, renderScenario, scenarioStatus, type PageContext } from "./scenario";
import { renderWrittenSteps, SUPPORT_NOTE_ID } from "./steps";

function renderChildren(parent: Rule, context: PageContext): Content {
  const { background, scenarios } = parent;
  const parents = [...new Set([context.page.feature, parent])];
  return [
    background &&
      markup`
        <section class="background">
          ${label(background)}${context.introduce(background)}${renderWrittenSteps(background.steps, context.supportFiles)}
        </section>`,
    scenarios.map((scenario) => renderScenario(scenario, parents, context)),
  ];
}

function renderRule(rule: Rule, context: PageContext): Html {
  return markup`
    <section class="rule" id="${context.page.anchors.get(rule)}">
      <p class="label"${direction(rule.keyword)}><b>${rule.keyword}</b></p>
      ${linkedHeading(rule, 2, context.page)}${context.introduce(rule)}${renderChildren(rule, context)}
    </section>`;
}

function outlineOf(page: FeaturePage): OutlineItem[] {
  const item = (part: Scenario | Rule, depth: number, sign?: Content): OutlineItem => ({
    title: titleOf(part),
    anchor: page.anchors.get(part) ?? "",
    depth,
    sign,
  });
  const scenarios = (parent: Rule, depth: number): OutlineItem[] =>
    parent.scenarios.map((scenario) => item(scenario, depth, statusSign(scenarioStatus(scenario, page))));
  const rules = page.feature.rules.flatMap((rule) => [item(rule, 0), ...scenarios(rule, 1)]);
  return [...headingItems(page), ...scenarios(page.feature, 0), ...rules];
}

function supportFilesOf({ feature, results }: FeaturePage): Map<number, string> {
  const steps = scenariosOf(feature).flatMap((scenario) =>
    resultsOf(scenario, results).flatMap((it) => it?.steps ?? []),
  );
  return new Map(steps.flatMap(({ line = 0, supportFile }) => (supportFile ? [[line, supportFile]] : [])));
}

function renderSupportNote({ supportFiles }: PageContext): Content {
  const files = [...new Set(supportFiles.values())].sort();
  const names = files.map((file, index) => markup`${index > 0 && ", "}<code>${file}</code>`);
  return (
    files.length > 0 &&
    markup`
      <p class="note footnote" id="${SUPPORT_NOTE_ID}">
        † This step is not one of dillspec's. It exists only in this project, in ${names}.
      </p>`
  );
}

/** One feature's page. */
export function renderFeaturePage(page: FeaturePage, surroundings: Surroundings): string {
  const { feature, statuses, title } = page;
  const prose = new PageProse(page, surroundings);
  const context: PageContext = {
    page,
    introduce: ({ tags, description }: Heading) => [tagList(tags), prose.renderDescription(description)],
    link: surroundings.places.from(rootFrom(page.path)),
    supportFiles: supportFilesOf(page),
  };
  const source = feature.uri.split(/(?<=\/)/).map((part) => markup`${part}<wbr>`);
  const body = markup`
    <p class="totals"${direction(title)}>${totals(statuses)}<span class="source">${source}</span></p>
    ${tagList(feature.tags)}${prose.renderBody()}
    ${renderChildren(feature, context)}
    ${feature.rules.map((rule) => renderRule(rule, context))}
    ${renderSupportNote(context)}`;
  return renderPageFrame(page, surroundings, { body, outline: outlineOf(page), language: feature.language });
}
