import type * as ChildProcess from "node:child_process";
import { closeSync, fstatSync, openSync, readSync, unlinkSync } from "node:fs";
import type * as Os from "node:os";
import path from "node:path";
import type { Readable } from "node:stream";
import { WATCHDOG_NAME } from "../../common/variables";
import { STDERR, STDOUT, writeAll } from "../reporting/output";
import { MESSAGES, type Assignment, type Envelope, type Message } from "./protocol";

const CHUNK_BYTES = 2 ** 20;

const childProcess = (): typeof ChildProcess => require("node:child_process") as typeof ChildProcess;

/** Some of what a spec printed, and where it belongs. */
export interface Output {
  readonly type: "output";
  readonly descriptor: number;
  readonly bytes: Buffer;
}

/** How a process ended: one of the two is set. */
export interface Exit {
  readonly status: number | null;
  readonly signal: NodeJS.Signals | null;
}

/** An open file with no name, so that nothing is left behind however the run ends. */
function openScratchFile(): number {
  const folder = (require("node:os") as typeof Os).tmpdir();
  const name = path.join(folder, `dillspec-${process.pid}-${Math.random().toString(36).slice(2)}`);
  const descriptor = openSync(name, "ax+", 0o600);
  unlinkSync(name);
  return descriptor;
}

/** Holds one of a worker's output streams. With a pipe, nothing would tell which example had printed what. */
class Capture {
  readonly file = openScratchFile();
  private position = 0;

  constructor(private readonly descriptor: number) {}

  /** What has not been read yet, up to a length of the file. */
  *upTo(length: number = fstatSync(this.file).size): Generator<Output> {
    // Opening /dev/stdout to write empties the file.
    if (length < this.position) this.position = 0;
    while (this.position < length) {
      const bytes = Buffer.alloc(Math.min(length - this.position, CHUNK_BYTES));
      const count = readSync(this.file, bytes, 0, bytes.length, this.position);
      this.position += bytes.length;
      yield { type: "output", descriptor: this.descriptor, bytes: bytes.subarray(0, count) };
    }
  }
}

function isOneFile(left: number, right: number): boolean {
  const [a, b] = [fstatSync(left), fstatSync(right)];
  return a.ino !== 0 && a.ino === b.ino && a.dev === b.dev;
}

/**
 * The processes that one has started, and theirs. On Windows, Node itself ends those with their parent. A workspace's
 * watchdog is left out: it outlives its parent in order to end the processes that have no parent here any more.
 */
function descendantsOf(pid: number): number[] {
  if (process.platform === "win32") return [];
  const table =
    childProcess().spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid=", "-o", "args="], {
      encoding: "utf8",
      maxBuffer: Infinity,
    }).stdout ?? "";
  const rows = [...table.matchAll(/^ *(\d+) +(\d+) (.*)/gm)]
    .filter((row) => !row[3]?.includes(WATCHDOG_NAME))
    .map((row) => ({ id: Number(row[1]), parent: Number(row[2]) }));
  const found = new Set([pid]);
  for (const each of found) for (const { id, parent } of rows) if (parent === each) found.add(id);
  return [...found].slice(1);
}

export interface WorkerListener {
  /** Default: that of this process. */
  readonly env: NodeJS.ProcessEnv | undefined;
  /** Whether all that specs print goes to standard error. */
  readonly keepsStdoutClean: boolean;
  onEvent(message: Message | Output): void;
}

/** A process that runs one spec file. */
export class WorkerProcess {
  /** Settles when the process has ended and all its messages have been delivered. */
  readonly exit: Promise<Exit>;
  private readonly child: ChildProcess.ChildProcess;
  private readonly assignmentFile = openScratchFile();

  constructor(assignment: Assignment, listener: WorkerListener) {
    writeAll(this.assignmentFile, `${JSON.stringify(assignment)}\n`);
    // Streams that end up in one place share a capture, which keeps their order.
    const stderr = new Capture(STDERR);
    const stdout = listener.keepsStdoutClean || isOneFile(STDOUT, STDERR) ? stderr : new Capture(STDOUT);
    const captures = [...new Set([stdout, stderr])];
    const forwardOutput = ([outLength, errorLength]: readonly number[]): void => {
      if (stdout !== stderr) for (const output of stdout.upTo(outLength)) listener.onEvent(output);
      for (const output of stderr.upTo(errorLength)) listener.onEvent(output);
    };

    const args = [...process.execArgv, path.join(__dirname, "worker.js")];
    this.child = childProcess().spawn(process.execPath, args, {
      env: listener.env,
      stdio: ["ignore", stdout.file, stderr.file, "pipe", this.assignmentFile],
    });
    this.exit = new Promise((resolve, reject) => {
      let partial = "";
      this.child.on("error", reject);
      (this.child.stdio[MESSAGES] as Readable).setEncoding("utf8").on("data", (text: string) => {
        const lines = text.split("\n");
        lines[0] = partial + lines[0];
        partial = lines.pop() ?? "";
        for (const line of lines) {
          const { message, printed } = JSON.parse(line) as Envelope;
          forwardOutput(printed);
          listener.onEvent(message);
        }
      });
      this.child.on("close", (status, signal) => {
        forwardOutput([]);
        for (const file of [this.assignmentFile, ...captures.map((each) => each.file)]) closeSync(file);
        resolve({ status, signal });
      });
    });
  }

  private get isRunning(): boolean {
    return this.child.exitCode === null && this.child.signalCode === null;
  }

  /** Lets the running example and the after-hooks finish, and starts no other. */
  askToStop(): void {
    if (this.isRunning) writeAll(this.assignmentFile, ".");
  }

  /** Ends the process at once, with all that it started: no hook of its own will do that now. */
  kill(): void {
    if (!this.isRunning || this.child.pid === undefined) return;
    const descendants = descendantsOf(this.child.pid);
    this.child.kill("SIGKILL");
    for (const pid of descendants) {
      try {
        process.kill(pid, "SIGKILL");
      } catch {
        // It has ended since.
      }
    }
  }
}
