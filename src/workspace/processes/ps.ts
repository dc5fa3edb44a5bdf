import { spawnSync } from "node:child_process";
import { stateNamed } from "./proc";
import type { ThreadActivity } from "./process";

/** The processes of a group, on a POSIX system with no `/proc`. If `ps` cannot run, there are none to be seen. */
export function processesInGroup(group: number): ThreadActivity[] {
  const columns = ["pid=", "pgid=", "state=", "time="].flatMap((column) => ["-o", column]);
  const { stdout } = spawnSync("/bin/ps", ["-A", ...columns], { encoding: "utf8" });
  return (stdout ?? "").split("\n").flatMap((line) => {
    const [pid, pgid, state = "", time = ""] = line.trim().split(/ +/);
    if (Number(pgid) !== group) return [];
    const secondsRun = time.split(/[-:]/).reduce((sum, part) => sum * 60 + Number(part), 0);
    return { id: Number(pid), state: stateNamed(state.charAt(0)), secondsRun, secondsQueued: 0 };
  });
}
