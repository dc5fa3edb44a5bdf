import { basename } from "node:path";
import { counted } from "../../common/text";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import { AssertionError } from "../checks/check";
import { summaryBesideJunit } from "../checks/summaries";
import { isRealRun } from "../checks/summary-checks";
import type { Subject } from "../language/step";
import type { Scenario } from "../scenario/scenario";
import { dataFile, printedBy, showFile, textOf } from "../scenario/subjects";
import { readJunit } from "./junit";
import { recordReport } from "./report-fact";
import type { ActualResults } from "./result-checks";
import { readRspecJson } from "./rspec-json";

const NAMES_DILLSPEC = /(?:^|[\s/\\'";&|(])dillspec(?:$|[\s'";&|)])/;

type Results = Omit<ActualResults, "subject">;

/** A command may fail before it reaches its runner, as `npm test` does when its build breaks. */
const mayHaveMeantTests = ({ hasBegunSpecs, exitStatus = 0 }: SpawnedCommand): boolean =>
  hasBegunSpecs || exitStatus !== 0;

/** Runners leave some failures out of their reports, such as a file that did not load. Their status or summary tells. */
function unreportedFailure({ examples, errors }: Results, writers: readonly SpawnedCommand[]): string[] {
  const writer = writers.find(({ exitStatus }) => exitStatus);
  if (!writer || errors.length > 0 || examples.length === 0) return [];
  const { line, exitStatus, output } = writer;
  const failed = examples.filter(({ status }) => status === "failed").length;
  if (failed === 0) return [`\`${line}\` ended with exit status ${exitStatus}, though its report holds no failure.`];
  const summary = summaryBesideJunit(output);
  if (!summary?.errors || summary.failures + summary.errors <= failed) return [];
  const printed = `${counted(summary.failures, "failure")} and ${counted(summary.errors, "error")}`;
  return [`\`${line}\` printed ${printed}, though its report holds only ${counted(failed, "failure")}.`];
}

/** A report's results, with what the commands that wrote it add. A dry run has none. */
function reportedBy(writers: readonly SpawnedCommand[], results: Results): Results {
  const dryRun = writers.map(isRealRun).find(({ holds }) => !holds);
  if (dryRun) throw new AssertionError(dryRun.explain());
  for (const writer of writers) writer.isStatusRead = true;
  return { ...results, errors: [...results.errors, ...unreportedFailure(results, writers)] };
}

/** Earlier commands are not waited for: one may be the server that the specs talk to. */
async function lastRunOfSpecs({ commands }: Scenario): Promise<SpawnedCommand> {
  for (const command of commands.toReversed()) {
    await command.wait();
    if (mayHaveMeantTests(command) || NAMES_DILLSPEC.test(command.line)) return command;
  }
  throw new AssertionError("Expected example results, but no command has run dillspec.");
}

/** The results of the last `dillspec` command. The step fails if that has none, rather than read an earlier one's. */
export const lastSpecResults: Subject<ActualResults, object> = {
  type: "results",
  commands: ({ commands }) => commands.slice(-1),
  async read(scenario) {
    const command = await lastRunOfSpecs(scenario);
    const { line, specResults, exitStatus } = command;
    if (!specResults) {
      throw new AssertionError(
        `Expected example results from \`${line}\`, but it ended with exit status ${exitStatus} and reported none.`,
      );
    }
    const subject = printedBy(scenario, [command], "output", `the results of \`${line}\``);
    return { ...reportedBy([command], specResults), subject };
  },
};

/** The commands that wrote a report. The step fails if a later run should have replaced it. */
function writersOf({ workspace: { files, history } }: Scenario, path: string): SpawnedCommand[] {
  const { writers, later } = history.authorshipOf(files.resolve(path));
  // A run that reported its results and does not name the file was not asked to write it.
  const rerun = later.findLast(
    (each) => mayHaveMeantTests(each) && (!each.specResults || each.line.includes(basename(path))),
  );
  // A server that ran meanwhile, and was then stopped, is no test runner.
  if (!rerun) return writers.filter((each) => each === writers.at(-1) || !each.wasSignalled);
  throw new AssertionError(
    `The file "${path}" is older than \`${rerun.line}\`, which ended with exit status ${rerun.exitStatus} and did not write it.`,
  );
}

/** The results in a JUnit file or in RSpec's JSON. */
export const resultsInFile: Subject<ActualResults, { path: string }> = {
  ...lastSpecResults,
  async read(scenario, { path }) {
    const file = await dataFile.read(scenario, { path });
    const writers = writersOf(scenario, path);
    const text = file.text.trimStart();
    const [format, read] = text.startsWith("{") ? ["RSpec's JSON", readRspecJson] : ["JUnit XML", readJunit];
    try {
      const [results, writer] = [reportedBy(writers, read(text)), writers.at(-1)];
      if (writer) recordReport(scenario, writer, results.examples);
      return { ...results, subject: textOf(scenario, `the results in "${path}"`, "") };
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      throw new AssertionError(`Expected ${file.name} to be ${format}, but ${error.message}.\n\n${showFile(file)}`);
    }
  },
};
