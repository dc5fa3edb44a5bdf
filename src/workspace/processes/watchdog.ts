import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { closeSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { MARK_VARIABLE, WATCHDOG_NAME } from "../../common/variables";
import { namingPath } from "../../common/write-file";
import { namelessFile } from "./nameless-file";

/** Begins the mark of each command that this thread starts. */
export const MARK_PREFIX: string = randomUUID();

// The first line of descriptor 3 is the current list: a word for "commands are open", then their process groups.
// The grep of busybox reads a line only up to its first NUL, hence `tr`.
const SCRIPT = `: ${WATCHDOG_NAME}
read -r nothing
read -r latest <&3
mark=$1
set -- $latest
[ $# -gt 0 ] || exit 0
shift
for group; do kill -s KILL -- "-$group"; done
read -r a b c d newest </proc/loadavg || exit 0
for folder in /proc/[0-9]*; do
  pid=\${folder#/proc/}
  [ "$pid" -gt $$ ] || [ "$newest" -lt $$ ] || continue
  tr '\\0' '\\n' <"$folder/environ" | grep -qF "$mark" && kill -s KILL "$pid"
done`;

/** The descriptor of the file that the watchdog will read. */
let list: number | undefined;
let folderOfList = "";
const groups = new Map<string, number | undefined>();

/**
 * One shell for the whole run, in a session of its own. Its input closes however this process ends, Ctrl-C and SIGKILL
 * included, and it then ends what is left. Signal handlers could not do this: worker threads have none.
 */
function startWatchdog(): number {
  // The list is a file that the watchdog reads once, at the end. Sent through its input, each change would wake it.
  const { writer, reader } = namelessFile();
  folderOfList = tmpdir();
  const watchdog = spawn("/bin/sh", ["-c", SCRIPT, WATCHDOG_NAME, `${MARK_VARIABLE}=${MARK_PREFIX}`], {
    cwd: "/",
    detached: true,
    env: { PATH: process.env.PATH },
    stdio: ["pipe", "ignore", "ignore", reader],
  });
  closeSync(reader);
  const startAnotherNextTime = (): void => {
    if (list !== writer) return;
    list = undefined;
    closeSync(writer);
  };
  watchdog.on("error", startAnotherNextTime).on("exit", startAnotherNextTime).unref();
  return writer;
}

function report(): void {
  const descriptor = (list ??= startWatchdog());
  const text = groups.size === 0 ? "\n" : `open ${[...groups.values()].join(" ")}\n`;
  namingPath(folderOfList, () => writeSync(descriptor, text, 0));
}

/** Has the processes with this mark, and those of `group`, ended if this process dies. */
export function watch(mark: string, group?: number): void {
  groups.set(mark, group);
  report();
}

/** Says that no process with this mark is left. */
export function unwatch(mark: string): void {
  if (groups.delete(mark)) report();
}
