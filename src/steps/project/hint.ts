import { existsSync } from "node:fs";
import path from "node:path";
import { missingPackageIn } from "../../workspace/project/packages";
import type { Scenario } from "../scenario/scenario";

/** If `output` says that one of the project's packages was not found, says why the scenario lacks it. */
export function projectHint(scenario: Scenario, output: string): string[] {
  const name = missingPackageIn(output, scenario.project);
  if (name === undefined) return [];
  if (!scenario.settings.workspace.project) {
    return [`A scenario finds the package "${name}" only with project: true in worldParameters.dillspec.`];
  }
  const { linkProblem } = scenario;
  return linkProblem ? [`The package "${name}" could not be linked into the workspace: ${linkProblem}`] : [];
}

/** If the last command had Node run a script by its path in the project, says why Node did not find it. */
export function scriptHint(scenario: Scenario): string[] {
  const last = scenario.commands.at(-1);
  if (!last?.exitStatus) return [];
  const missing = /^Error: Cannot find module '(.+)'\r?$/m.exec(last.transcript.output)?.[1];
  if (missing === undefined || !path.isAbsolute(missing)) return [];
  const script = path.relative(scenario.workspace.root, missing).replaceAll(path.sep, "/");
  const { folder, bins } = scenario.project;
  const inProject = path.join(folder, script);
  if (!last.line.includes(script) || !existsSync(inProject)) return [];
  const name = [...bins].find(([, file]) => file === inProject)?.[0];
  const advice = name ? `Run it as \`${name}\`.` : 'Give it a name under "bin" in package.json, and run that.';
  return [`${script} is in your project, but a scenario runs in a folder of its own. ${advice}`];
}
