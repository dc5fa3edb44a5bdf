import { spawn, type ChildProcess, type StdioOptions } from "node:child_process";
import { once } from "node:events";
import { PosixTree } from "./posix-tree";
import type { Exit, ProcessRequest, RunningProcess } from "./process";

/** Starts a process that leads a group of its own, on a POSIX system. */
export async function startGroup(
  { program, file, args, directory, env }: ProcessRequest,
  stdio: StdioOptions,
): Promise<Pick<RunningProcess, "exited" | "tree"> & { readonly child: ChildProcess }> {
  const tree = new PosixTree();
  try {
    const child = spawn(file, args, {
      argv0: program,
      cwd: directory,
      env: { ...env, ...tree.variables },
      stdio,
      detached: true,
    });
    if (child.pid === undefined) throw (await once(child, "error"))[0];
    tree.adopt(child.pid);
    const exited = new Promise<Exit>((resolve) => {
      child.once("exit", (status, signal) => {
        tree.leaderExited();
        resolve(signal ? { signal } : { status: Number(status) });
      });
    });
    return { child, exited, tree };
  } catch (error) {
    tree.kill();
    throw error;
  }
}
