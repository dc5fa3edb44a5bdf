import type * as messages from "@cucumber/messages";
import type { PluginContext } from "./context";

/** Whatever has a description. */
type Section = messages.Feature | messages.Rule | messages.Background | messages.Scenario | messages.Examples;

const FENCED = /^\s*(`{3,}|~{3,})[^]*?^\s*\1/gm;
/** The keyword may be any word, as it may be what was mistyped. */
const KEYWORD = /^\p{L}+:? +/u;

function sectionsOf(section: Section): Section[] {
  const children: readonly messages.FeatureChild[] = "children" in section ? section.children : [];
  const inner = children.flatMap(({ rule, background, scenario }) => rule ?? background ?? scenario ?? []);
  return [section, ...("examples" in section ? section.examples : inner).flatMap(sectionsOf)];
}

/** A pattern that is loose enough to match any prose cannot tell a step from it. */
function strictPattern({ pattern: { type, source } }: messages.StepDefinition): RegExp[] {
  if (String(type) !== "REGULAR_EXPRESSION" || !/^\^.*\$$/.test(source)) return [];
  try {
    const pattern = new RegExp(source);
    return pattern.test("any words at all") ? [] : [pattern];
  } catch {
    // It needs its flags, which the message lacks.
    return [];
  }
}

function faultOf(section: Section, patterns: readonly RegExp[], selected: ReadonlySet<string>): string | undefined {
  const stray = section.description
    .replace(FENCED, "")
    .split("\n")
    .map((line) => line.trim())
    .find((line) => KEYWORD.test(line) && patterns.some((pattern) => pattern.test(line.replace(KEYWORD, ""))));
  if (stray) return `"${stray}" is read as prose. Mend the keyword on or above that line, or put it in a code fence`;
  if (!("examples" in section)) return undefined;
  const { id, steps, examples } = section;
  if (steps.length === 0 && selected.has(id)) return "the scenario has no steps";
  const hasNoRows = examples.length > 0 && examples.every(({ tableBody }) => tableBody.length === 0);
  return hasNoRows ? "the outline has no row under the header of its examples" : undefined;
}

/**
 * Gherkin reads a mistyped keyword as the start of a description, and Cucumber passes what is left. The result tells,
 * once the run is over, where steps were lost in that way or in an outline with no rows.
 */
export function watchForLostSteps({ on }: PluginContext): () => string | undefined {
  const documents: messages.GherkinDocument[] = [];
  const patterns: RegExp[] = [];
  const scenarioOfPickle = new Map<string, string | undefined>();
  const selected = new Set<string>();
  on("message", ({ gherkinDocument, stepDefinition, pickle, testCase }: messages.Envelope) => {
    // In a Markdown feature, any heading may be read as a scenario.
    if (gherkinDocument && !gherkinDocument.uri?.endsWith(".md")) documents.push(gherkinDocument);
    if (stepDefinition) patterns.push(...strictPattern(stepDefinition));
    if (pickle) scenarioOfPickle.set(pickle.id, pickle.astNodeIds[0]);
    if (testCase) selected.add(scenarioOfPickle.get(testCase.pickleId) ?? "");
  });

  return () => {
    const faults = documents.flatMap(({ uri, feature }) =>
      (feature ? sectionsOf(feature) : []).flatMap((section) => {
        const fault = faultOf(section, patterns, selected);
        return fault ? [`\n  ${uri}:${section.location.line}: ${fault}.`] : [];
      }),
    );
    return faults.length > 0 ? `not everything ran:${faults.join("")}` : undefined;
  };
}
