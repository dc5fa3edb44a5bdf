import type * as Api from "@cucumber/cucumber/api";
import { createRequire } from "node:module";
import { PassThrough } from "node:stream";
import { chosenConfiguration, cucumberCommand } from "../plugin/command-line";

/**
 * Whether Cucumber would run the `paths` of its configuration as well as any that a command names. It shows a formatter
 * none of its configuration, so this has it read that again, with one path added.
 */
export async function addsConfiguredPaths(): Promise<boolean> {
  const command = cucumberCommand();
  if (!command) return false;
  const { loadConfiguration } = createRequire(command)("@cucumber/cucumber/api") as typeof Api;
  const options = { ...chosenConfiguration(), provided: { paths: ["a.feature"] } };
  try {
    // Cucumber warns of paths in both places.
    const { runConfiguration } = await loadConfiguration(options, { stderr: new PassThrough().resume() });
    return runConfiguration.sources.paths.length > 1;
  } catch {
    // The configuration has changed since the run began. The command is only advice, so it goes without this.
    return false;
  }
}
