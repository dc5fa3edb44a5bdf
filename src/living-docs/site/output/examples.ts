import { posix } from "node:path";
import type { ExampleResult } from "../../../common/formats/results";
import type { CommandRun, GherkinStep, StepResult } from "../model";
import type { Range } from "./folds";
import { withTilde } from "./workspace-path";

const FILE_NAME = /\b(?:file|executable|write to|overwrite|append to|lines to)(?: named)? "([^"]+)"/;
const CHANGE_OF_FOLDER = /^I cd to "([^"]+)"$/;
/** A step that names a file with one of these words leaves the file's lines where they are. */
const KEEPS_LINES = /^[^"]*\bappend\b|"[^"]*\bshould\b/;

/** The numbered heading of a failure or a pending example in the runner's report. */
export interface ReportEntry extends Range {
  /** Its id on the page. */
  readonly anchor: string;
}

/** An example, and where the output tells of it. */
export interface ShownExample extends ExampleResult {
  readonly entry?: ReportEntry;
}

/** What one command made of the examples in one spec file. */
export interface SpecFileRun {
  readonly command: CommandRun;
  readonly examples: readonly ShownExample[];
}

/** The file that a step's doc string belongs to, if it names one. */
export const fileNameOf = ({ text }: GherkinStep): string | undefined => FILE_NAME.exec(text)?.[1];

/** A command's examples, each with its entry in the output. Examples may share a description, and so go by order. */
function examplesOf(command: CommandRun, anchorPrefix: string): ShownExample[] {
  const entries = new Map<string, ReportEntry[]>();
  for (const [number, found] of [...command.output.matchAll(/(?<=^ {2})\d+\) (.*)$/gm)].entries()) {
    const [heading, description = ""] = found;
    const anchor = `${anchorPrefix}_${command.index}_${number + 1}`;
    entries.set(description, [
      ...(entries.get(description) ?? []),
      { start: found.index, end: found.index + heading.length, anchor },
    ]);
  }
  const all = command.results?.examples ?? [];
  // The report lists the pending examples before the failures.
  return ["passed", "pending", "failed"].flatMap((status) =>
    all
      .filter((example) => example.status === status)
      .map((example) => ({
        ...example,
        message: withTilde(example.message, command.workspace),
        entry: status === "passed" ? undefined : entries.get(example.description.split("\n")[0] ?? "")?.shift(),
      })),
  );
}

/** A path that a step gives, from the workspace. */
const pathFrom = (folder: string, name: string): string =>
  /^~(?:\/|$)/.test(name) ? posix.join(".", name.slice(1)) : posix.join(folder, name);

/** For each step that writes a spec file, the first command that ran it. Anchors start with `anchorPrefix`. */
export function specFileRuns(steps: readonly StepResult[], anchorPrefix: string): Map<StepResult, SpecFileRun> {
  const runs = new Map<StepResult, SpecFileRun>();
  const writerOf = new Map<string, StepResult>();
  let folder = ".";
  for (const step of steps) {
    const [name, entered] = [fileNameOf(step), CHANGE_OF_FOLDER.exec(step.text)?.[1]];
    if (entered !== undefined) folder = pathFrom(folder, entered);
    if (name !== undefined && !KEEPS_LINES.test(step.text)) writerOf.set(pathFrom(folder, name), step);
    for (const command of step.commands.filter(({ results }) => results && !results.isDryRun)) {
      const all = examplesOf(command, anchorPrefix);
      for (const [file, writer] of writerOf) {
        const examples = all.filter((example) => example.file === file);
        if (examples.length > 0 && writer.docString && !runs.has(writer)) runs.set(writer, { command, examples });
      }
    }
  }
  return runs;
}
