import fs from "node:fs";
import { now } from "../../matchers/real-time";
import { loadSuite, type DeclarePage } from "../load-suite";
import type { PageLoader } from "../page-host";
import { showPath } from "../places/frames";
import { entryOf, incidentsTo, type Entry, type Incident } from "../reporting/entry";
import { prepareStreams, STDERR, STDOUT, writeAll } from "../reporting/output";
import { guardProcess } from "../running/guards";
import { withoutRunning } from "../running/run-example";
import { skipReason, type Scope } from "../running/run-group";
import { runPlan } from "../running/run-plan";
import { observeTasks } from "../running/task-runner";
import { chosenFrom, matchExamples } from "../selecting/choose";
import { planFor, plannedExamples } from "../selecting/plan";
import type { RunSettings } from "../settings";
import { isGroup, type Example } from "../tree";
import { ASSIGNMENT, MESSAGES, type Assignment, type Envelope, type Message } from "./protocol";

// Saved at load: a spec may replace them.
const { fstatSync, readSync } = fs;
const { stringify } = JSON;
const kill = process.kill.bind(process);

/** Loading is mostly compiling, which never yields and can take long: it gets a minute under the default timeout. */
const loadLimitFor = (timeout: number): number => timeout && Math.max(12 * timeout, 10_000);

function send(message: Message): void {
  const envelope: Envelope = { message, printed: [fstatSync(STDOUT).size, fstatSync(STDERR).size] };
  const hasParent = writeAll(MESSAGES, `${stringify(envelope)}\n`);
  if (!hasParent) kill(process.pid, "SIGKILL");
}

const sendIncident = (incident: Incident): void => send({ type: "incident", incident });

function entryOnCrash(example: Example, settings: RunSettings): Entry {
  const pendingReason = skipReason(example);
  const status = pendingReason === undefined ? "failed" : "pending";
  return entryOf(withoutRunning(example, { status, pendingReason }), settings);
}

/** What a worker needs from the process around it. */
interface Surroundings {
  readonly shouldStop: () => boolean;
  readonly loadPages: () => PageLoader;
}

async function runAssignment(
  assignment: Assignment,
  settings: RunSettings,
  { shouldStop, loadPages }: Surroundings,
): Promise<void> {
  const { file, choice, done, hasSetUpExamples, page } = assignment;
  let scope: Scope = { where: `while loading ${showPath(file)}` };
  const announce = (label: string, timeout: number): void =>
    send({ type: "activity", activity: { scope, label, timeout } });

  const started = now();
  announce("the file", loadLimitFor(settings.timeout));
  const listener = { failedOutside: incidentsTo(sendIncident, "loading", settings) };
  const declarePage: DeclarePage | undefined = page && ((_, group) => loadPages().declarePage(page, group, settings));
  const root = await loadSuite([file], settings, listener, declarePage);
  if (!hasSetUpExamples)
    root.children.splice(0, Infinity, ...root.children.filter((node) => isGroup(node) && node.file));
  const { matching, inventory } = matchExamples(root, settings);
  send({ type: "inventory", inventory, loadMilliseconds: now() - started });

  const chosen = choice ? chosenFrom(matching, choice) : inventory.focused > 0 ? [] : matching;
  const examples = plannedExamples(planFor(root, new Set(chosen), settings.seed)).slice(done);
  send({ type: "plan", entries: examples.map((example) => entryOnCrash(example, settings)) });

  observeTasks({ clockStarted: ({ label }, timeout) => announce(label, timeout) });
  await runPlan(planFor(root, new Set(examples), settings.seed), settings, {
    shouldStop,
    entering: (next) => (scope = next),
    finished: (result) => send({ type: "entry", entry: entryOf(result, settings) }),
    failedOutside: incidentsTo(sendIncident, "running", settings),
    waitingForLateChecks: () => announce("a late callback", settings.timeout),
    noted: (note) => send({ type: "note", note }),
  });
  scope = { where: `as the process of ${showPath(file)} ended` };
  announce("an exit listener", settings.timeout);
}

/** Runs the one spec file that the parent process assigned, tells it what happens, and ends the process. */
export async function runWorker(loadPages: () => PageLoader): Promise<never> {
  const bytes = Buffer.alloc(fstatSync(ASSIGNMENT).size);
  readSync(ASSIGNMENT, bytes, 0, bytes.length, 0);
  const length = bytes.indexOf("\n") + 1;
  const assignment = JSON.parse(bytes.toString("utf8", 0, length)) as Assignment;
  const settings = { ...assignment.settings, targets: new Map([[assignment.file, assignment.lines]]) };

  const failedOutside = incidentsTo(sendIncident, "running", settings);
  prepareStreams(false);
  const exit = guardProcess({
    unhandled: (fault) => failedOutside("outside of any example", [fault]),
    // The parent notices that "done" is missing.
    exitingEarly: () => {},
    failedAtExit: (thrown) => failedOutside("in a listener for the process's exit", [thrown as Error]),
  });
  try {
    await runAssignment(assignment, settings, { shouldStop: () => fstatSync(ASSIGNMENT).size > length, loadPages });
    send({ type: "done" });
  } catch (error) {
    // Our own guard would swallow it.
    writeAll(STDERR, `dillspec: could not finish the run: ${(error as Error).stack}\n`);
    return exit(1);
  }
  return exit(0);
}
