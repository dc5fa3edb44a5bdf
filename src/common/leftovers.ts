import { lstatSync, readdirSync, readFileSync, readlinkSync, unlinkSync } from "node:fs";
import { hostname } from "node:os";
import path from "node:path";

// A process that is killed cannot clean up, so it marks what it makes as its own, and a later process removes that.

const DRAFT = /^\.dillspec-(\w+-\d+)-[\da-f-]{36}$/;

let scope: string | undefined;

function pidNamespace(): string {
  try {
    return readlinkSync("/proc/self/ns/pid");
  } catch {
    return "";
  }
}

/** Six characters for the machine and the container. A PID tells nothing in another that shares the folder. */
function pidScope(): string {
  // Not with node:crypto, which takes milliseconds to load.
  const hash = (text: string): number => Buffer.from(text).reduce((sum, byte) => (sum * 257 + byte) % 36 ** 6, 0);
  return (scope ??= hash(hostname() + pidNamespace())
    .toString(36)
    .padStart(6, "0"));
}

/** Identifies this process as the owner of a file. */
export const ownerId = (): string => `${pidScope()}-${process.pid}`;

/** A zombie still takes signals, and stays for good in a container whose first process reaps no orphans. */
const isZombie = (pid: number): boolean =>
  process.platform === "linux" && /^State:\s+Z/m.test(readFileSync(`/proc/${pid}/status`, "utf8"));

/** Whether `owner` is the ID of a process that is known to have exited. */
function hasExited(owner: string | undefined): boolean {
  const [, ownersScope, pid] = /^(\w+)-([1-9]\d{0,8})$/.exec(owner ?? "") ?? [];
  try {
    // For a process that is gone, `kill` throws.
    return ownersScope === pidScope() && process.kill(Number(pid), 0) && isZombie(Number(pid));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

/** Cleaning up never fails a run: another may be removing the same thing, or the folder may be read-only. */
function ignoringSystemErrors(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
  }
}

/** A kind of thing that an interrupted run may leave behind. */
export interface LeftoverKind {
  /** What its name looks like. */
  readonly name: RegExp;
  /** The `ownerId` that it is marked with, if any. */
  ownerOf(file: string): string | undefined;
  remove(file: string): void;
}

const swept = new Set<string>();

/** Removes each such entry of `folder` that is this user's and whose owner has exited. A process looks only once. */
export function removeLeftovers(folder: string, kind: LeftoverKind): void {
  const key = `${kind.name.source} ${folder}`;
  if (swept.has(key)) return;
  swept.add(key);
  const removeIfLeftover = (file: string): void => {
    const stats = lstatSync(file);
    const isThisUsers = !stats.isSymbolicLink() && stats.uid === (process.getuid?.() ?? stats.uid);
    if (isThisUsers && hasExited(kind.ownerOf(file))) kind.remove(file);
  };
  ignoringSystemErrors(() => {
    for (const name of readdirSync(folder).filter((each) => kind.name.test(each))) {
      ignoringSystemErrors(() => removeIfLeftover(path.join(folder, name)));
    }
  });
}

/** Removes the drafts that interrupted runs left in `folder`. */
export const removeLeftoverDrafts = (folder: string): void =>
  removeLeftovers(folder, { name: DRAFT, ownerOf: (file) => DRAFT.exec(path.basename(file))?.[1], remove: unlinkSync });

/** A path at which to write the new text of `file`, to rename it when complete. Leftover drafts there are removed. */
export function draftBeside(file: string): string {
  const folder = path.dirname(file);
  removeLeftoverDrafts(folder);
  return path.join(folder, `.dillspec-${ownerId()}-${crypto.randomUUID()}`);
}
