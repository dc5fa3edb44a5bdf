import { spawn, type ChildProcess } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { watchFiles } from "../../common/watch-files";
import { OPTIONS_FILE } from "./options-file";

const CODE = /\.(?:[cm]?[jt]s|[jt]sx)$/;
/** How long after a run the watcher may still tell of a file that the run removed. */
const ECHO_MILLISECONDS = 500;
/** How long a run gets to end by itself, on a signal that the terminal sent to it too. */
const PATIENCE_MILLISECONDS = 500;

export interface WatchRun {
  /** The arguments of each run. */
  readonly args: readonly string[];
  /** The files and folders that were named, which may lie outside the working directory. */
  readonly paths: readonly string[];
  readonly env: NodeJS.ProcessEnv;
}

function contentOf(file: string): string | undefined {
  try {
    return readFileSync(file, "latin1");
  } catch {
    return undefined;
  }
}

/** Tells the user's edits from the files that a run writes, which would otherwise start the next run for ever. */
class EditDetector {
  /** When the last run ended, or `Infinity` while one is going on. */
  idleSince = Infinity;
  private readonly code = new Map<string, string | undefined>();

  isEdit(file: string): boolean {
    const modified = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
    const isAfterRun = Math.max(modified ?? 0, Date.now() - ECHO_MILLISECONDS) > this.idleSince + 1;
    if (!CODE.test(file) && path.basename(file) !== OPTIONS_FILE) return isAfterRun;
    // During a run, code counts too, unless it is as it was: a spec may generate the same file each time.
    const [before, after] = [this.code.get(file), contentOf(file)];
    this.code.set(file, after);
    return isAfterRun || (after !== undefined && after !== before);
  }
}

const isHidden = (file: string): boolean => path.basename(file).startsWith(".") && path.basename(file) !== OPTIONS_FILE;

/** Runs the command in a fresh process, and again after each edit, until a signal ends it. Returns the exit status. */
export async function watchSpecs({ args, paths, env }: WatchRun): Promise<number> {
  const edits = new EditDetector();
  let run: ChildProcess | undefined;
  let afterRun: (() => void) | undefined;

  function start(): void {
    edits.idleSince = Infinity;
    run = spawn(process.execPath, [...process.execArgv, path.join(__dirname, "cli.js"), ...args], {
      stdio: "inherit",
      env,
    });
    run.on("close", () => {
      const next = afterRun;
      run = afterRun = undefined;
      if (next) return next();
      process.stderr.write("\nWaiting for changes. Press Ctrl-C to stop.\n");
      edits.idleSince = Date.now();
    });
  }

  /** Ends the run, if there is one, and then goes on. */
  function endRun(signal: NodeJS.Signals, delay: number, next: () => void): void {
    const child = run;
    if (!child) return next();
    afterRun = next;
    setTimeout(() => child.kill(signal), delay).unref();
    // A spec may listen for the signal, and never end.
    setTimeout(() => child.kill("SIGKILL"), delay + 4 * PATIENCE_MILLISECONDS).unref();
  }

  const watcher = await watchFiles({
    paths: [".", ...paths],
    ignores: isHidden,
    onChange(changed) {
      const [first, ...others] = changed.filter((file) => edits.isEdit(file));
      if (first === undefined) return;
      const name = path.relative(".", first).replaceAll(path.sep, "/");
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
  await new Promise<void>((resolve) => endRun(signal, signal === "SIGINT" ? PATIENCE_MILLISECONDS : 0, resolve));
  await closed;
  // Ctrl-C is how watching ends, and no failure.
  return signal === "SIGINT" ? 0 : 1;
}
