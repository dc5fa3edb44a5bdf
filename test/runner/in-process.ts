import { eq, expect, it as example } from "../../src";
import { declareIn } from "../../src/runner/dsl/declaring";
import { entryOf, incidentsTo } from "../../src/runner/reporting/entry";
import { hasFailed, summaryLine } from "../../src/runner/reporting/report";
import { Reporter } from "../../src/runner/reporting/reporter";
import type { Result } from "../../src/runner/running/run-example";
import { runGroup } from "../../src/runner/running/run-group";
import { runPlan, type PlanListener, type PlanSettings } from "../../src/runner/running/run-plan";
import { planFor } from "../../src/runner/selecting/plan";
import { emptyGroup, examplesIn, type Group } from "../../src/runner/tree";

const TIMEOUT = 30_000;
const BACKTRACE = { hasFullBacktrace: false };

export const fails = () => expect(1).to(eq(2));
export const hangs = () => new Promise(() => {});
export function spills(): never {
  throw new Error("spilt");
}

export const silentReporter = () =>
  new Reporter({
    destinations: [],
    profile: 0,
    seed: undefined,
    isDryRun: false,
    resultsFile: undefined,
    statusFile: undefined,
  });

function addFile(root: Group, file: string, declare: () => void): Group {
  const group = emptyGroup(root);
  root.children.push(group);
  declareIn(group, "describe", () => void declare());
  // Only now, as a file's group takes hooks from no code but a spec's.
  return Object.assign(group, { file });
}

/**
 * Runs what `declare` declares in Mocha's own process, where nothing guards against stray errors.
 * Only with `settings` does it end as a whole run does, by waiting for timers: Mocha's own would slow every test.
 */
export async function runDeclared(declare: () => void, settings?: Partial<PlanSettings>) {
  const root = emptyGroup(undefined);
  const selected = examplesIn(addFile(root, "a.spec.ts", declare));
  addFile(root, "left-out.spec.ts", () => example(fails));
  const plan = planFor(root, new Set(selected), undefined);
  const reporter = silentReporter();
  const results: Result[] = [];
  const listener: PlanListener = {
    finished(result) {
      results.push(result);
      reporter.addEntry(entryOf(result, BACKTRACE));
    },
    failedOutside: incidentsTo((incident) => reporter.addIncident(incident), "running", BACKTRACE),
    noted: (note) => reporter.addNote(note),
  };
  const defaults = { timeout: TIMEOUT, isDebugging: false, failureLimit: undefined, isDryRun: false };
  await (settings
    ? runPlan(plan, { ...defaults, ...settings }, listener)
    : runGroup(plan, { ...listener, timeoutOf: ({ timeout }) => timeout ?? TIMEOUT, shouldStop: () => false }));
  const { report } = reporter;
  return { results, report, summary: summaryLine(report), isRed: hasFailed(report) };
}
