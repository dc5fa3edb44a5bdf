import { basename } from "node:path";
import { counted } from "../../common/text";
import { plainText } from "../../workspace/display";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import { check } from "../checks/check";
import { showingFile } from "../checks/file-checks";
import { summaryBesideJunit } from "../checks/summaries";
import { refuseDryRun } from "../checks/summary-checks";
import { dataFile } from "../patterns/data-file";
import type { Scenario } from "../scenario/scenario";
import { readJunit } from "./junit";
import type { ActualResults } from "./result-checks";
import { readRspecJson } from "./rspec-json";

const NAMES_DILLSPEC = /(?:^|[\s/\\'";&|(])dillspec(?:$|[\s'";&|)])/;

/** A file's time comes from a clock that lags by up to this many milliseconds. */
const FILE_CLOCK_LAG = 10;

/** A command that failed may have been on its way to a runner, as `npm test` is when its build breaks. */
const mayHaveMeantTests = ({ hasBegunSpecs, exitStatus = 0 }: SpawnedCommand): boolean =>
  hasBegunSpecs || exitStatus !== 0;

/** Earlier commands are not waited for: one may be the server that the specs talk to. */
async function lastRunOfSpecs({ commands }: Scenario): Promise<SpawnedCommand | undefined> {
  for (const command of commands.toReversed()) {
    await command.wait();
    if (mayHaveMeantTests(command) || NAMES_DILLSPEC.test(command.line)) return command;
  }
  return undefined;
}

/** The results of the last `dillspec` command. The step fails if that has none, rather than read an earlier one's. */
export async function lastSpecResults(scenario: Scenario): Promise<ActualResults> {
  const command = await lastRunOfSpecs(scenario);
  check(command !== undefined, () => "Expected example results, but no command has run dillspec.");
  const { line, specResults, exitStatus } = command;
  check(
    specResults !== undefined,
    () => `Expected example results from \`${line}\`, but it ended with exit status ${exitStatus} and reported none.`,
  );
  refuseDryRun(command);
  const subject = scenario.subject(`the results of \`${line}\``, scenario.textOf([command], "output"), [command]);
  return { ...specResults, subject };
}

/** Refuses a report that a later run should have replaced. */
function refuseOutdated(scenario: Scenario, path: string): void {
  const { commands, workspace } = scenario;
  const writtenAt = Number(workspace.files.stat(path)?.mtimeMs);
  // A run that reported its results and does not name the file was not asked to write it.
  const owesFile = (command: SpawnedCommand): boolean =>
    mayHaveMeantTests(command) && (!command.specResults || command.line.includes(basename(path)));
  const later = commands.findLast((command) => command.startedAt > writtenAt + FILE_CLOCK_LAG && owesFile(command));
  check(
    later === undefined,
    () =>
      `The file "${path}" is older than \`${later?.line}\`, which ended with exit status ${later?.exitStatus} and did not write it.`,
  );
}

/** The command that was started last before the file was written, and any that the file's clock leaves in doubt. */
function writersOf({ commands, workspace }: Scenario, path: string): SpawnedCommand[] {
  const writtenAt = Number(workspace.files.stat(path)?.mtimeMs);
  // A start is known only to the millisecond, so one in the millisecond of the write may have come after it.
  const last = commands.findLastIndex(({ startedAt }) => startedAt < Math.floor(writtenAt));
  return commands.filter(({ startedAt }, index) => index >= last && startedAt <= writtenAt + FILE_CLOCK_LAG);
}

/** Runners leave some failures out of their reports, such as a file that did not load. Their status or summary tells. */
function unreportedFailure(
  { examples, errors }: Omit<ActualResults, "subject">,
  writers: readonly SpawnedCommand[],
): string[] {
  const writer = writers.find(({ exitStatus }) => exitStatus);
  if (!writer || errors.length > 0) return [];
  const { line, exitStatus, output } = writer;
  const failed = examples.filter(({ status }) => status === "failed").length;
  if (failed === 0) return [`\`${line}\` ended with exit status ${exitStatus}, though its report holds no failure.`];
  const summary = summaryBesideJunit(plainText(output));
  if (!summary?.errors || summary.failures + summary.errors <= failed) return [];
  const printed = `${counted(summary.failures, "failure")} and ${counted(summary.errors, "error")}`;
  return [`\`${line}\` printed ${printed}, though its report holds only ${counted(failed, "failure")}.`];
}

/** The results in a JUnit file or in RSpec's JSON. */
export async function resultsInFile(scenario: Scenario, path: string): Promise<ActualResults> {
  if (scenario.commands.length > 0) await scenario.endedCommand();
  const file = dataFile(scenario, path);
  refuseOutdated(scenario, path);
  const writers = writersOf(scenario, path);
  writers.forEach(refuseDryRun);
  const text = file.text.trimStart();
  const [format, read] = text.startsWith("{") ? ["RSpec's JSON", readRspecJson] : ["JUnit XML", readJunit];
  try {
    const results = read(text);
    const errors = [...results.errors, ...unreportedFailure(results, writers)];
    return { ...results, errors, subject: scenario.subject(`the results in "${path}"`, "") };
  } catch (error) {
    if (error instanceof SyntaxError) {
      showingFile(file, () => check(false, () => `Expected ${file.name} to be ${format}, but ${error.message}.`));
    }
    throw error;
  }
}
