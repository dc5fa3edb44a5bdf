import { failuresOf, kindOfStep } from "./blocks";
import { sectionsOfPage, type FeaturePage, type Page } from "./contents";
import { namesIn } from "./markup/definitions";
import { sectionsOf, type SectionHeading } from "./markup/markdown";
import { firstSentence } from "./markup/summary";
import {
  resultsOf,
  statusesOf,
  titleOf,
  type GherkinStep,
  type Heading,
  type Rule,
  type Scenario,
  type StepResult,
} from "../report/model";
import { worst, type Status } from "../report/status";
import { plainText } from "../workspace/display";

/** Only the start of a longer message or output is indexed. */
const MOST_CHARACTERS = 2000;
const STACK_FRAME = /^ +at .*:\d+:\d+\)?$/gm;

/** One possible result of a search: a page, a section, a rule or a scenario. */
export interface SearchEntry {
  readonly title: string;
  /** The titles of the folders, the page and the headings that it is under. */
  readonly place: string;
  /** From the site's root. */
  readonly url: string;
  readonly status?: Status;
  /** What the author wrote. */
  readonly text: string;
  /** The names that it defines. A search for one of them finds it before the entries that only use the name. */
  readonly names?: readonly string[];
  /** What the run reported: failure messages, and the output of commands. */
  readonly output?: string;
}

const joined = (texts: readonly string[]): string => texts.join(" ").replace(/\s+/g, " ").trim();

const headingText = ({ tags, description }: Heading): string[] => [
  ...sectionsOf(description).flatMap(({ heading, text }) => [heading?.title ?? "", text]),
  ...tags,
];
const stepText = (step: GherkinStep): string[] => [
  kindOfStep(step) ? "" : step.text,
  step.docString?.content ?? "",
  ...(step.table?.flat() ?? []),
];
const backgroundText = ({ background }: Rule): string[] =>
  background ? [...headingText(background), ...background.steps.flatMap(stepText)] : [];
const scenarioText = (scenario: Scenario): string[] => [
  ...headingText(scenario),
  ...scenario.steps.flatMap(stepText),
  ...scenario.examples.flatMap((each) => [each.name, ...headingText(each), ...each.rows.flatMap(({ cells }) => cells)]),
];

function reportedBy(step: StepResult): string[] {
  const examples = step.commands.flatMap(({ results }) => results?.examples ?? []);
  // A background prints the same for every scenario, and the page shows no transcript of a session.
  const commands = step.origin === "scenario" && step.blocks.length === 0 ? step.commands : [];
  return [
    plainText(step.message ?? "").replace(STACK_FRAME, ""),
    ...examples.flatMap(({ message, description }) => [message, description]),
    ...step.typeErrors.map(({ message }) => message),
    ...step.blocks.flatMap(failuresOf),
    // A report of examples repeats their messages and their code.
    ...commands.flatMap(({ output, results }) => (results?.examples.length && !results.errors.length ? [] : output)),
  ];
}

const placeIn = ({ trail, title }: Page, headings: readonly string[]): string =>
  [...trail, title, ...headings].join(" › ");

/** An entry for each section of a page's body, so that a result leads to the right part of a long page. */
function sectionEntries(page: Page): SearchEntry[] {
  const { path, title, trail } = page;
  const ownText = page.kind === "feature" ? [...page.feature.tags, ...backgroundText(page.feature)] : [];
  let above: SectionHeading[] = [];
  return sectionsOfPage(page).map(({ heading, text, names }) => {
    if (!heading) {
      const introduced = [...namesIn(firstSentence(page.body)), ...names];
      return { title, place: trail.join(" › "), url: path, text: joined([text, ...ownText]), names: introduced };
    }
    const parents = above.filter(({ level }) => level < heading.level);
    above = [...parents, heading];
    const place = placeIn(
      page,
      parents.map((each) => each.title),
    );
    return { title: heading.title, place, url: `${path}#${heading.anchor}`, text: joined([text]), names };
  });
}

function scenarioEntries(page: FeaturePage): SearchEntry[] {
  const { feature, path, anchors, results } = page;
  const entry = (part: Scenario | Rule, parent: Rule, texts: string[]): SearchEntry => ({
    title: titleOf(part),
    place: placeIn(page, parent === feature ? [] : [titleOf(parent)]),
    url: `${path}#${anchors.get(part)}`,
    text: joined(texts),
  });
  const scenarios = (parent: Rule): SearchEntry[] =>
    parent.scenarios.map((scenario) => {
      const steps = resultsOf(scenario, results).flatMap((result) => result?.steps ?? []);
      const reported = steps.flatMap(reportedBy).map((text) => text.slice(0, MOST_CHARACTERS));
      const status = worst(statusesOf(scenario, results));
      return { ...entry(scenario, parent, scenarioText(scenario)), status, output: joined([...new Set(reported)]) };
    });
  return [
    ...scenarios(feature),
    ...feature.rules.flatMap((rule) => [
      entry(rule, feature, [...headingText(rule), ...backgroundText(rule)]),
      ...scenarios(rule),
    ]),
  ];
}

/** What a search can find on a page. */
export function searchEntries(page: Page): SearchEntry[] {
  return [...sectionEntries(page), ...(page.kind === "feature" ? scenarioEntries(page) : [])];
}
