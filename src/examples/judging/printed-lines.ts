// Several results under one statement, or under a run of logs, are the lines that it prints.
import { logOf, type Log } from "./judge";

const linesOf = ({ text }: Log): string[] => text.split("\n").filter((line) => line.trim() !== "");

/** An object that takes several lines may have one result. */
const leastResults = (log: Log): number => (typeof log.args[0] === "string" ? linesOf(log).length : 1);

/** The last of some logs that are enough for so many results. Those before them have no result. */
export function lastLogs(logs: readonly Log[], count: number): Log[] {
  let [first, covered] = [logs.length, 0];
  while (first > 0 && covered < count) covered += leastResults(logs[--first] as Log);
  return logs.slice(first);
}

/** What each of `count` results is about: a whole log if `holds` says that it shows that, and otherwise one line. */
export function splitIntoLines(
  logs: readonly Log[],
  count: number,
  holds: (index: number, log: Log) => boolean,
): Log[] {
  const found: Log[] = [];
  for (const log of logs) {
    const lines = linesOf(log);
    const isWhole =
      lines.length === 1 ||
      (found.length < count && holds(found.length, log)) ||
      (lines.length > 0 && logs.length === count);
    if (isWhole) found.push(log);
    else for (const line of lines) found.push(logOf(line));
  }
  return found;
}
