// Cucumber gives its workers no way to talk, so they share one build's result through a temporary folder.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { isMainThread } from "node:worker_threads";
import { escapeWorkflowCommands } from "../../common/workflow-commands";

const POLL_MS = 25;

/** This worker's ID in a parallel run. Cucumber 12's workers are processes, and 13's are threads. */
function workerId(): string | undefined {
  // A run that a scenario starts inherits the variable, but has no channel to a coordinator.
  return isMainThread && !process.send ? undefined : process.env.CUCUMBER_WORKER_ID;
}

function sharedFolder(): string {
  const coordinatorPid = workerId() !== undefined && isMainThread ? process.ppid : process.pid;
  return path.join(tmpdir(), `dillspec-build-${coordinatorPid}`);
}

/** Holds a failure until a scenario reports it. None may: the shard is empty, or a later `BeforeAll` hook throws. */
const unreportedFile = (): string => path.join(sharedFolder(), "unreported");

let isFolderClaimed = false;

/**
 * In the coordinator, which loads the steps before any worker starts: clears the shared folder now and at exit. A failed
 * build that no scenario reported is printed then, and fails the run.
 */
export function claimSharedFolder(): void {
  if (isFolderClaimed || workerId() !== undefined || !isMainThread) return;
  isFolderClaimed = true;
  const [folder, unreported] = [sharedFolder(), unreportedFile()];
  rmSync(folder, { recursive: true, force: true });
  process.once("exit", () => {
    if (existsSync(unreported)) {
      process.stderr.write(escapeWorkflowCommands(`dillspec: ${readFileSync(unreported, "utf8")}\n`, process.env));
      process.exitCode ||= 1;
    }
    rmSync(folder, { recursive: true, force: true });
  });
}

function makeSharedFolder(): string {
  mkdirSync(sharedFolder(), { recursive: true, mode: 0o700 });
  return sharedFolder();
}

function keepUntilReported(failure: string): string {
  if (!failure) return failure;
  makeSharedFolder();
  writeFileSync(unreportedFile(), failure);
  return failure;
}

/** Records that a scenario has reported the build's failure. */
export const markFailureReported = (): void => rmSync(unreportedFile(), { force: true });

/** How many runs had a worker with this ID: a program may call `runCucumber` many times. */
function countEarlierRuns(folder: string, id: string): number {
  let count = 0;
  while (existsSync(path.join(folder, `run-${count}-worker-${id}`))) count++;
  writeFileSync(path.join(folder, `run-${count}-worker-${id}`), "", { flag: "wx" });
  return count;
}

/**
 * Calls `build` in the first worker, while the others wait. Every worker must call this.
 *
 * @returns What `build` resolved to: why it failed, or "".
 */
export async function buildOnce(build: () => Promise<string>): Promise<string> {
  const id = workerId();
  if (id === undefined) return build().then(keepUntilReported);
  const folder = makeSharedFolder();
  const result = path.join(folder, `run-${countEarlierRuns(folder, id)}-result`);
  if (id === "0") {
    writeFileSync(`${result}.new`, keepUntilReported(await build()), { flag: "wx" });
    renameSync(`${result}.new`, result);
  }
  while (!existsSync(result)) {
    if (isMainThread && !process.connected) return "The run ended before the build did.";
    await setTimeout(POLL_MS);
  }
  return readFileSync(result, "utf8");
}
