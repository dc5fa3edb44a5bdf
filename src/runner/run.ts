import { counted } from "../matchers/printing/phrases";
import { now, sleep } from "../matchers/real-time";
import { chooseExamples, type ChoiceSettings } from "./choose";
import { RunFault } from "./errors";
import { loadSuite, type LoadSettings } from "./load-suite";
import { STDERR, writeAll } from "./reporting/output";
import { withoutColor } from "./reporting/paint";
import { problemOf } from "./reporting/problem";
import { problemText } from "./reporting/problem-text";
import { hasFailed } from "./reporting/report";
import { Reporter, type ReportSettings } from "./reporting/reporter";
import { Attempt } from "./running/attempt";
import { guardProcess } from "./running/guards";
import { runGroup } from "./running/run-group";
import { planFor } from "./selecting/plan";

export interface RunSettings extends LoadSettings, ChoiceSettings, ReportSettings {
  /** How many failures end the run. */
  readonly failureLimit: number;
  readonly loader: "dillspec" | "node";
}

async function runSuite(settings: RunSettings, reporter: Reporter): Promise<void> {
  const { report } = reporter;
  const started = now();
  const root = await loadSuite([...settings.targets.keys()], settings, reporter);
  const examples = chooseExamples(root, settings, reporter);
  const loaded = now();
  report.loadMilliseconds = loaded - started;

  await runGroup(
    planFor(root, new Set(examples), settings.seed),
    {
      timeout: settings.timeout,
      shouldStop: () => report.counts.failed >= settings.failureLimit,
      finished: (result) => reporter.finished(result),
      failedOutside: (where, errors) => reporter.failedOutside(where, errors),
    },
    settings.isDryRun ? { status: "passed" } : undefined,
  );

  // What the last example left for "as soon as possible" gets its chance to fail.
  const aftermath = new Attempt(settings.timeout);
  await sleep(1);
  await aftermath.finish({});
  reporter.failedOutside("after the last example", aftermath.errors);
  report.runMilliseconds = now() - loaded;

  const left = examples.length - report.entries.length;
  if (left > 0) report.notes.push(`--fail-fast left out ${counted(left, "example")}.`);
  if (settings.isDryRun) report.notes.push("This was a dry run: no example or hook was run.");
}

/** Loads, runs and reports the specs, then ends the process. */
export async function runSpecs(settings: RunSettings): Promise<never> {
  const reporter = new Reporter(settings);
  const exit = guardProcess({
    stray: (fault) => reporter.failedOutside("outside of any example", [fault]),
    cutShort() {
      reporter.failedOutside("that ended the process", [new RunFault("The run was cut short.", {})]);
      reporter.close();
    },
    failedAtExit(thrown) {
      const text = problemText(problemOf(thrown, settings.hasFullBacktrace), withoutColor);
      writeAll(STDERR, `An error occurred in a listener for the process's exit.\n${text}\n`);
    },
  });
  try {
    await runSuite(settings, reporter);
    reporter.close();
  } catch (error) {
    // As when the disk is full. Our own guard would swallow it.
    writeAll(STDERR, `dillspec: could not finish the run: ${(error as Error).stack}\n`);
    return exit(1);
  }
  return exit(hasFailed(reporter.report) ? 1 : 0);
}
