import { existsSync } from "node:fs";
import path from "node:path";
import { portablePath } from "../../common/paths";
import { missingPackageIn } from "../../workspace/project/packages";
import type { Scenario } from "../scenario/scenario";

/** If `output` says that one of the project's packages was not found, says why the scenario lacks it. */
export function projectHint(scenario: Scenario, output: string): string[] {
  const name = missingPackageIn(output, scenario.workspace.project);
  if (name === undefined) return [];
  if (!scenario.settings.workspace.project) {
    return [`A scenario finds the package "${name}" only with project: true in worldParameters.dillspec.`];
  }
  const { linkProblem } = scenario.workspace.folder;
  return linkProblem ? [`The package "${name}" could not be linked into the workspace: ${linkProblem}`] : [];
}

/** If Node did not find the script that the last command named, says why not. */
export function scriptHint(scenario: Scenario): string[] {
  const last = scenario.commands.at(-1);
  if (!last?.exitStatus) return [];
  // A module that some code asked for has a "Require stack" under this line.
  const missing = /^Error: Cannot find module '(.+)'\r?$(?!\s*Require stack)/m.exec(last.transcript.output)?.[1];
  if (missing === undefined || !path.isAbsolute(missing)) return [];
  const script = portablePath(last.directory, missing);
  if (!last.line.includes(script)) return [];
  const { folder, bins } = scenario.workspace.project;
  const inProject = path.join(folder, script);
  if (!existsSync(inProject)) return [`There is no ${script} in the scenario's folder.`];
  const name = [...bins].find(([, file]) => file === inProject)?.[0];
  const advice = name ? `Run it as \`${name}\`.` : 'Give it a name under "bin" in package.json, and run that.';
  return [`${script} is in your project, but a scenario runs in a folder of its own. ${advice}`];
}
