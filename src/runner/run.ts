import { now } from "../matchers/real-time";
import { RunFault } from "./errors";
import { loadSuite } from "./load-suite";
import type { PageHost } from "./page-host";
import { interruption, noteUnrunExamples } from "./reporting/endings";
import { entryOf, incidentsTo, type Incident } from "./reporting/entry";
import { prepareStreams, STDERR, writeAll } from "./reporting/output";
import { withoutColor } from "./reporting/paint";
import { problemOf } from "./reporting/problem";
import { problemText } from "./reporting/problem-text";
import { hasFailed } from "./reporting/report";
import { needsCleanStdout, Reporter } from "./reporting/reporter";
import { guardProcess } from "./running/guards";
import { watchForInterrupt } from "./running/interrupts";
import { withoutRunning } from "./running/run-example";
import { runPlan } from "./running/run-plan";
import { observeTasks } from "./running/task-runner";
import { choose, chosenFrom, matchExamples, reportChoice } from "./selecting/choose";
import { planFor } from "./selecting/plan";
import type { RunSettings } from "./settings";
import { state } from "./state";

async function runSuite(settings: RunSettings, reporter: Reporter, host: PageHost | undefined): Promise<void> {
  const { report } = reporter;
  const addIncident = (incident: Incident): void => reporter.addIncident(incident);
  const started = now();
  const listener = { failedOutside: incidentsTo(addIncident, "loading", settings) };
  const root = await loadSuite([...settings.targets.keys()], settings, listener, host?.declarePage);
  const { matching, inventory } = matchExamples(root, settings);
  const choice = choose(inventory, settings);
  reportChoice(inventory, settings, report);
  const loaded = now();
  report.loadMilliseconds = loaded - started;

  const interrupts = watchForInterrupt(() => {
    const example = state.running?.example;
    const running = example ? [entryOf(withoutRunning(example, { status: "failed" }), settings)] : [];
    reporter.addIncident(interruption(running));
    report.runMilliseconds = now() - loaded;
    reporter.close();
  });
  observeTasks(interrupts);
  const plan = planFor(root, new Set(chosenFrom(matching, choice)), settings.seed);
  // The report counts the failures, since a host may excuse some.
  await runPlan(
    plan,
    { ...settings, failureLimit: undefined },
    {
      shouldStop: () => report.counts.failed >= (settings.failureLimit ?? Infinity),
      finished(result) {
        const entry = entryOf(result, settings);
        reporter.addEntry(host?.review(entry) ?? entry);
      },
      failedOutside: incidentsTo(addIncident, "running", settings),
      waitingForLateChecks({ isAnyPending }) {
        // Watching costs a thread, which a run with nothing pending must not pay for.
        if (isAnyPending) interrupts.watchEventLoop();
      },
      noted: (note) => reporter.addNote(note),
    },
  );
  report.runMilliseconds = now() - loaded;
  noteUnrunExamples(report, choice, settings);
  await host?.finish(report);
}

/** Loads, runs and reports the specs in this process, then ends it. */
export async function runSpecs(settings: RunSettings, host?: PageHost): Promise<never> {
  const reporter = new Reporter(settings);
  const failedOutside = incidentsTo((incident) => reporter.addIncident(incident), "running", settings);
  prepareStreams(needsCleanStdout(settings));
  const exit = guardProcess({
    unhandled: (fault) => failedOutside("outside of any example", [fault]),
    exitingEarly() {
      failedOutside("that ended the process", [new RunFault("The run was cut short.", {})]);
      reporter.close();
    },
    failedAtExit(thrown) {
      const text = problemText(problemOf(thrown, settings.hasFullBacktrace), withoutColor);
      writeAll(STDERR, `An error occurred in a listener for the process's exit.\n${text}\n`);
    },
  });
  try {
    await runSuite(settings, reporter, host);
    reporter.close();
  } catch (error) {
    // As when the disk is full. Our own guard would swallow it.
    writeAll(STDERR, `dillspec: could not finish the run: ${(error as Error).stack}\n`);
    return exit(1);
  }
  return exit(hasFailed(reporter.report) ? 1 : 0);
}
