// Node joins a child's streams with sockets, on which Linux refuses `> /dev/stderr` and `cat /dev/stdin`, and it
// cannot give two streams one pipe. So commands get real pipes, made here.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { constants, existsSync, mkdtempSync, openSync, rmSync } from "node:fs";
import { open } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { isMainThread } from "node:worker_threads";

/** Two file descriptors: ours goes to a `net.Socket`; the child's is closed with `closeSync` once it has started. */
export interface Pipe {
  readonly ours: number;
  readonly childs: number;
}

/** Makes `count` pipes, whose paths are valid until `use` has finished. */
type PipeMaker = (count: number, use: (paths: string[]) => Promise<Pipe[]>) => Promise<Pipe[]>;

const READ = constants.O_RDONLY | constants.O_NONBLOCK;
const WRITE = constants.O_WRONLY;
const BATCH = 16;

/** Borrows the pipes of a shell pipeline. Unlike a named pipe, these can be opened after their writer has gone. */
const anonymousPipes: PipeMaker = async (count, use) => {
  // Each stage keeps its pipe as descriptor 5, prints its process id, and waits for the shell's input to close.
  const hold = 'hold() { exec 5<&0; read -r pid rest </proc/self/stat; echo "$pid" >&4; read -r rest <&3; }';
  const script = `exec 3<&0 4>&1; ${hold}; :${" | hold".repeat(count)}`;
  const shell = spawn("/bin/sh", ["-c", script], { stdio: ["pipe", "pipe", "ignore"], env: {} });
  await once(shell, "spawn");
  try {
    let printed = "";
    for await (const chunk of shell.stdout) {
      printed += String(chunk);
      const pids = printed.split("\n").slice(0, -1);
      if (pids.length === count) return await use(pids.map((pid) => `/proc/${pid}/fd/5`));
    }
    throw new Error("The shell that makes pipes ended early.");
  } finally {
    shell.stdin.destroy();
  }
};

/** For systems with no `/proc`. */
export const namedPipes: PipeMaker = async (count, use) => {
  const folder = mkdtempSync(path.join(tmpdir(), "dillspec-pipes-"));
  try {
    const paths = Array.from({ length: count }, (_, index) => path.join(folder, String(index)));
    execFileSync("mkfifo", paths);
    return await use(paths);
  } finally {
    rmSync(folder, { recursive: true });
  }
};

/** A worker thread closes what `openSync` gave it when it ends, even if a socket has closed it since. */
async function openForSocket(file: string, flags: number): Promise<number> {
  if (isMainThread) return openSync(file, flags);
  const handle = await open(file, flags);
  const { fd } = handle;
  const key = Object.getOwnPropertySymbols(handle).find(({ description }) => description === "kHandle");
  const native = key && (Reflect.get(handle, key) as { releaseFD?(): void });
  if (!native?.releaseFD) throw new Error(`Node ${process.version} cannot hand a pipe to a socket in a worker thread.`);
  native.releaseFD();
  return fd;
}

/** Opens pipes that a child will write to, or read from. */
export function openPipes(use: "output" | "input", count: number, make?: PipeMaker): Promise<Pipe[]> {
  // The reading end comes first: opening the other end waits for it.
  const openEnds = async (file: string): Promise<Pipe> =>
    use === "output"
      ? { ours: await openForSocket(file, READ), childs: openSync(file, WRITE) }
      : { childs: openSync(file, READ), ours: await openForSocket(file, WRITE) };
  make ??= existsSync("/proc/self/stat") ? anonymousPipes : namedPipes;
  return make(count, (paths) => Promise.all(paths.map(openEnds)));
}

const spare: Pipe[] = [];

/** A new pipe. Nearly every command needs one for its output, so those are made in batches. */
export async function takePipe(use: "output" | "input"): Promise<Pipe> {
  const stock = use === "output" ? spare : [];
  if (stock.length === 0) stock.push(...(await openPipes(use, use === "output" ? BATCH : 1)));
  return stock.pop() as Pipe;
}
