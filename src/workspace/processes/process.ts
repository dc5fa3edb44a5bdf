import type { Readable, Writable } from "node:stream";
import type { Channel } from "../output";
import type { Environment } from "../variables";

/** What to start. */
export interface ProcessRequest {
  /** The program as written, which is the name that it sees. */
  readonly program: string;
  /** Where the program was found. */
  readonly file: string;
  readonly args: readonly string[];
  readonly directory: string;
  readonly env: Environment;
  /** Without it, the input is already at its end. */
  readonly openInput: boolean;
  readonly mergeStreams: boolean;
}

/** How a process ended. */
export type Exit = { readonly status: number } | { readonly signal: NodeJS.Signals };

/** What the system tells of one thread. */
export interface ThreadActivity {
  readonly id: number;
  /** A runnable thread is on a CPU, or is queued for one. */
  readonly state: "runnable" | "waiting for the disk" | "asleep";
  readonly secondsRun: number;
  /** The time for which it has waited for a CPU. Only Linux tells. */
  readonly secondsQueued: number;
}

/** What a command has done so far. */
export interface Activity {
  readonly bytesPrinted: number;
  /** Whether it has done something that has yet to show: it has exited, or its screen is still being rendered. */
  readonly isPending: boolean;
  readonly threads: readonly ThreadActivity[];
}

/** A process and all that it starts. */
export interface ProcessTree {
  /** Signals the first process alone, and says whether it was still there. */
  signalLeader(signal: NodeJS.Signals): boolean;
  /** Signals them all, as a terminal does on Ctrl-C. */
  signalAll(signal: NodeJS.Signals): void;
  /** Ends them all at once. */
  kill(): void;
  /** The threads of them all, as far as the system tells. `undefined` once the first process has exited. */
  threads(): readonly ThreadActivity[] | undefined;
}

/** A process that has started. */
export interface RunningProcess {
  readonly input: Writable | undefined;
  /** Either `output`, or `stdout` and `stderr`. They may outlast the process. */
  readonly streams: ReadonlyMap<Channel, Readable>;
  /** Rejects if how it ended can no longer be learnt. */
  readonly exited: Promise<Exit>;
  readonly tree: ProcessTree;
}

/** One way to start processes. It rejects with the system's error if there is no process, and leaves nothing open. */
export type BackEnd = (request: ProcessRequest) => Promise<RunningProcess>;
