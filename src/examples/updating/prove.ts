// An update writes only what it has proved: the edited page must hold in a fresh process, at another time and in another zone.
import { homedir, hostname } from "node:os";
import path from "node:path";
import type { FileEdit, LeftLine } from "../../common/formats/update";
import { escapeRegExp } from "../../common/text";
import { shorten } from "../../core";
import type { Entry } from "../../runner/reporting/entry";
import { reasonOf, type Finding } from "../checking/findings";
import { machinePaths } from "../checking/machine-paths";
import { dataOf } from "../checking/page-run";
import type { Pages } from "../checking/pages";
import type { Check } from "../planning/checks";
import type { PlannedPage } from "../planning/plan-page";
import { editComment, editOutput } from "./block-edits";
import { editInMemory, pageEdits, type Update } from "./edited-page";
import { DOES_NOT_FIT, notProved } from "./reasons";

const MOST_NEW_LINES = 40;
const MOST_NEW_CHARACTERS = 100 * MOST_NEW_LINES;
const STACK_FRAME = /(?:^|\s|\\n)\s*at \S.*:\d+:\d+/m;

/** What an update of some pages changes, and what it leaves. */
export interface ProvedUpdates {
  readonly edits: readonly FileEdit[];
  readonly left: readonly LeftLine[];
}

/** Why a text has no place in docs, if it has none. */
function whyUnfit(text: string, { block, written, claim }: Check, paths: RegExp): string | undefined {
  if (STACK_FRAME.test(text) && !STACK_FRAME.test(claim)) return "the new text has a stack trace";
  const found = text.match(paths)?.find((each) => !block.code.includes(each));
  if (found !== undefined) return `the new text has a path of this machine, ${found}`;
  const name = [hostname(), process.env.USER, path.basename(homedir())].find(
    (each) =>
      each &&
      text.includes(each) &&
      !block.code.includes(each) &&
      new RegExp(`(["'])${escapeRegExp(each)}\\1`).test(text),
  );
  if (name !== undefined) return `the new text has "${name}", which is the name of this machine or of its user`;
  const old = written && "comment" in written ? written.comment.text : (written?.command.output.join("\n") ?? "");
  const oldLines = new Set(old.split("\n"));
  const isDump =
    text.split("\n").filter((line) => !oldLines.has(line)).length > MOST_NEW_LINES ||
    text.length - old.length > MOST_NEW_CHARACTERS;
  return isDump ? `the new text would take more than ${MOST_NEW_LINES} lines. Show a part of it, with ...` : undefined;
}

/** The update for a failure, or the reason why it gets none. */
function updateFor({ page, entry, check }: Finding, paths: RegExp): Update | string {
  const proposal = dataOf(entry).proposal ?? page.proposals.get(check?.id ?? "");
  if (!proposal || !check?.written) return `no update can fix this: ${shorten(reasonOf(entry), 200)}`;
  if ("reason" in proposal) return proposal.reason;
  const { written, block } = check;
  const edit =
    "comment" in written
      ? editComment(block, written.comment, proposal.text)
      : editOutput(block, written.command, proposal.text);
  if (edit.added.join("\n") === edit.removed.join("\n"))
    return `no update can fix this: ${shorten(reasonOf(entry), 200)}`;
  return whyUnfit(proposal.text, check, paths) ?? { check, edit };
}

function whyUnproved({ written, flags }: Check, entry: Entry | undefined): string {
  const failure = entry?.status === "failed" ? shorten(reasonOf(entry), 160) : undefined;
  if (flags.includes("--types")) return `the compiler does not accept the new text (${failure})`;
  return notProved({ isOutput: !(written && "comment" in written), failure });
}

/** Finds an update for each failure, and proves it. Nothing is written. */
export async function proveUpdates(failures: readonly Finding[], pages: Pages): Promise<ProvedUpdates> {
  const left: LeftLine[] = [];
  const leave = ({ page }: PlannedPage, line: number, reason: string): unknown =>
    left.push({ file: pages.pathOf(page.file), line, reason });
  const [proposed, paths] = [new Map<PlannedPage, Update[]>(), machinePaths(pages.projectFolder)];
  for (const failure of failures) {
    const update = updateFor(failure, paths);
    if (typeof update === "string") leave(failure.page, failure.line, update);
    else if (!proposed.get(failure.page)?.push(update)) proposed.set(failure.page, [update]);
  }

  const drafts = [...proposed].flatMap(([planned, all]) => {
    const { updates, edited } = editInMemory(planned.page, all, (text) => pages.read(planned.page.file, text));
    const fitting = new Set(updates);
    for (const { check } of all.filter((each) => !fitting.has(each))) leave(planned, check.line, DOES_NOT_FIT);
    return updates.length > 0 ? { planned, updates, edited } : [];
  });
  const areTypes = drafts.flatMap(({ updates }) => updates.map(({ check }) => check.flags.includes("--types")));
  const parts = { code: areTypes.includes(false), types: areTypes.includes(true) };
  const secondRuns = await pages.runElsewhen(
    await pages.plan(
      drafts.map(({ edited }) => edited),
      parts,
    ),
    () => false,
  );

  const edits = drafts.flatMap(({ planned, updates }, index) => {
    const entries = new Map(secondRuns[index]?.map((entry) => [dataOf(entry).check, entry]));
    const holds = ({ check }: Update): boolean => entries.get(check.id)?.status === "passed";
    for (const { check } of updates.filter((each) => !holds(each)))
      leave(planned, check.line, whyUnproved(check, entries.get(check.id)));
    return pageEdits(planned.page, updates.filter(holds)).map((edit) => ({
      ...edit,
      file: pages.pathOf(planned.page.file),
    }));
  });
  return { edits, left };
}
