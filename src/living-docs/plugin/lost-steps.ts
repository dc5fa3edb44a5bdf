import type * as messages from "@cucumber/messages";
import { Query } from "@cucumber/query";
import type { PluginContext } from "./context";
import type { Guards } from "./options";
import { StepLines } from "./step-lines";

/** Whatever has a description. */
type Section = messages.Feature | messages.Rule | messages.Background | messages.Scenario | messages.Examples;

/** Why something that was written did not run. */
interface Fault {
  readonly line: number;
  readonly reason: string;
}

const FENCED = /^[ \t]*(`{3,}|~{3,}|""")[^]*?^[ \t]*\1/gm;
const BULLET = /^[*+-] +/;

function sectionsOf(section: Section): Section[] {
  const children: readonly messages.FeatureChild[] = "children" in section ? section.children : [];
  const inner = children.flatMap(({ rule, background, scenario }) => rule ?? background ?? scenario ?? []);
  return [section, ...("examples" in section ? section.examples : inner).flatMap(sectionsOf)];
}

/** The lines of a text, trimmed, with those of its code blocks blank. */
const linesOutsideFences = (text: string): string[] =>
  text
    .replace(FENCED, (block) => block.replace(/[^\n]/g, ""))
    .split("\n")
    .map((line) => line.trim());

/**
 * The index of the first line that was meant as a step, or -1. A line in lower case that stands by itself may only
 * happen to read like one: in the middle of a sentence, or where no step could follow.
 */
function findLostStep(
  lines: readonly string[],
  known: StepLines,
  about: { language: string; mayHaveSteps: boolean },
): number {
  const { language, mayHaveSteps } = about;
  const isStep = lines.map((line) => line !== "" && known.isStep(line, language));
  return lines.findIndex((line, index) => {
    if (!isStep[index]) return false;
    if (!/^\p{Ll}/u.test(line) || isStep[index + 1]) return true;
    const before = lines[index - 1] ?? "";
    if (known.isHeading(before, language)) return true;
    return mayHaveSteps && (before === "" || /[.!?]$/.test(before));
  });
}

/** Gherkin reads a mistyped keyword as the start of a description. */
function lostInDescriptions(feature: messages.Feature, known: StepLines): Fault[] {
  return sectionsOf(feature).flatMap((section) => {
    const lines = linesOutsideFences(section.description);
    const lost = lines[findLostStep(lines, known, { language: feature.language, mayHaveSteps: "steps" in section })];
    const reason = `"${lost}" is read as prose. Mend the keyword on or above that line, or put it in a code fence`;
    return lost === undefined ? [] : [{ line: section.location.line, reason }];
  });
}

/** In Markdown, Gherkin drops every line that it does not know, so the source is searched. */
function lostInMarkdown(source: string, feature: messages.Feature, known: StepLines): Fault[] {
  const { language } = feature;
  const steps = sectionsOf(feature).flatMap((section) => ("steps" in section ? section.steps : []));
  const stepLines = new Set(steps.map(({ location }) => location.line));
  const lines = linesOutsideFences(source).map((line, index) => (stepLines.has(index + 1) ? "" : line));
  const item = lines.findIndex((line) => BULLET.test(line) && known.isStep(line.replace(BULLET, ""), language));
  const index = item === -1 ? findLostStep(lines, known, { language, mayHaveSteps: false }) : item;
  const reason = `"${lines[index]}" is read as prose. Begin it with a bullet and a keyword, or put it in a code fence`;
  return index === -1 ? [] : [{ line: index + 1, reason }];
}

function emptyScenarios(feature: messages.Feature, selected: ReadonlySet<unknown>): Fault[] {
  return sectionsOf(feature).flatMap((section) => {
    if (!("examples" in section)) return [];
    const { steps, examples, location } = section;
    if (steps.length === 0 && selected.has(section))
      return [{ line: location.line, reason: "the scenario has no steps" }];
    const hasNoRows = examples.length > 0 && examples.every(({ tableBody }) => tableBody.length === 0);
    return hasNoRows
      ? [{ line: location.line, reason: "the outline has no row under the header of its examples" }]
      : [];
  });
}

/**
 * Cucumber passes what is left of a scenario that has lost steps to a typo, and a scenario with nothing in it. The
 * result tells, once the run is over, where that happened.
 */
export function watchForLostSteps({ on }: PluginContext, guards: Guards): () => string | undefined {
  const query = new Query();
  const documents: messages.GherkinDocument[] = [];
  const parameterTypes: messages.ParameterType[] = [];
  const markdownSources = new Map<string, string>();
  on("message", (envelope: messages.Envelope) => {
    const { source, gherkinDocument, parameterType, pickle, stepDefinition, testCase, testCaseStarted } = envelope;
    if (gherkinDocument ?? pickle ?? stepDefinition ?? testCase ?? testCaseStarted) query.update(envelope);
    if (gherkinDocument) documents.push(gherkinDocument);
    if (parameterType) parameterTypes.push(parameterType);
    if (source?.uri.endsWith(".md")) markdownSources.set(source.uri, source.data);
  });

  return () => {
    const known = new StepLines(query.findAllStepDefinitions(), parameterTypes);
    const selected = new Set(query.findAllTestCaseStarted().map((started) => query.findLineageBy(started)?.scenario));
    const faultsOf = (feature: messages.Feature, markdown: string | undefined): Fault[] => {
      // In Markdown, any heading may be read as a scenario.
      if (markdown !== undefined) return guards.lostSteps ? lostInMarkdown(markdown, feature, known) : [];
      const lost = guards.lostSteps ? lostInDescriptions(feature, known) : [];
      const empty = guards.emptyScenarios ? emptyScenarios(feature, selected) : [];
      const unexplained = empty.filter(({ line }) => !lost.some((fault) => fault.line === line));
      return [...lost, ...unexplained].sort((a, b) => a.line - b.line);
    };
    const faults = documents.flatMap(({ uri = "", feature }) =>
      (feature ? faultsOf(feature, markdownSources.get(uri)) : []).map(
        ({ line, reason }) => `\n  ${uri.replaceAll("\\", "/")}:${line}: ${reason}.`,
      ),
    );
    return faults.length > 0 ? `not everything ran:${faults.join("")}` : undefined;
  };
}
