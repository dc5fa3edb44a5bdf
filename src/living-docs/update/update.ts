import type * as messages from "@cucumber/messages";
import { realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { StaleStep } from "../../common/formats/update";
import { counted } from "../site/status";
import { editsFor, LeftAlone, splitLines, type Edit } from "./edits";
import type { Finding, Findings } from "./findings";
import { replaceFile } from "./replace-file";

/** What in a text is sure to differ in the next run. */
function fleetingPart(text: string): string | undefined {
  if (text.includes(path.join(realpathSync.native(tmpdir()), "dillspec-"))) return "the scenario's temporary folder";
  return /^Finished in [\d.]+ ?s/m.test(text) ? "the time that a run took" : undefined;
}

/** The one update that all runs of a step ask for. Throws `LeftAlone` if it would not be safe to make. */
function agreedUpdate({ source, isInOutline, runs, precedesFailure }: Finding): StaleStep {
  const [first] = runs;
  if (isInOutline) throw new LeftAlone("it is in an outline, whose rows share its text");
  if (source.uri.endsWith(".md")) throw new LeftAlone("it is in a Markdown feature");
  if (!first || runs.some((run) => !isDeepStrictEqual(run, first))) {
    throw new LeftAlone(`its ${runs.length} runs, as a background or in retries, had different output`);
  }
  if (precedesFailure) throw new LeftAlone("a later step did not pass, so the output may be wrong");
  const fleeting = first.replacements.map(({ actual }) => fleetingPart(actual)).find(Boolean);
  if (fleeting) throw new LeftAlone(`the output holds ${fleeting}, which the next run will not repeat`);
  return first;
}

function reasonOf(error: unknown): string {
  if (error instanceof LeftAlone) return error.message;
  throw error;
}

interface Outcome {
  readonly updated: string[];
  readonly left: string[];
}

/** Rewrites one file. The places that it lists are those in the file as it then is. */
function updateFile({ uri, data }: messages.Source, findings: readonly Finding[], cwd: string): Outcome {
  const lines = splitLines(data);
  const [edits, reasons] = [[] as Edit[], new Map<Finding, string>()];
  for (const finding of findings) {
    try {
      edits.push(...editsFor(lines, finding.step, agreedUpdate(finding)));
    } catch (error) {
      reasons.set(finding, reasonOf(error));
    }
  }
  const edited = edits.reduceRight(
    (all, { start, removed, added }) => [...all.slice(0, start), ...added, ...all.slice(start + removed)],
    lines,
  );
  try {
    if (edits.length > 0) replaceFile(path.resolve(cwd, uri), data, edited.join(""));
  } catch (error) {
    edits.length = 0;
    for (const finding of findings) reasons.set(finding, reasons.get(finding) ?? reasonOf(error));
  }
  const place = (index: number): string =>
    `${uri}:${edits.reduce((line, edit) => line + (edit.start < index ? edit.added.length - edit.removed : 0), index + 1)}`;
  return {
    updated: edits.map(({ start, summary }) => `  ${place(start)}: ${summary}\n`),
    left: [...reasons].map(([{ step }, reason]) => `  ${place(step.location.line - 1)}: ${reason}\n`),
  };
}

/** Rewrites the stale checks that a run found, and returns an account of it for the user. */
export function updateFeatures({ stale, hasOtherFailures }: Findings, cwd: string): string {
  const outcomes = [...new Set(stale.map(({ source }) => source))].map((file) =>
    updateFile(
      file,
      stale.filter(({ source }) => source === file),
      cwd,
    ),
  );
  const [updated, left] = [outcomes.flatMap((each) => each.updated), outcomes.flatMap((each) => each.left)];
  return [
    updated.length === 0 ? "dillspec updated nothing.\n" : `dillspec made ${counted(updated.length, "update")}:\n`,
    ...updated,
    left.length > 0 ? `It left ${counted(left.length, "stale step")} alone:\n` : "",
    ...left,
    hasOtherFailures ? 'Some failures are yours to mend: it rewrites only counts and "exactly" doc strings.\n' : "",
    updated.length > 0 ? "This run checked the old text. Review the changes, then run again.\n" : "",
  ].join("");
}
