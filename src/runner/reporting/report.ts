import { counted } from "../../common/text";
import type { Entry, Incident } from "./entry";

/** All that a run found. */
export interface Report {
  readonly entries: Entry[];
  readonly incidents: Incident[];
  /** Notes on which examples ran. */
  readonly notes: string[];
  readonly counts: Record<Entry["status"], number>;
  readonly seed: number | undefined;
  /** What runs one example again, when its place follows. */
  readonly rerunCommand: string;
  /** The declared names of the examples in each spec file, or `null` if it did not load. Only for a status file. */
  names: Readonly<Record<string, readonly string[] | null>>;
  /** Set if the run fails because it selected no example: the reason. */
  emptyReason?: string;
  /** How many chosen examples `--fail-fast` left out, if any. */
  notRun?: number;
  loadMilliseconds: number;
  runMilliseconds: number;
}

/** Turns a run into one format. Each method returns the text to write. */
export interface Formatter {
  example?(entry: Entry, report: Report): string;
  finish(report: Report): string;
}

/** `6 examples, 3 failures`, and whatever else there is to count. */
export function summaryLine({ entries, counts, incidents }: Report): string {
  const parts = [counted(entries.length, "example"), counted(counts.failed, "failure")];
  if (counts.pending > 0) parts.push(`${counts.pending} pending`);
  if (incidents.length > 0) parts.push(`${counted(incidents.length, "error")} occurred outside of examples`);
  return parts.join(", ");
}

/** Whether the run is to exit with a failure. */
export const hasFailed = ({ counts, incidents, emptyReason }: Report): boolean =>
  counts.failed > 0 || incidents.length > 0 || emptyReason !== undefined;

/** A duration in seconds, to the microsecond. */
export const secondsOf = (milliseconds: number): number => Math.round(milliseconds * 1000) / 1e6;
