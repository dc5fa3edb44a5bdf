// What Linux tells of other processes. On a system with no `/proc` there are none to be seen.
import { existsSync, openSync, readdirSync, readFileSync, readSync } from "node:fs";
import type { ThreadActivity } from "./process";

/** Up to this many ids are tried one by one, which costs less than listing every process. */
const MOST_TRIED_IDS = 32;

let isThere: boolean | undefined;

/** Whether this system has Linux's `/proc`. */
export const hasProc = (): boolean => (isThere ??= process.platform === "linux" && existsSync("/proc/self/stat"));

/** Empty if the process has gone. */
function readProc(file: string): string {
  try {
    return readFileSync(`/proc/${file}`, "utf8");
  } catch {
    return "";
  }
}

const keptOpen = new Map<string, number>();
let buffer: Buffer | undefined;

/** As `readProc`, for a file that every command reads. It stays open, and the kernel writes it anew for each read. */
export function rereadProc(file: "loadavg" | "self/status"): string {
  try {
    const descriptor = keptOpen.get(file) ?? openSync(`/proc/${file}`, "r");
    keptOpen.set(file, descriptor);
    buffer ??= Buffer.allocUnsafe(64 * 1024);
    return buffer.toString("latin1", 0, readSync(descriptor, buffer, 0, buffer.length, 0));
  } catch {
    return readProc(file);
  }
}

function idsIn(folder: string): number[] {
  try {
    return readdirSync(`/proc/${folder}`).map(Number);
  } catch {
    return [];
  }
}

/** The processes that have started since `first`, and perhaps some of their threads. */
export function processesSince(first: number): number[] {
  const newest = Number(rereadProc("loadavg").split(" ")[4]);
  if (Number.isNaN(newest)) return [];
  if (newest >= first && newest - first <= MOST_TRIED_IDS) {
    const ids = Array.from({ length: newest - first }, (_, index) => first + 1 + index);
    return ids.filter((id) => existsSync(`/proc/${id}`));
  }
  return idsIn("").filter((id) => id > first || (newest < first && id <= newest));
}

/** Whether a process started with `text` in its environment. */
export const environmentHolds = (id: number, text: string): boolean => readProc(`${id}/environ`).includes(text);

function statusOf(folder: string): { state: string; session: number; ticks: number } {
  const line = readProc(`${folder}/stat`);
  // The program's name comes before, in brackets, and may hold anything.
  const fields = line.slice(line.lastIndexOf(")") + 2).split(" ");
  return { state: fields[0] ?? "", session: Number(fields[3]), ticks: Number(fields[11]) + Number(fields[12]) };
}

/** Reads a state's letter, as `/proc` and `ps` write it. */
export const stateNamed = (letter: string): ThreadActivity["state"] =>
  letter === "R" ? "runnable" : letter === "D" || letter === "U" ? "waiting for the disk" : "asleep";

function threadsOf(pid: number): ThreadActivity[] {
  return idsIn(`${pid}/task`).flatMap((id) => {
    const { state, ticks } = statusOf(`${pid}/task/${id}`);
    if (["", "Z", "X"].includes(state)) return [];
    const [run = 0, queued = 0] = readProc(`${pid}/task/${id}/schedstat`).split(" ").map(Number);
    // A kernel that was built without schedstat still counts ticks.
    return { id, state: stateNamed(state), secondsRun: run / 1e9 || ticks / 100, secondsQueued: queued / 1e9 };
  });
}

/** The threads in the session that `leader` leads, and in the processes with `mark`. `undefined` if it has exited. */
export function threadsInTree(leader: number, mark?: string): ThreadActivity[] | undefined {
  const own = threadsOf(leader);
  if (own.length === 0) return undefined;
  const isMember = (pid: number): boolean =>
    statusOf(String(pid)).session === leader || (mark !== undefined && environmentHolds(pid, mark));
  const threads = new Map(own.map((thread) => [thread.id, thread]));
  for (const pid of processesSince(leader)) {
    if (!threads.has(pid) && isMember(pid)) for (const thread of threadsOf(pid)) threads.set(thread.id, thread);
  }
  return [...threads.values()];
}

/** Whether any thread in the session that `leader` leads is at work, or only waits for a CPU or the disk. */
export const isSessionBusy = (leader: number): boolean =>
  threadsInTree(leader)?.some(({ state }) => state !== "asleep") ?? false;
