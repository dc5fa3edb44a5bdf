import type { Workspace } from "../workspace";
import { definitionsOf } from "./language/definition";
import { defineHooks, defineStep, type Cucumber } from "./scenario/glue";
import { scenarioOf } from "./scenario/scenario";
import { topics, type Topic } from "./topics";

export type { Cucumber, Topic };

export interface RegisterOptions {
  /** The topics to define. Default: all. With none, only `workspaceOf` is set up. */
  readonly topics?: readonly Topic[];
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
  const known = Object.keys(topics) as Topic[];
  const chosen: unknown = options.topics ?? known;
  if (!Array.isArray(chosen) || Array.isArray(options) || Object.keys(options).some((key) => key !== "topics")) {
    throw new TypeError('The options of register look like { topics: ["files", "commands"] }.');
  }
  for (const name of chosen as Topic[]) {
    if (!known.includes(name)) throw new TypeError(`There is no topic "${name}". There are: ${known.join(", ")}.`);
  }
  const definitions = known
    .filter((name) => chosen.includes(name))
    .flatMap((name) => topics[name].steps.flatMap(definitionsOf));
  defineHooks(cucumber, definitions);
  for (const definition of definitions) defineStep(cucumber, definition);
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
