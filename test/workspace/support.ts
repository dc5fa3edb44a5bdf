import { spawnSync } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { Workspace } from "../../src/workspace";

/** Gives each test of the enclosing `describe` a new workspace. */
export function eachWorkspace() {
  let workspace: Workspace;
  beforeEach(() => (workspace = new Workspace()));
  afterEach(() => workspace.close());
  return () => workspace;
}

/** The message of a promise that must reject. */
export const rejection = (promise: Promise<unknown>) =>
  promise.then(
    () => Promise.reject(new Error("It did not reject.")),
    (error: Error) => error.message,
  );

/** A zombie has ended, though nothing has collected it yet. */
export const isAlive = (pid: string) =>
  /^\s*[^Z\s]/.test(spawnSync("ps", ["-o", "stat=", "-p", pid]).stdout.toString());

/** Resolves once `holds`; Mocha's timeout is the failure. */
export async function until(holds: () => boolean) {
  while (!holds()) await setTimeout(20, undefined, { ref: false });
}

/** Waits for the processes whose ids are in `text`, which must name `count` of them, to be gone. */
export async function allEnd(text: string, count: number) {
  const pids = text.match(/^\d+$/gm) ?? [];
  if (pids.length !== count) throw new Error(`Expected ${count} process ids in: ${text}`);
  await until(() => !pids.some(isAlive));
}

/** Shell lines that start processes which try to survive, and print their ids and the shell's. */
export const STUBBORN = [
  "(trap '' TERM; exec sleep 120) & echo $!",
  // Only on Linux is a process found after it has left the group.
  `${process.platform === "linux" ? "setsid " : ""}sleep 120 & echo $!`,
  "echo $$",
].join("\n");
