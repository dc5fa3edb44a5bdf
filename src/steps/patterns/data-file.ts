import type { Subject } from "../checks/subject";
import type { Scenario } from "../scenario/scenario";

/** A file of JSON or XML. Those have escapes of their own, which `arubaEscapes` must not read. */
export function dataFile(scenario: Scenario, path: string): Subject {
  const file = scenario.file(path);
  return scenario.settings.arubaEscapes ? { ...file, text: scenario.workspace.files.read(path).toString() } : file;
}
