import { existsSync, readFileSync, readSync, writeSync } from "node:fs";
import { constants } from "node:os";
import { PassThrough, Writable, type Readable } from "node:stream";
import type { IPty } from "@lydell/node-pty";
import { Screen, type TerminalSize } from "../terminal/screen";
import { WorkspaceError } from "../workspace-error";
import { PosixTree } from "./posix-tree";
import { isSessionBusy } from "./proc";
import type { Exit, ProcessRequest, RunningProcess } from "./process";

/** A process on a pseudo-terminal. What comes out of its stream is already on its screen. */
export interface TerminalProcess extends RunningProcess {
  readonly screen: Screen;
  /** Whether it is known to be at work, rather than waiting for a key or a timer. Only Linux tells. */
  isBusy(): boolean;
}

/** What node-pty has on POSIX systems, beyond its declarations. Its version is pinned for these. */
interface PosixPty extends IPty {
  readonly fd: number;
  readonly _socket: Readable;
}

const CONTROL_D = "\x04";
const RETRY_MILLISECONDS = 5;

const PTY_NEEDED =
  "A terminal needs the optional dependency @lydell/node-pty, which runs on macOS and on Linux with glibc.";

/**
 * Throws if a process's memory map, which lists its libraries, has musl. node-pty's binary loads there, and then crashes
 * the process at its first spawn.
 */
export function assertNotMusl(mapsFile: string = "/proc/self/maps"): void {
  if (existsSync(mapsFile) && /\/(?:ld-|libc\.)musl-|-musl\/libc\.so/.test(readFileSync(mapsFile, "utf8"))) {
    throw new WorkspaceError(`${PTY_NEEDED} This Node uses musl, as on Alpine. Run the command "interactively".`);
  }
}

function loadPty(): typeof import("@lydell/node-pty") {
  assertNotMusl();
  try {
    return require("@lydell/node-pty") as typeof import("@lydell/node-pty");
  } catch (error) {
    const [cause] = (error as Error).message.split("\n");
    throw new WorkspaceError(`${PTY_NEEDED} It did not load: ${cause}`);
  }
}

/**
 * Reads all that the program prints. Left alone, node-pty drops the end: libuv treats a hang-up as the end of the
 * data, and the terminal is closed with some still unread. So the rest is read just before it closes.
 */
function readAll({ fd, _socket: socket }: PosixPty, onData: (chunk: Buffer) => void): void {
  // One character for each byte, so that no part of a character stays behind in the socket's decoder.
  socket.setEncoding("latin1");
  socket.on("data", (bytes: string) => onData(Buffer.from(bytes, "latin1")));
  const destroy = socket.destroy.bind(socket);
  socket.destroy = (error) => {
    const buffer = Buffer.allocUnsafe(64 * 1024);
    try {
      // The bound is far above what a terminal holds, and stops only a leftover process that never stops printing.
      for (let reads = 0, count; reads < 1024 && !socket.destroyed && (count = readSync(fd, buffer)) > 0; reads++) {
        onData(Buffer.from(buffer.subarray(0, count)));
      }
    } catch {
      // EIO or EAGAIN: there is no more.
    }
    return destroy(error);
  };
}

/** Writes without blocking. node-pty's own way would block this thread for as long as the program does not read. */
function keyboardOf({ fd, _socket: socket }: PosixPty): Writable {
  let isAtLineStart = true;
  function send(bytes: Buffer, done: () => void): void {
    if (socket.destroyed || bytes.length === 0) return done();
    try {
      send(bytes.subarray(writeSync(fd, bytes)), done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return done();
      setTimeout(send, RETRY_MILLISECONDS, bytes, done);
    }
  }
  return new Writable({
    write(bytes: Buffer, _, done) {
      isAtLineStart = /[\r\n]/.test(bytes.toString("latin1", bytes.length - 1));
      send(bytes, () => process.nextTick(done));
    },
    // In the middle of a line, the first Ctrl-D only flushes that line.
    final: (done) => send(Buffer.from(CONTROL_D.repeat(isAtLineStart ? 1 : 2)), done),
  });
}

function exitOf({ exitCode, signal }: { exitCode: number; signal?: number }): Exit {
  const name = Object.entries(constants.signals).find(([, number]) => number === signal)?.[0];
  return name ? { signal: name as NodeJS.Signals } : { status: signal ? 128 + signal : exitCode };
}

/** Starts a process on a pseudo-terminal, and renders what it prints. */
export function startInTerminal(request: ProcessRequest, size: TerminalSize): TerminalProcess {
  if (process.platform === "win32")
    throw new WorkspaceError('Windows cannot run a command in a terminal. Run it "interactively", or use WSL.');
  const { spawn } = loadPty();
  const screen = new Screen(size);
  const tree = new PosixTree();
  const env = Object.entries({ ...request.env, ...tree.variables }).filter(([, value]) => value !== undefined);
  let pty: PosixPty;
  try {
    const options = { cols: size.columns, rows: size.rows, cwd: request.directory, env: Object.fromEntries(env) };
    pty = spawn(request.program, [...request.args], options) as PosixPty;
  } catch (error) {
    tree.kill();
    throw error;
  }
  tree.adopt(pty.pid);

  const [input, output] = [keyboardOf(pty), new PassThrough()];
  readAll(pty, (chunk) => screen.write(chunk, () => output.write(chunk)));
  screen.onReply((reply) => input.writable && input.write(reply));
  const exited = new Promise<Exit>((resolve) => {
    pty.onExit((how) => {
      tree.leaderExited();
      screen.write("", () => {
        output.end();
        resolve(exitOf(how));
      });
    });
  });
  const isBusy = (): boolean => screen.isBehind || isSessionBusy(pty.pid);
  return { input, streams: new Map([["output", output]]), exited, tree, screen, isBusy };
}
