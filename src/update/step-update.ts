import { isDeepStrictEqual } from "node:util";
import type { FileEdit, LeftLine, Replacement, StaleStep } from "../common/formats/update";
import { splitLines } from "../common/line-edits";
import { SkippedUpdate } from "../common/replace-file";
import { counted } from "../common/text";
import { editsFor } from "./edits";
import type { Finding } from "./findings";
import { withReferences } from "./references";
import { StableUpdate } from "./stable-update";

/** What an update of one step changes, and what it leaves. */
export interface StepUpdate {
  readonly edits: readonly FileEdit[];
  readonly left: readonly LeftLine[];
}

const NOTHING: StepUpdate = { edits: [], left: [] };

/** The update that one run of a step asks for. */
function updateOfRun({ source, step, isInOutline }: Finding, stale: StaleStep): StepUpdate {
  if (stale.place === "none") throw new SkippedUpdate(stale.reason);
  if (stale.place === "files") return stale;
  const left = ("left" in stale && stale.left) || [];
  if (left.length > 0 && "replacements" in stale && stale.replacements.every((each) => each.actual === each.expected)) {
    return { edits: [], left };
  }
  if (isInOutline) throw new SkippedUpdate("it is in an outline, whose rows share its text");
  if (source.uri.endsWith(".md")) throw new SkippedUpdate("it is in a Markdown feature");
  const { update, notes } = new StableUpdate(withReferences(stale, step, stale.variables), step, source.data);
  const edits = editsFor(splitLines(source.data), step, update).map((edit, index, all) => ({
    ...edit,
    file: source.uri,
    summary: index === all.length - 1 ? edit.summary.replace(/$/m, () => notes) : edit.summary,
  }));
  return { edits, left };
}

/** The update that all runs of a step agree on. Throws `SkippedUpdate` if it would not be safe to make. */
function agreedUpdate(finding: Finding): StepUpdate {
  const { runs, isInOutline, precedesFailure } = finding;
  const updates = runs.map((stale) => (stale ? updateOfRun(finding, stale) : NOTHING));
  const changesOf = ({ edits }: StepUpdate): unknown => edits.map(({ file, line, added }) => [file, line, added]);
  // Only edits of files get here from an outline, and each of its rows may name other files.
  if (!isInOutline && updates.some((each) => !isDeepStrictEqual(changesOf(each), changesOf(updates[0] ?? NOTHING)))) {
    throw new SkippedUpdate(`its ${runs.length} runs, as a background or in retries, had different output`);
  }
  const edits = updates.flatMap((each) => each.edits);
  if (precedesFailure && edits.length > 0)
    throw new SkippedUpdate("a later step did not pass, so the output may be wrong");
  return { edits, left: updates.flatMap((each) => each.left) };
}

/** The edits for a stale step, or the reason why it stays as it is. */
export function updateOf(finding: Finding): StepUpdate {
  try {
    return agreedUpdate(finding);
  } catch (error) {
    if (!(error instanceof SkippedUpdate)) throw error;
    return { edits: [], left: [{ file: finding.source.uri, line: finding.step.location.line, reason: error.message }] };
  }
}

const FAILURES = /(\d+) fail(?:ure|ed)/;
const PENDING = /(\d+) (?:pending|skip)/;

/** What a count in a text was, and what it is now. */
function countsIn({ expected, actual }: Replacement, count: RegExp): { before: number; now: number } {
  const [before = 0, now = 0] = [expected, actual].map((text) => Number(count.exec(text)?.[1] ?? 0));
  return { before, now };
}

/** A count names no example, but it can tell that more of them fail. */
function riseInFailures(replacement: Replacement): string[] {
  const { before, now } = countsIn(replacement, FAILURES);
  return now > before ? [`${counted(now, "failure")}, where there were ${before}`] : [];
}

/** It can also tell that an example which was meant to fail no longer does, or that one no longer runs. */
function otherChangesOfCounts(replacement: Replacement): string[] {
  const [failures, pending] = [countsIn(replacement, FAILURES), countsIn(replacement, PENDING)];
  return [
    ...(failures.now < failures.before ? [`${counted(failures.now, "failure")}, down from ${failures.before}`] : []),
    ...(pending.now > pending.before ? [`${pending.now} pending, up from ${pending.before}`] : []),
  ];
}

function replacementsOf(stale: StaleStep): readonly Replacement[] {
  if (stale.place === "phrase") return [stale.ending];
  return "replacements" in stale ? stale.replacements : [];
}

const staleRunsOf = ({ runs }: Finding): StaleStep[] => runs.filter((stale) => stale !== undefined);

/** What fails that the step did not expect to. */
export const newFailuresOf = (finding: Finding): string[] =>
  staleRunsOf(finding).flatMap((stale) =>
    stale.place === "table" ? stale.newFailures : replacementsOf(stale).flatMap(riseInFailures),
  );

/** The other changes that the step's update accepts, though they may be regressions. */
export const possibleBugsOf = (finding: Finding): string[] =>
  staleRunsOf(finding).flatMap((stale) => [
    ...(stale.possibleBugs ?? []),
    ...replacementsOf(stale).flatMap(otherChangesOfCounts),
  ]);
