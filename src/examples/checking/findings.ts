// The verdicts of a run, each with the check that it is about.
import { headlineOf } from "../../core";
import type { Entry } from "../../runner/reporting/entry";
import type { Check, CheckFlag } from "../planning/checks";
import { flagsToRun } from "../planning/checks";
import type { PlannedPage } from "../planning/plan-page";
import type { PageBlock } from "../reading/page-blocks";
import { dataOf } from "./page-run";

/** What became of one example of a page. */
export interface Finding {
  readonly page: PlannedPage;
  /** As the runner reported it, before any baseline. */
  readonly entry: Entry;
  /** Absent for an error that no check expects, and for an example that `it` declares. */
  readonly check: Check | undefined;
  readonly line: number;
  /** Whether it is a failure that the baseline excuses. */
  isKnown?: boolean;
}

/** The finding for an entry of a page. */
export function findingFor(entry: Entry, page: PlannedPage): Finding {
  return { page, entry, check: page.checks.get(dataOf(entry).check ?? ""), line: entry.place?.line ?? 1 };
}

/** The block that a finding belongs to, if it belongs to one. */
export function blockOf({ page, entry, line }: Finding): PageBlock | undefined {
  const start = dataOf(entry).block ?? line;
  return page.page.blocks.findLast((block) => block.line <= start);
}

/** The flags without which a run would not have made a finding. */
export function flagsBehind(finding: Finding): readonly CheckFlag[] {
  const block = finding.check ? undefined : blockOf(finding);
  return finding.check?.flags ?? (block ? flagsToRun(block) : []);
}

const occurrences = new WeakMap<PlannedPage, ReadonlyMap<Check, number>>();

function countOccurrences({ checks }: PlannedPage): Map<Check, number> {
  const byStatement = new Map<string, Check[]>();
  for (const check of [...checks.values()].sort((left, right) => left.line - right.line)) {
    const same = byStatement.get(check.statement) ?? [];
    same.push(check);
    byStatement.set(check.statement, same);
  }
  const repeated = [...byStatement.values()].filter((same) => same.length > 1);
  return new Map(repeated.flatMap((same) => same.map((check, index) => [check, index + 1] as const)));
}

/** Which of the page's checks of the same statement a finding is about, from 1. Undefined if there is only the one. */
export function occurrenceOf({ page, check }: Finding): number | undefined {
  if (!occurrences.has(page)) occurrences.set(page, countOccurrences(page));
  return check && occurrences.get(page)?.get(check);
}

/** Why an example failed, on one line. */
export function reasonOf({ problems: [problem] }: Entry): string {
  const [paragraph = ""] = (problem ? headlineOf(problem) : "").trim().split(/\n\s*\n/);
  return paragraph.replace(/\nRequire stack:[^]*/, "").replace(/\s+/g, " ");
}
