import path from "node:path";
import type { ExampleResult } from "../../common/formats/results";
import { portablePath } from "../../common/paths";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import type { Scenario } from "../scenario/scenario";

/** Records the examples of a report that `writer` wrote, so that the site can mark each in the file that declares it. */
export function recordReport(scenario: Scenario, writer: SpawnedCommand, examples: readonly ExampleResult[]): void {
  const inWorkspace = (file: string): string =>
    portablePath(scenario.workspace.root, path.resolve(writer.directory, file));
  scenario.reporter.record({
    type: "test report read",
    command: scenario.commands.indexOf(writer),
    examples: examples.map(({ description, status, message, bareMessage, file, line }) => ({
      description,
      status,
      message: bareMessage || message,
      file: file && inWorkspace(file),
      line,
    })),
  });
}
