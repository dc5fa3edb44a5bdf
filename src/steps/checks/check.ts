import type { Fact, NewAttachment } from "../../common/formats/facts";
import type { Match } from "../../common/formats/matches";
import type { StaleStep } from "../../common/formats/update";
import { indent } from "../../common/text";

/** What a check makes of its subject. A check may be tried many times, so all but `holds` is made on demand. */
export interface CheckResult {
  readonly holds: boolean;
  /** Why it does not hold. */
  readonly explain: () => string;
  /** What became of each text that it looked for. */
  readonly matches?: () => readonly Match[];
  /** The update that would make it hold, if one would. */
  readonly update?: () => StaleStep | undefined;
  /** What else it found, for the reports. */
  readonly facts?: () => readonly Fact[];
  /** Notes and warnings for people to read. */
  readonly attachments?: () => readonly NewAttachment[];
  /** Set if more output could undo it, as another digit would undo a match of `port 80`. */
  readonly isUndoable?: boolean;
}

/** The first result that does not hold, or else the last one. Each is made only if those before it hold. */
export function allOf(first: CheckResult, ...others: (() => CheckResult | undefined)[]): CheckResult {
  return others.reduce((result, next) => (result.holds && next()) || result, first);
}

/** A check does not hold. It has no `actual` or `expected`, or Cucumber would print a second diff. */
export class AssertionError extends Error {
  override readonly name = "AssertionError";
  override readonly stack = "";
}

/** A step is written wrongly, or comes at a point where it cannot mean anything. */
export class StepError extends Error {
  override readonly name = "StepError";
  override readonly stack = "";
}

/** A line of a message, with notes indented under it. */
export const withNotes = (head: string, notes: readonly string[]): string =>
  [head, ...notes.map((note) => indent(note))].join("\n");

/** `to` or `not to`. */
export const to = (not: boolean): string => (not ? "not to" : "to");

/** The lines for the first `most` items, and a count of the rest, whose lines are never made. */
export function firstFew<T>(items: readonly T[], most: number, show: (item: T, index: number) => string): string[] {
  return [...items.slice(0, most).map(show), ...(items.length > most ? [`and ${items.length - most} more`] : [])];
}
