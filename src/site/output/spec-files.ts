import type { ExampleResult } from "../../common/formats/results";
import type { CommandRun, StepResult } from "../../report/model";
import { withPlaces } from "./declared-tests";
import type { Range } from "./folds";
import { writersAfter, type Writers } from "./written-files";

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

/** The files that held a doc string when a command started. */
const writersBefore = ({ index }: CommandRun, steps: readonly StepResult[]): Writers =>
  writersAfter(steps, ({ commandsBefore }) => commandsBefore <= index);

/** What dillspec's own runner made of the examples in each command that ran it. */
function ownRuns(steps: readonly StepResult[], anchorPrefix: string): SpecFileRun[] {
  return steps
    .flatMap(({ commands }) => commands)
    .filter(({ results }) => results && !results.isDryRun)
    .map((command) => ({
      command,
      examples: examplesOf(command, anchorPrefix),
      expectsFailures: expectsFailuresOf(command, steps),
    }));
}

/** What other runners made of their examples, as far as steps have read their reports. */
function reportedRuns(steps: readonly StepResult[]): SpecFileRun[] {
  const commands = steps.flatMap((step) => step.commands);
  // The step that read a report has checked each failure in it.
  const expectsFailures = steps.every(({ status }) => status === "passed");
  return steps
    .flatMap(({ testReports }) => testReports)
    .flatMap((report) => {
      const command = commands.find(({ index }) => index === report.command);
      if (!command) return [];
      const texts = [...writersBefore(command, steps)].map(
        ([file, step]) => [file, step.docString?.content ?? ""] as const,
      );
      return { command, examples: withPlaces(report.examples, new Map(texts)), expectsFailures };
    });
}

/** For each step that writes a spec file, the first command that ran it. Anchors start with `anchorPrefix`. */
export function specFileRuns(steps: readonly StepResult[], anchorPrefix: string): Map<StepResult, SpecFileRun> {
  const runs = new Map<StepResult, SpecFileRun>();
  for (const run of [...ownRuns(steps, anchorPrefix), ...reportedRuns(steps)]) {
    for (const [file, writer] of writersBefore(run.command, steps)) {
      const examples = run.examples.filter((example) => example.file === file);
      if (examples.length > 0 && !runs.has(writer)) runs.set(writer, { ...run, examples });
    }
  }
  return runs;
}
