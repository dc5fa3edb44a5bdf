import { missingPackageIn } from "../../workspace/project/packages";
import type { Scenario } from "../scenario/scenario";

/** Names the `project` setting, if it is off and `output` says that one of the project's packages was not found. */
export function projectHint(scenario: Scenario, output: string): string[] {
  if (scenario.settings.workspace.project) return [];
  const name = missingPackageIn(output, scenario.project);
  return name ? [`A scenario finds the package "${name}" only with project: true in worldParameters.dillspec.`] : [];
}
