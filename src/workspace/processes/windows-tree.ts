import { spawnSync } from "node:child_process";
import { closeSync, existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { copyOfEnvironment } from "../variables";
import { WorkspaceError } from "../workspace-error";
import { namelessFile } from "./nameless-file";
import type { Exit, ProcessTree, ThreadActivity } from "./process";

/** A full path, since Windows looks for a bare name in the current directory first. */
const systemTool = (name: string): string =>
  path.join(copyOfEnvironment(process.env).SYSTEMROOT ?? "C:\\Windows", "System32", name);

/** What Wine's wmic lists: the id of each process, after that of its parent. */
function wineProcessTable(): string {
  const query = ["process", "get", "ParentProcessId,ProcessId"];
  // A pipe would never end: wmic starts services that keep it.
  const { writer, reader } = namelessFile();
  spawnSync(systemTool("wbem/wmic.exe"), query, { stdio: ["ignore", writer, "ignore"] });
  const table = readFileSync(reader, "latin1");
  [writer, reader].forEach(closeSync);
  // It may come as UTF-16.
  return table.replaceAll("\0", "");
}

/**
 * `leader` and its descendants, from the top down. A process goes on naming a dead parent, whose id may since have
 * gone to one of ours. Wine lists the oldest first, so a true child is one that comes after its parent.
 */
export function treeIn(table: string, leader: number): number[] {
  const tree: number[] = [];
  for (const [, parent, id] of table.matchAll(/^(\d+) +(\d+)/gm)) {
    if (Number(id) === leader || tree.includes(Number(parent))) tree.push(Number(id));
  }
  return tree.length > 0 ? tree : [leader];
}

function killTree(pid: number): void {
  const args = ["/F", "/T", "/PID", String(pid)];
  if (spawnSync(systemTool("taskkill.exe"), args, { stdio: "ignore" }).status === 0) return;
  // The taskkill of Wine 8 has no /T.
  for (const member of existsSync(systemTool("wineboot.exe")) ? treeIn(wineProcessTable(), pid) : [pid]) {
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

  /** Forgets the process, whose PID may be reused, and says how it ended. */
  leaderExited(status: number): Exit {
    this.hasLeaderExited = true;
    // A process that is ended gets status 1. One with 0 was done already.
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

  threads(): readonly ThreadActivity[] | undefined {
    return this.hasLeaderExited ? undefined : [];
  }

  kill(): void {
    this.signalAll("SIGKILL");
  }
}
