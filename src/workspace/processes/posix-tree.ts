import { MARK_VARIABLE } from "../../common/variables";
import { environmentHolds, hasProc, processesSince, threadsInTree } from "./proc";
import type { ProcessTree, ThreadActivity } from "./process";
import { processesInGroup } from "./ps";
import { MARK_PREFIX, unwatch, watch } from "./watchdog";

let count = 0;

/** Says whether there was anything to signal. */
function send(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}

/** A process group and, where there is a `/proc`, the daemons that left it. Make it before its first process. */
export class PosixTree implements ProcessTree {
  private readonly mark = `${MARK_PREFIX}-${++count}.`;
  private leader: number | undefined;
  private group: number | undefined;
  private hasLeaderExited = false;

  /** To be added to the process's environment. */
  readonly variables: Readonly<Record<string, string>> = { [MARK_VARIABLE]: this.mark };

  constructor() {
    watch(this.mark);
  }

  /** Takes charge of a process that leads a new group. */
  adopt(pid: number): void {
    this.leader = this.group = pid;
    watch(this.mark, pid);
  }

  /** Forgets the group if it is empty, since its ID may be reused. */
  leaderExited(): void {
    this.hasLeaderExited = true;
    if (this.group === undefined || send(-this.group, 0)) return;
    this.group = undefined;
    watch(this.mark);
  }

  signalLeader(signal: NodeJS.Signals): boolean {
    return this.leader !== undefined && !this.hasLeaderExited && send(this.leader, signal);
  }

  signalAll(signal: NodeJS.Signals): void {
    // A terminal's process makes its group itself, and may not have come that far.
    if (this.group !== undefined && !send(-this.group, signal)) this.signalLeader(signal);
  }

  threads(): readonly ThreadActivity[] | undefined {
    if (this.leader === undefined || this.hasLeaderExited) return undefined;
    return hasProc() ? threadsInTree(this.leader, this.mark) : processesInGroup(this.leader);
  }

  kill(): void {
    this.signalAll("SIGKILL");
    const killed = new Set<number>();
    // One of them may start another between the listing and the signal.
    for (let before = -1; this.leader !== undefined && killed.size > before;) {
      before = killed.size;
      for (const pid of processesSince(this.leader)) {
        if (environmentHolds(pid, this.mark) && send(pid, "SIGKILL")) killed.add(pid);
      }
    }
    this.leader = this.group = undefined;
    unwatch(this.mark);
  }
}
