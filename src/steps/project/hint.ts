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
