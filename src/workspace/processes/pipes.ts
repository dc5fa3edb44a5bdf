// Node joins a child's streams with sockets, on which Linux refuses `> /dev/stderr` and `cat /dev/stdin`, and it
// cannot give two streams one pipe. So on Linux commands get real pipes, made here.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, constants, openSync } from "node:fs";
import { open } from "node:fs/promises";
import { Socket } from "node:net";
import { isMainThread } from "node:worker_threads";

/** The two ends of a pipe. */
export interface Pipe {
  readonly ourEnd: Socket;
  /** A file descriptor, to be closed with `closeSync` once the child has started. */
  readonly childEnd: number;
}

const READ = constants.O_RDONLY | constants.O_NONBLOCK;
const WRITE = constants.O_WRONLY;
const BATCH = 4;

/** The reading ends of empty pipes that nothing writes to. */
const spare: number[] = [];

/** Borrows the pipes of a shell pipeline. Unlike a named pipe, these can be opened after their writer has gone. */
async function makePipes(): Promise<number[]> {
  // Each stage keeps its pipe as descriptor 5, prints its process id, and waits for the shell's input to close.
  const hold = 'hold() { exec 5<&0 >&-; read -r pid rest </proc/self/stat; echo "$pid" >&4; read -r rest <&3; }';
  const script = `exec 3<&0 4>&1; ${hold}; :${" | hold".repeat(BATCH)}`;
  const shell = spawn("/bin/sh", ["-c", script], { stdio: ["pipe", "pipe", "ignore"], env: {} });
  await once(shell, "spawn");
  try {
    let printed = "";
    for await (const chunk of shell.stdout) {
      printed += String(chunk);
      const pids = printed.split("\n").slice(0, -1);
      if (pids.length === BATCH) return pids.map((pid) => openSync(`/proc/${pid}/fd/5`, READ));
    }
    throw new Error("The shell that makes pipes ended early.");
  } finally {
    shell.stdin.destroy();
  }
}

async function takeSpare(): Promise<number> {
  if (spare.length === 0) spare.push(...(await makePipes()));
  return spare.pop() as number;
}

/** Opening this gives another end of the same pipe. */
const pathOf = (descriptor: number): string => `/proc/self/fd/${descriptor}`;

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

/** A pipe for a child to read. */
export async function inputPipe(): Promise<Pipe> {
  const childEnd = await takeSpare();
  return { childEnd, ourEnd: new Socket({ fd: await openForSocket(pathOf(childEnd), WRITE), readable: false }) };
}

/** A pipe for a child to write to. Making one costs a process, so it serves again once it is empty and has no writer. */
export async function outputPipe(): Promise<Pipe> {
  const kept = await takeSpare();
  const fd = await openForSocket(pathOf(kept), READ);
  const childEnd = openSync(pathOf(kept), WRITE);
  const ourEnd = new Socket({ fd, writable: false });
  ourEnd.once("close", () => (ourEnd.readableEnded ? spare.push(kept) : closeSync(kept)));
  return { childEnd, ourEnd };
}
