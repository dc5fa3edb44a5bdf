import type { Workspace } from "../workspace";
import { definitionsOf, shownPhrase, type Definition, type Vocabulary } from "./language/definition";
import { defineHooks, defineStep, type Cucumber } from "./scenario/glue";
import { scenarioOf } from "./scenario/scenario";
import { topics, type Topic } from "./topics";

export type { Cucumber, Topic };

export interface RegisterOptions {
  /** The topics to define. Default: all. With none, only `workspaceOf` is set up. */
  readonly topics?: readonly Topic[];
  /** Phrases to leave out, each named by a step that it matches, or as `dillspec steps` prints it. */
  readonly omit?: readonly string[];
}

/** Cucumber parses a stack trace for each definition, and uses only the first frame that is not its own. */
const FRAMES_TO_DEFINITION = 4;

const isListOfText = (value: unknown): boolean =>
  Array.isArray(value) && value.every((each) => typeof each === "string");

const definitionsIn = (names: readonly Topic[]): Definition[] =>
  names.flatMap((name) => topics[name].steps.flatMap(definitionsOf));

const isNamedBy = (text: string, definition: Definition): boolean =>
  definition.pattern.test(text) || shownPhrase(definition) === text;

function chosenVocabulary(options: RegisterOptions): Vocabulary {
  const known = Object.keys(topics) as Topic[];
  const { topics: chosen = known, omit = [], ...unknown } = options;
  if (Array.isArray(options) || !isListOfText(chosen) || !isListOfText(omit) || Object.keys(unknown).length > 0) {
    throw new TypeError(
      'The options of register look like { topics: ["files", "commands"], omit: ["it should pass"] }.',
    );
  }
  for (const name of chosen) {
    if (!known.includes(name)) throw new TypeError(`There is no topic "${name}". There are: ${known.join(", ")}.`);
  }
  for (const text of omit) {
    if (definitionsIn(known).some((definition) => isNamedBy(text, definition))) continue;
    throw new TypeError(
      `Cannot omit ${JSON.stringify(text)}: no phrase matches it. Write a step, without its keyword.`,
    );
  }
  const inTopics = definitionsIn(known.filter((name) => chosen.includes(name)));
  const inOtherTopics = definitionsIn(known.filter((name) => !chosen.includes(name)));
  const isOmitted = (definition: Definition): boolean => omit.some((text) => isNamedBy(text, definition));
  return {
    defined: inTopics.filter((definition) => !isOmitted(definition)),
    leftOut: [
      ...inTopics.filter(isOmitted).map((definition) => ({ definition, option: "omit" as const })),
      ...inOtherTopics.map((definition) => ({ definition, option: "topics" as const })),
    ],
  };
}

/** Cucumber's own error for steps on a copy that is not running names neither copy, nor a remedy. */
function assertCucumberIsRunning(cucumber: Cucumber): void {
  const builder = (cucumber as { supportCodeLibraryBuilder?: { status?: string } }).supportCodeLibraryBuilder;
  if (builder?.status !== "PENDING") return;
  const copies = new Set(
    Object.keys(require.cache).flatMap((file) => /^.*@cucumber[\\/]cucumber(?=[\\/])/.exec(file) ?? []),
  );
  if (copies.size < 2) {
    throw new Error("dillspec's steps were loaded while Cucumber was not running. Name them in its configuration.");
  }
  throw new Error(
    `dillspec's steps were loaded on a second copy of Cucumber, which is not the one that runs:\n  ${[...copies].join("\n  ")}\n` +
      'Keep one copy ("npm dedupe"), or hand over your own from a support file, in place of "dillspec/steps":\n' +
      '  require("dillspec/steps/register").register(require("@cucumber/cucumber"));',
  );
}

/**
 * Defines the steps on the host's own copy of Cucumber.
 *
 * @example
 * import * as cucumber from "@cucumber/cucumber";
 * register(cucumber, { topics: ["files", "commands"] });
 */
export function register(cucumber: Cucumber, options: RegisterOptions = {}): void {
  if (typeof cucumber?.defineStep !== "function") {
    throw new TypeError('register takes the Cucumber module first: import * as cucumber from "@cucumber/cucumber".');
  }
  const vocabulary = chosenVocabulary(options);
  assertCucumberIsRunning(cucumber);
  const { stackTraceLimit } = Error;
  // Unlike an assignment, this does not throw under `--frozen-intrinsics`.
  Reflect.set(Error, "stackTraceLimit", FRAMES_TO_DEFINITION);
  try {
    defineHooks(cucumber, vocabulary);
    for (const definition of vocabulary.defined) defineStep(cucumber, definition);
  } finally {
    Reflect.set(Error, "stackTraceLimit", stackTraceLimit);
  }
}

/**
 * The workspace of the scenario that `world` belongs to. It is made on first use and closed after the scenario.
 *
 * @example
 * When("I build the site", async function () {
 *   await workspaceOf(this).run("make site");
 * });
 */
export function workspaceOf(world: object): Workspace {
  return scenarioOf(world).workspace;
}
