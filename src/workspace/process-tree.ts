import { readdirSync, readFileSync } from "node:fs";
import { MARK_PREFIX, MARK_VARIABLE, unwatch, watch } from "./watchdog";

let count = 0;

/** Says whether there was anything to signal. */
function send(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}

function readProc(file: string): string {
  try {
    return readFileSync(`/proc/${file}`, "latin1");
  } catch {
    return "";
  }
}

/** The processes that have started since `first`; none on a system with no `/proc`. */
function processesSince(first: number): number[] {
  const newest = Number(readProc("loadavg").split(" ")[4]);
  if (Number.isNaN(newest) || newest === first) return [];
  const isSince = (pid: number): boolean => pid > first || (newest < first && pid <= newest);
  return readdirSync("/proc").map(Number).filter(isSince);
}

/** A command's process and all that it starts: its process group and, on Linux, the daemons that left the group. */
export class ProcessTree {
  private readonly mark = `${MARK_PREFIX}-${++count}.`;
  private leader: number | undefined;
  private group: number | undefined;

  /** To be added to the command's environment. */
  readonly variables: Readonly<Record<string, string>> = { [MARK_VARIABLE]: this.mark };

  constructor() {
    watch(this.mark);
  }

  /** Takes charge of a process that leads a new group. */
  adopt(pid: number): void {
    this.leader = this.group = pid;
    watch(this.mark, pid);
  }

  /** Forgets the group if it is empty, since its number may be given to a stranger. */
  leaderExited(): void {
    if (this.group === undefined || send(-this.group, 0)) return;
    this.group = undefined;
    watch(this.mark);
  }

  /** Signals the whole group, as a terminal does on Ctrl-C. */
  signal(signal: NodeJS.Signals): void {
    if (this.group !== undefined) send(-this.group, signal);
  }

  /** Ends every process at once. */
  kill(): void {
    this.signal("SIGKILL");
    const killed = new Set<number>();
    // One of them may start another between the listing and the signal.
    for (let before = -1; this.leader !== undefined && killed.size > before;) {
      before = killed.size;
      for (const pid of processesSince(this.leader)) {
        if (readProc(`${pid}/environ`).includes(this.mark) && send(pid, "SIGKILL")) killed.add(pid);
      }
    }
    this.leader = this.group = undefined;
    unwatch(this.mark);
  }
}
