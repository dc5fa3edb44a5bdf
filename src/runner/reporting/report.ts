import { counted } from "../../matchers/printing/phrases";
import type { Result } from "../running/run-example";
import type { Problem } from "./problem";

/** An example's result, with its errors put into words. */
export interface Entry extends Omit<Result, "errors"> {
  readonly problems: readonly Problem[];
}

/** Errors that belong to no example. */
export interface Incident {
  /** A whole sentence: "An error occurred while loading ./jar.spec.ts." */
  readonly heading: string;
  readonly problems: readonly Problem[];
}

/** All that a run found. */
export interface Report {
  readonly entries: Entry[];
  readonly incidents: Incident[];
  /** Remarks on which examples ran. */
  readonly notes: string[];
  readonly counts: Record<Result["status"], number>;
  readonly seed: number | undefined;
  /** Set if the run fails because it selected no example: the reason. */
  emptiness?: string;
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

export const hasFailed = ({ counts, incidents, emptiness }: Report): boolean =>
  counts.failed > 0 || incidents.length > 0 || emptiness !== undefined;

/** A duration in seconds, to the microsecond. */
export const secondsOf = (milliseconds: number): number => Math.round(milliseconds * 1000) / 1e6;
