import { spawnSync } from "node:child_process";
import path from "node:path";
import { WorkspaceError } from "../workspace-error";
import type { Exit, ProcessTree } from "./process";

/** By its full path, since Windows looks for a bare name in the current directory first. */
function runSystemTool(name: string, ...args: string[]): { status: number | null; stdout: string | null } {
  const file = path.join(process.env.SystemRoot ?? process.env.SYSTEMROOT ?? "C:\\Windows", "System32", name);
  return spawnSync(file, args, { encoding: "latin1", windowsHide: true });
}

/** The tree of `pid`, from the top down, in a table with a row of two ids for each process: its parent's and its own. */
export function treeIn(table: string, pid: number): number[] {
  const rows = [...table.replaceAll("\0", "").matchAll(/^\s*(\d+) +(\d+)/gm)].map(([, parent, id]) => ({
    parent: Number(parent),
    id: Number(id),
  }));
  const tree = new Set([pid]);
  for (const member of tree) for (const { parent, id } of rows) if (parent === member) tree.add(id);
  return [...tree];
}

/** Only Wine has a `taskkill` with no `/T`. Windows itself keeps the ids of dead parents, which could name strangers. */
const INVALID_ARGUMENT = 1;

function killTree(pid: number): void {
  const { status } = runSystemTool("taskkill.exe", "/F", "/T", "/PID", String(pid));
  if (status === 0) return;
  const table =
    status === INVALID_ARGUMENT &&
    runSystemTool("wbem\\wmic.exe", "process", "get", "ParentProcessId,ProcessId").stdout;
  for (const member of treeIn(table || "", pid)) {
    try {
      process.kill(member);
    } catch {
      // It ended meanwhile.
    }
  }
}

/** A process and its descendants, for as long as it lives. Windows has no signals, and can only end them. */
export class WindowsTree implements ProcessTree {
  private hasLeaderExited = false;
  private endedBy: NodeJS.Signals | undefined;

  constructor(private readonly leader: number) {}

  /** Forgets the process, whose id may be given to a stranger, and says how it ended. */
  leaderExited(status: number): Exit {
    this.hasLeaderExited = true;
    // A process that is ended gets status 1. Any other is its own.
    return this.endedBy && status !== 0 ? { signal: this.endedBy } : { status };
  }

  /** The first process is often only the cmd.exe that runs a shim, so this too ends the whole tree. */
  signalLeader(signal: NodeJS.Signals): boolean {
    this.signalAll(signal);
    return !this.hasLeaderExited;
  }

  signalAll(signal: NodeJS.Signals): void {
    if (signal !== "SIGTERM" && signal !== "SIGKILL") {
      throw new WorkspaceError(`Windows cannot send ${signal}. It can only end a command, which TERM and KILL do.`);
    }
    if (this.hasLeaderExited || this.endedBy) return;
    this.endedBy = signal;
    killTree(this.leader);
  }

  kill(): void {
    this.signalAll("SIGKILL");
  }
}
