// Cucumber gives its workers no way to talk, so they share one build's result through a temporary folder.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { isMainThread } from "node:worker_threads";
import { BuildError } from "../../common/formats/build";
import { escapeWorkflowCommands } from "../../common/workflow-commands";
import { writeFile } from "../../common/write-file";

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

function inSharedFolder(name: string): string {
  mkdirSync(sharedFolder(), { recursive: true, mode: 0o700 });
  return path.join(sharedFolder(), name);
}

/** Holds a failure until a scenario reports it. None may: the shard is empty, or a later `BeforeAll` hook throws. */
const UNREPORTED = "unreported";

let isFolderClaimed = false;

/**
 * In the coordinator, which loads the steps before any worker starts: clears the shared folder now and at exit. A failed
 * build that no scenario reported is printed then, and fails the run.
 */
export function claimSharedFolder(): void {
  if (isFolderClaimed || workerId() !== undefined || !isMainThread) return;
  isFolderClaimed = true;
  const [folder, unreported] = [sharedFolder(), path.join(sharedFolder(), UNREPORTED)];
  rmSync(folder, { recursive: true, force: true });
  process.once("exit", () => {
    if (existsSync(unreported)) {
      process.stderr.write(escapeWorkflowCommands(`dillspec: ${readFileSync(unreported, "utf8")}\n`, process.env));
      process.exitCode ||= 1;
    }
    rmSync(folder, { recursive: true, force: true });
  });
}

function keepUntilReported(failure: string): string {
  if (failure) writeFile(inSharedFolder(UNREPORTED), failure);
  return failure;
}

/** Fails a scenario for the build. Each does, as a failed `BeforeAll` hook would leave the reports empty. */
export function reportFailedBuild(failure: string): never {
  rmSync(inSharedFolder(UNREPORTED), { force: true });
  throw new BuildError(failure);
}

/** How many runs had a worker with this ID: a program may call `runCucumber` many times. */
function countEarlierRuns(id: string): number {
  let count = 0;
  while (existsSync(inSharedFolder(`run-${count}-worker-${id}`))) count++;
  writeFile(inSharedFolder(`run-${count}-worker-${id}`), "", { flag: "wx" });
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
  const result = inSharedFolder(`run-${countEarlierRuns(id)}-result`);
  if (id === "0") {
    writeFile(`${result}.new`, keepUntilReported(await build()), { flag: "wx" });
    renameSync(`${result}.new`, result);
  }
  while (!existsSync(result)) {
    if (isMainThread && !process.connected) return "The run ended before the build did.";
    await setTimeout(POLL_MS);
  }
  return readFileSync(result, "utf8");
}
