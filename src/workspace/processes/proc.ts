// What Linux tells of other processes. On a system with no `/proc` there are none to be seen.
import { existsSync, readdirSync, readFileSync } from "node:fs";

/** Up to this many ids are tried one by one, which costs less than listing every process. */
const MOST_TRIED_IDS = 32;

/** Empty if the process has gone. */
function readProc(file: string): string {
  try {
    return readFileSync(`/proc/${file}`, "utf8");
  } catch {
    return "";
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
  const newest = Number(readProc("loadavg").split(" ")[4]);
  if (Number.isNaN(newest)) return [];
  if (newest >= first && newest - first <= MOST_TRIED_IDS) {
    const ids = Array.from({ length: newest - first }, (_, index) => first + 1 + index);
    return ids.filter((id) => existsSync(`/proc/${id}`));
  }
  return idsIn("").filter((id) => id > first || (newest < first && id <= newest));
}

/** Whether a process started with `text` in its environment. */
export const environmentHolds = (id: number, text: string): boolean => readProc(`${id}/environ`).includes(text);

function statusOf(folder: string): { state: string | undefined; session: number } {
  const line = readProc(`${folder}/stat`);
  // The program's name comes before, in brackets, and may hold anything.
  const [state, , , session] = line.slice(line.lastIndexOf(")") + 2).split(" ");
  return { state, session: Number(session) };
}

/** Whether any thread in the session that `leader` leads is at work, or only waits for a processor or the disk. */
export function isSessionBusy(leader: number): boolean {
  return [leader, ...processesSince(leader).filter((id) => statusOf(String(id)).session === leader)].some((id) =>
    idsIn(`${id}/task`).some((thread) => ["R", "D"].includes(statusOf(`${id}/task/${thread}`).state ?? "")),
  );
}
