import type * as messages from "@cucumber/messages";
import { sectionsOf, type Section } from "../common/gherkin-sections";
import type { PluginContext } from "./context";
import type { Guards } from "./options";
import { StepLines } from "./step-lines";

/** Why something that was written did not run. */
interface Fault {
  readonly line: number;
  readonly reason: string;
}

const FENCED = /^[ \t]*(`{3,}|~{3,}|""")[^]*?^[ \t]*\1/gm;
const BULLET = /^[*+-] +/;
const CODE_INDENT = 4;

const withSlashes = (uri: string): string => uri.replaceAll("\\", "/");

const indentOf = (line: string): number => line.replaceAll("\t", " ".repeat(CODE_INDENT)).search(/\S/);

/**
 * The lines of a text, trimmed, with those of its code blocks blank. An indented block starts after a blank line, unless
 * the prose above it `leadsToSteps`.
 */
function proseLines(
  text: string,
  { isIndented, leadsToSteps }: Record<"isIndented" | "leadsToSteps", (line: string) => boolean>,
): string[] {
  const lines = text.replace(FENCED, (block) => block.replace(/[^\n]/g, "")).split("\n");
  let [above, mayBeCode] = ["", true];
  return lines.map((line) => {
    if (line.trim() === "") mayBeCode = !leadsToSteps(above);
    else if (mayBeCode && isIndented(line)) return "";
    else [above, mayBeCode] = [line.trim(), false];
    return line.trim();
  });
}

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

/** Code is indented from the description's margin. A line that is aligned with the section's steps is not code. */
function codeIndentTest(section: Section, source: readonly string[]): (line: string) => boolean {
  const [firstInside] = "steps" in section ? section.steps : sectionsOf(section).slice(1);
  const insideIndent = indentOf(source[(firstInside?.location.line ?? 0) - 1] ?? "");
  const indents = [...section.description.split("\n").map(indentOf), insideIndent].filter((indent) => indent !== -1);
  const margin = indents.reduce((a, b) => Math.min(a, b), Infinity);
  return (line) => indentOf(line) >= margin + CODE_INDENT && indentOf(line) !== insideIndent;
}

/** Where a line of a description is in the file. Gherkin has dropped the comments and blank lines before it. */
function lineInFile({ description, location }: Section, index: number, source: readonly string[]): number {
  const lines = description.split("\n").slice(0, index + 1);
  const after = (from: number, wanted: string): number =>
    source.findIndex((line, at) => at >= from && line.trim() === wanted.trim()) + 1;
  return lines.filter((line) => line.trim() !== "").reduce(after, location.line);
}

/** Gherkin reads a mistyped keyword as the start of a description. */
function lostInDescriptions({ uri, data }: messages.Source, feature: messages.Feature, known: StepLines): Fault[] {
  const { language } = feature;
  const source = data.split("\n");
  return sectionsOf(feature).flatMap((section) => {
    if (section.description === "") return [];
    const lines = proseLines(section.description, {
      isIndented: codeIndentTest(section, source),
      leadsToSteps: (line) => known.isHeading(line, language),
    });
    const index = findLostStep(lines, known, { language, mayHaveSteps: "steps" in section });
    if (index === -1) return [];
    const place = `${withSlashes(uri)}:${lineInFile(section, index, source)}`;
    const reason = `"${lines[index]}" is read as prose. Fix the keyword at or above ${place}, or put it in a code fence`;
    return [{ line: section.location.line, reason }];
  });
}

/** In Markdown, Gherkin drops every line that it does not know, so the source is searched. */
function lostInMarkdown(source: string, feature: messages.Feature, known: StepLines): Fault[] {
  const { language } = feature;
  const steps = sectionsOf(feature).flatMap((section) => ("steps" in section ? section.steps : []));
  const stepLines = new Set(steps.map(({ location }) => location.line));
  const lines = proseLines(source, {
    isIndented: (line) => indentOf(line) >= CODE_INDENT,
    leadsToSteps: (line) => BULLET.test(line) || known.isHeading(line, language),
  }).map((line, index) => (stepLines.has(index + 1) ? "" : line));
  const item = lines.findIndex((line) => BULLET.test(line) && known.isStep(line.replace(BULLET, ""), language));
  const index = item === -1 ? findLostStep(lines, known, { language, mayHaveSteps: false }) : item;
  const reason = `"${lines[index]}" is read as prose. Begin it with a bullet and a keyword, or put it in a code fence`;
  return index === -1 ? [] : [{ line: index + 1, reason }];
}

function emptyScenarios(feature: messages.Feature, selected: ReadonlySet<unknown>): Fault[] {
  return sectionsOf(feature).flatMap((section) => {
    if (!("examples" in section)) return [];
    const { steps, examples, location } = section;
    if (steps.length === 0 && selected.has(section.id))
      return [{ line: location.line, reason: "the scenario has no steps" }];
    const hasNoRows = examples.length > 0 && examples.every(({ tableBody }) => tableBody.length === 0);
    return hasNoRows
      ? [{ line: location.line, reason: "the outline has no row under the header of its examples" }]
      : [];
  });
}

/**
 * Cucumber passes what is left of a scenario that has lost steps to a typo, and a scenario with nothing in it. The
 * returned function lists those places once the run is over.
 */
export function watchForLostSteps({ on }: PluginContext, guards: Guards): () => string | undefined {
  const documents: messages.GherkinDocument[] = [];
  const definitions: messages.StepDefinition[] = [];
  const parameterTypes: messages.ParameterType[] = [];
  const sources = new Map<string, messages.Source>();
  const scenarioOfPickle = new Map<string, string | undefined>();
  const selected = new Set<string | undefined>();
  on("message", ({ source, gherkinDocument, stepDefinition, parameterType, pickle, testCase }: messages.Envelope) => {
    if (source) sources.set(source.uri, source);
    if (gherkinDocument) documents.push(gherkinDocument);
    if (stepDefinition) definitions.push(stepDefinition);
    if (parameterType) parameterTypes.push(parameterType);
    if (pickle) scenarioOfPickle.set(pickle.id, pickle.astNodeIds[0]);
    if (testCase) selected.add(scenarioOfPickle.get(testCase.pickleId));
  });

  return () => {
    const known = new StepLines(definitions, parameterTypes);
    const faultsOf = (feature: messages.Feature, source: messages.Source): Fault[] => {
      // In Markdown, any heading may be read as a scenario.
      if (source.uri.endsWith(".md")) return guards.lostSteps ? lostInMarkdown(source.data, feature, known) : [];
      const lost = guards.lostSteps ? lostInDescriptions(source, feature, known) : [];
      const empty = guards.emptyScenarios ? emptyScenarios(feature, selected) : [];
      const unexplained = empty.filter(({ line }) => !lost.some((fault) => fault.line === line));
      return [...lost, ...unexplained].sort((a, b) => a.line - b.line);
    };
    const faults = documents.flatMap(({ uri = "", feature }) => {
      const source = sources.get(uri);
      const found = feature && source ? faultsOf(feature, source) : [];
      return found.map(({ line, reason }) => `\n  ${withSlashes(uri)}:${line}: ${reason}.`);
    });
    return faults.length > 0 ? `not everything ran:${faults.join("")}` : undefined;
  };
}
