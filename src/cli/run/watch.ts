import { spawn, type ChildProcess } from "node:child_process";
import path from "node:path";
import { changeOf, EditDetector } from "../../common/edit-detector";
import { portablePath } from "../../common/paths";
import { watchFiles } from "../../common/watch-files";
import { OPTIONS_FILE } from "./options-file";

/** How long a run gets to end by itself, on a signal that the terminal sent to it too. */
const GRACE_MILLISECONDS = 500;

export interface WatchRun {
  /** The arguments of each run. */
  readonly args: readonly string[];
  /** The files and folders that were named, which may lie outside the working directory. */
  readonly paths: readonly string[];
  readonly env: NodeJS.ProcessEnv;
}

const isHidden = (file: string): boolean => path.basename(file).startsWith(".") && path.basename(file) !== OPTIONS_FILE;

/** Runs the command in a fresh process, and again after each edit, until a signal ends it. Returns the exit status. */
export async function watchSpecs({ args, paths, env }: WatchRun): Promise<number> {
  const edits = new EditDetector();
  let run: ChildProcess | undefined;
  let afterRun: (() => void) | undefined;

  function start(): void {
    edits.enter("running");
    run = spawn(process.execPath, [...process.execArgv, path.join(__dirname, "cli.js"), ...args], {
      stdio: "inherit",
      env,
    });
    run.on("close", () => {
      const next = afterRun;
      run = afterRun = undefined;
      if (next) return next();
      edits.enter("idle");
      process.stderr.write("\nWaiting for changes. Press Ctrl-C to stop.\n");
    });
  }

  /** Ends the run, if there is one, and then goes on. */
  function endRun(signal: NodeJS.Signals, delay: number, next: () => void): void {
    const child = run;
    if (!child) return next();
    afterRun = next;
    setTimeout(() => child.kill(signal), delay).unref();
    // A spec may listen for the signal, and never end.
    setTimeout(() => child.kill("SIGKILL"), delay + 4 * GRACE_MILLISECONDS).unref();
  }

  const watcher = await watchFiles({
    paths: [".", ...paths],
    ignores: isHidden,
    onChange(changed) {
      const uris = changed.map((file) => portablePath(".", file));
      const [name, ...others] = uris.filter((uri) => edits.isEdit(changeOf(uri)));
      if (name === undefined) return;
      endRun("SIGTERM", 0, () => {
        process.stderr.write(`\n${name}${others.length > 0 ? ` and ${others.length} more` : ""} changed.\n\n`);
        start();
      });
    },
  });
  start();
  const signal = await new Promise<NodeJS.Signals>((resolve) => {
    for (const each of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(each, resolve);
  });
  const closed = watcher.close();
  await new Promise<void>((resolve) => endRun(signal, signal === "SIGINT" ? GRACE_MILLISECONDS : 0, resolve));
  await closed;
  // Ctrl-C is how watching ends, and no failure.
  return signal === "SIGINT" ? 0 : 1;
}
