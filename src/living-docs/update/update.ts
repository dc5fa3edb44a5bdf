import type * as messages from "@cucumber/messages";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { replaceChanging } from "../../common/changing-text";
import type { Replacement, StaleStep } from "../../common/formats/update";
import { counted } from "../../common/text";
import { editsFor, LeftAlone, splitLines, type Edit } from "./edits";
import type { Finding, Findings } from "./findings";
import { replaceFile } from "./replace-file";

/** The texts that an update would write. */
function newTexts(stale: StaleStep): readonly string[] {
  if (stale.place === "phrase") return [stale.text];
  return stale.place === "table"
    ? stale.rows.flatMap(({ cells }) => cells)
    : stale.replacements.map(({ actual }) => actual);
}

/** Throws `LeftAlone` if the update would write a time, a temporary path or an id that the feature does not spell out. */
function refuseChanging(stale: StaleStep, feature: string): void {
  const advice = stale.place === "doc string" ? '. "should look like:" takes [..] and [ROOT]' : "";
  replaceChanging(newTexts(stale).join("\n"), {
    fixed: feature,
    by(part, kind) {
      throw new LeftAlone(`the output holds ${kind}, ${part}, which the next run will not repeat${advice}`);
    },
  });
}

/** A count names no example, but it can tell that more of them fail. */
function riseInFailures({ expected, actual }: Replacement): string[] {
  const [before, now] = [expected, actual].map((text) => Number(/(\d+) fail(?:ure|ed)/.exec(text)?.[1] ?? 0));
  return Number(now) > Number(before) ? [`${counted(Number(now), "failure")}, where there were ${before}`] : [];
}

/** What fails that the step did not expect to. */
function newFailuresOf({ step, runs }: Finding): string[] {
  const failures = runs.flatMap((stale) => {
    if (!stale) return [];
    if (stale.place === "table") return stale.newFailures;
    return (stale.place === "phrase" ? [{ expected: step.text, actual: stale.text }] : stale.replacements).flatMap(
      riseInFailures,
    );
  });
  return [...new Set(failures)];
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
  refuseChanging(first, source.data);
  return first;
}

function reasonOf(error: unknown): string {
  if (error instanceof LeftAlone) return error.message;
  throw error;
}

/** The lines of the account that are about one file. */
interface FileAccount {
  readonly updated: string[];
  readonly left: string[];
  readonly newFailures: string[];
  readonly failedCommands: string[];
}

/** Rewrites one file. The places that it lists are those in the file as it then is. */
function updateFile({ uri, data }: messages.Source, findings: readonly Finding[], cwd: string): FileAccount {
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
    newFailures: findings.flatMap((finding) =>
      newFailuresOf(finding).map((failure) => `  ${place(finding.step.location.line - 1)}: ${failure}\n`),
    ),
    failedCommands: findings.flatMap((finding) => {
      const failure = reasons.has(finding) ? undefined : finding.runs[0]?.uncheckedFailure;
      return failure ? `  ${place(finding.step.location.line - 1)}: ${failure}\n` : [];
    }),
  };
}

/** Rewrites the stale checks that a run found, and returns an account of it for the user. */
export function updateFeatures(findings: Findings, cwd: string): string {
  const { stale, hasOtherFailures } = findings.conclude();
  const accounts = [...new Set(stale.map(({ source }) => source))].map((file) =>
    updateFile(
      file,
      stale.filter(({ source }) => source === file),
      cwd,
    ),
  );
  const [updated, left] = [accounts.flatMap((each) => each.updated), accounts.flatMap((each) => each.left)];
  const newFailures = accounts.flatMap((each) => each.newFailures);
  const failedCommands = accounts.flatMap((each) => each.failedCommands);
  return [
    updated.length === 0 ? "dillspec updated nothing.\n" : `dillspec made ${counted(updated.length, "update")}:\n`,
    ...updated,
    left.length > 0 ? `It left ${counted(left.length, "stale step")} alone:\n` : "",
    ...left,
    newFailures.length > 0 ? "These fail, and did not before. Check that each is meant to:\n" : "",
    ...newFailures,
    failedCommands.length > 0 ? "These follow a command that failed. Check that the new text is not of a crash:\n" : "",
    ...failedCommands,
    hasOtherFailures ? "Some failures are yours to mend: no update is sure to be right for them.\n" : "",
    updated.length > 0 ? "This run checked the old text. Review the changes, then run again.\n" : "",
  ].join("");
}
