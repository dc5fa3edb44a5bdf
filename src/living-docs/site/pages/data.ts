import { sectionsOfPage, type Contents, type FeaturePage, type Folder, type Page } from "../contents";
import { sectionsOf } from "../markup/markdown";
import type { Heading, Rule, Scenario, GherkinStep } from "../model";
import { worst } from "../status";
import { scenarioStatus, titleOf } from "./scenario";

// A page opened from disk cannot fetch JSON, so data comes as scripts, in ASCII to suit any server's charset.
function script(name: string, value: unknown): string {
  const escape = (each: string): string => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `window.${name} = ${JSON.stringify(value).replace(/[<\u007f-\uffff]/g, escape)};`;
}

function outline({ title, introduction, entries }: Folder): object {
  const opening = introduction && {
    title: introduction.hasOwnTitle && introduction.title !== title ? introduction.title : "Introduction",
    path: introduction.path,
  };
  const rest = entries.map((entry) =>
    entry.kind === "folder" ? outline(entry) : { title: entry.title, path: entry.path, status: worst(entry.statuses) },
  );
  return { title, entries: opening ? [opening, ...rest] : rest };
}

const headingText = ({ tags, description }: Heading): string[] => [
  ...sectionsOf(description).flatMap(({ heading, text }) => [heading?.title ?? "", text]),
  ...tags,
];
const stepText = ({ text, docString, table }: GherkinStep): string[] => [
  text,
  docString?.content ?? "",
  ...(table?.flat() ?? []),
];
const ruleText = (rule: Rule): string[] => [...headingText(rule), ...(rule.background?.steps.flatMap(stepText) ?? [])];
const scenarioText = (scenario: Scenario): string[] => [
  ...headingText(scenario),
  ...scenario.steps.flatMap(stepText),
  ...scenario.examples.flatMap((each) => [each.name, ...headingText(each), ...each.rows.flatMap(({ cells }) => cells)]),
];
const joined = (texts: string[]): string => texts.join(" ").replace(/\s+/g, " ").trim();

/** An entry for each section, so that a result leads to the right part of a long page. */
function proseEntries(page: Page): object[] {
  const { path, title, trail } = page;
  return sectionsOfPage(page).map(({ heading, text }) => ({
    ...(heading
      ? { title: heading.title, place: title, url: `${path}#${heading.anchor}` }
      : { title, place: trail.join(" › "), url: path }),
    text: joined([text]),
  }));
}

function featureEntries(page: FeaturePage): object[] {
  const { feature, path, title, trail, anchors } = page;
  const entry = (part: Scenario | Rule, texts: string[]): object => ({
    title: titleOf(part),
    place: title,
    url: `${path}#${anchors.get(part)}`,
    text: joined(texts),
  });
  const scenarios = (rule: Rule): object[] =>
    rule.scenarios.map((each) => ({ ...entry(each, scenarioText(each)), status: scenarioStatus(each, page) }));
  return [
    { title, place: trail.join(" › "), url: path, text: joined(ruleText(feature)) },
    ...scenarios(feature),
    ...feature.rules.flatMap((rule) => [entry(rule, ruleText(rule)), ...scenarios(rule)]),
  ];
}

/** The navigation tree, which every page loads. */
export function renderContentsScript({ root }: Contents): string {
  return script("siteContents", outline(root));
}

/** The search index, which loads on first use. */
export function renderSearchScript({ pages }: Contents): string {
  return script(
    "siteIndex",
    pages.flatMap((page) => (page.kind === "feature" ? featureEntries(page) : proseEntries(page))),
  );
}
