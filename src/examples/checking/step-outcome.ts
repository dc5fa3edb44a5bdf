// What a run tells the step that started it.
import path from "node:path";
import type { BlockResult, RunBlock } from "../../common/formats/examples";
import { indent } from "../../common/text";
import { headlineOf } from "../../core";
import type { Problem } from "../../runner/reporting/problem";
import type { Report } from "../../runner/reporting/report";
import type { Check } from "../planning/checks";
import type { PlannedPage } from "../planning/plan-page";
import type { Block } from "../reading/block";
import type { PageBlock } from "../reading/page-blocks";
import { isChecked, isLeftOut, whyLeftOut } from "../reading/unchecked";
import { blockOf, type Finding } from "./findings";
import type { Pages } from "./pages";
import type { PagesOutcome } from "./request";

const NOT_RUN = "The runner did not report this example.";

type Marks = Pick<BlockResult, "failure" | "isKnown" | "skipped">;

function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}

/** The lines of its block that a check's claim takes. */
function linesOf({ written }: Check): Pick<BlockResult, "firstLine" | "lastLine"> {
  const { firstLine = 0, lastLine = 0 } = written && "comment" in written ? written.comment : (written?.command ?? {});
  return { firstLine, lastLine: Math.max(firstLine, lastLine) };
}

class StepReport {
  isComplete = true;
  private readonly startFolder = process.cwd();

  constructor(
    private readonly pages: Pages,
    private readonly files: readonly string[],
  ) {}

  /** A finding's failure, with the author's names for files. The runner names them from the scenario's folder. */
  messageOf({ entry, page, line }: Finding): string {
    const place = `${this.pages.pathOf(page.page.file)}:${line}`;
    return entry.problems.map((problem) => this.describe(problem, place)).join("\n");
  }

  describe(problem: Problem, place?: string): string {
    const renamed = (frame: string): string =>
      frame.replace(/^\.\.\/.*?(?=:\d+)/, (shown) => this.pages.pathOf(path.resolve(this.startFolder, shown)));
    const frames = problem.backtrace.map(renamed).filter((frame) => frame !== place);
    const headline = this.files.reduce(
      (text, file) => text.replaceAll(file, () => this.pages.pathOf(file)),
      headlineOf(problem),
    );
    const causes = problem.causes.map((cause) => `Caused by:\n${indent(this.describe(cause, place))}`);
    return [headline, ...frames.map((frame) => `# ${frame}`), ...causes].join("\n");
  }

  /** The blocks of a page, with their verdicts. Only a reported pass counts as one. */
  blocksOf(planned: PlannedPage, findings: readonly Finding[]): Omit<RunBlock, "file">[] {
    const checks = groupBy(planned.checks.values(), ({ block }) => block.line);
    const byCheck = groupBy(findings, ({ check }) => check);
    const others = groupBy(
      findings.filter(({ check }) => !check?.written),
      blockOf,
    );
    return planned.page.blocks.flatMap((block) => {
      const own = checks.get(block.line) ?? [];
      const shown = { line: block.line, code: block.code, kind: kindOf(block) };
      if (
        own.length === 0 &&
        !(this.pages.parts.code && isChecked(block)) &&
        !(block.kind === "code" && block.isCompiled)
      ) {
        const skipped =
          block.fileName === undefined ? isLeftOut(block) && whyLeftOut(block) : "It is a file for the blocks below.";
        return skipped && this.pages.parts.code ? { ...shown, results: [], skipped } : [];
      }
      const results = own
        .filter(({ written }) => written)
        .map((check) => ({ ...linesOf(check), ...this.verdictOf(byCheck.get(check) ?? [], block) }));
      const rest = others.get(block) ?? [];
      const isUnreported = own.length > 0 && results.length + rest.length === 0;
      const imports = block.kind === "code" ? planned.borrowedImports(block) : [];
      return {
        ...shown,
        results,
        ...((rest.length > 0 || isUnreported) && this.verdictOf(rest, block)),
        ...(imports.length > 0 && { imports }),
        ...(block.kind === "code" && !(block.runs && this.pages.parts.code) && { isOnlyCompiled: true }),
      };
    });
  }

  private verdictOf(findings: readonly Finding[], { flags }: Block): Marks {
    if (findings.length === 0 && flags.includes("teardown")) return { skipped: "There was nothing to clean up." };
    if (findings.length === 0) return ((this.isComplete = false), { failure: NOT_RUN });
    const failed = findings.filter(({ entry }) => entry.status === "failed");
    const worst = failed.find(({ isKnown }) => !isKnown) ?? failed[0];
    if (worst) return { failure: this.messageOf(worst), ...(worst.isKnown && { isKnown: true }) };
    const isSkipped = findings.every(({ entry }) => entry.status === "pending");
    return isSkipped ? { skipped: `It was skipped: ${findings[0]?.entry.pendingReason}.` } : {};
  }
}

const kindOf = ({ kind, language, unchecked }: PageBlock): RunBlock["kind"] =>
  kind === "session" || language === "console" || unchecked?.sessions ? "session" : "code";

/** What a run has found. */
export interface RunFindings {
  readonly pages: Pages;
  readonly planned: readonly PlannedPage[];
  readonly findings: readonly Finding[];
  readonly report: Report;
  readonly isDocString: boolean;
}

/** The verdicts of a run, as a step reports them. */
export function verdictsForStep({
  pages,
  planned,
  findings,
  report,
  isDocString,
}: RunFindings): Omit<PagesOutcome, "notes" | "warnings" | "edits" | "left"> {
  const step = new StepReport(
    pages,
    planned.map(({ page }) => page.file),
  );
  const byPage = groupBy(findings, ({ page }) => page);
  const blocks = planned.flatMap((page) => {
    const file = isDocString ? {} : { file: pages.pathOf(page.page.file) };
    return step.blocksOf(page, byPage.get(page) ?? []).map((block) => ({ ...file, ...block }));
  });
  const failures = findings
    .filter(({ entry, isKnown }) => entry.status === "failed" && !isKnown)
    .map((finding) => ({
      file: pages.pathOf(finding.page.page.file),
      line: finding.line,
      name: finding.entry.title,
      message: step.messageOf(finding),
    }));
  const errors = report.incidents.map(({ heading, problems }) =>
    [heading, ...problems.map((each) => step.describe(each))].join("\n"),
  );
  // A set-up file may declare examples too.
  if (report.counts.failed > failures.length) errors.push("An example that a --require file declares has failed.");
  if (failures.length + errors.length === 0 && !step.isComplete) errors.push("The runner left some examples out.");
  const knownCount = findings.filter(({ isKnown }) => isKnown).length;
  return {
    blocks,
    exampleCount: report.entries.length,
    skippedCount: report.counts.pending - knownCount,
    knownCount,
    failures,
    errors,
  };
}
