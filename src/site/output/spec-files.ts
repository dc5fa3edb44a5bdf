import type { ExampleResult } from "../../common/formats/results";
import type { CommandRun, StepResult } from "../../report/model";
import type { Range } from "./folds";
import { writersAfter } from "./written-files";

/** The numbered heading of a failure or a pending example in the runner's report. */
export interface ReportEntry extends Range {
  /** Its id on the page. */
  readonly anchor: string;
}

/** An example, and its entry in the output. */
export interface ShownExample extends ExampleResult {
  readonly entry?: ReportEntry;
}

/** What one command made of the examples in one spec file. */
export interface SpecFileRun {
  readonly command: CommandRun;
  readonly examples: readonly ShownExample[];
  /** Whether the scenario passed because the command's examples failed. */
  readonly expectsFailures: boolean;
}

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
        entry: status === "passed" ? undefined : entries.get(example.description.split("\n")[0] ?? "")?.shift(),
      })),
  );
}

/** Whether a scenario passed, and checked the failures of this command: its status, its results or its list of failures. */
function expectsFailuresOf({ index, output }: CommandRun, steps: readonly StepResult[]): boolean {
  if (steps.some(({ status }) => status !== "passed")) return false;
  const listStart = output.search(/^Failures:$/m);
  const spans = steps.flatMap(({ matches }) => matches).flatMap((match) => match.spans);
  return (
    steps.some(({ checkedOutcomes }) => checkedOutcomes.includes(index)) ||
    (listStart >= 0 && spans.some((span) => span.command === index && span.end > listStart))
  );
}

/** For each step that writes a spec file, the first command that ran it. Anchors start with `anchorPrefix`. */
export function specFileRuns(steps: readonly StepResult[], anchorPrefix: string): Map<StepResult, SpecFileRun> {
  const runs = new Map<StepResult, SpecFileRun>();
  for (const command of steps.flatMap(({ commands }) => commands)) {
    if (!command.results || command.results.isDryRun) continue;
    const all = examplesOf(command, anchorPrefix);
    const expectsFailures = expectsFailuresOf(command, steps);
    for (const [file, writer] of writersAfter(steps, ({ commandsBefore }) => commandsBefore <= command.index)) {
      const examples = all.filter((example) => example.file === file);
      if (examples.length > 0 && !runs.has(writer)) runs.set(writer, { command, examples, expectsFailures });
    }
  }
  return runs;
}
