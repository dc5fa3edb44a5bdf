// What `dillspec --doc` adds to a run: it reads the pages, applies the baseline, and proves and writes updates.
import path from "node:path";
import { counted } from "../common/text";
import { writeFile } from "../common/write-file";
import { plainEntry } from "../core";
import type { FileJob, FileRunner } from "../runner/isolating/file-run";
import type { PageHost } from "../runner/page-host";
import type { Entry } from "../runner/reporting/entry";
import type { Report } from "../runner/reporting/report";
import type { Group } from "../runner/tree";
import { Baseline, type Coverage } from "./baseline/baseline";
import { BASELINE_FILE, readBaseline } from "./baseline/baseline-file";
import { findingFor, reasonOf, type Finding } from "./checking/findings";
import { needsProcess, PageRun } from "./checking/page-run";
import { Pages } from "./checking/pages";
import type { DocOptions, PagesOutcome } from "./checking/request";
import { verdictsForStep } from "./checking/step-outcome";
import { declarePage } from "./page-loader";
import type { PlannedPage } from "./planning/plan-page";
import { notesOnUnchecked } from "./reading/unchecked";
import { proveUpdates } from "./updating/prove";
import { writeUpdates } from "./updating/write-updates";

export { findPages } from "./reading/find-pages";

function openBaseline(folder: string, { writesBaseline, request, refuse }: DocOptions): Baseline {
  try {
    return new Baseline(folder, request?.docString ? [] : readBaseline(path.join(folder, BASELINE_FILE)));
  } catch (error) {
    if (writesBaseline) return new Baseline(folder, []);
    const reason = (error as Error).message.replace(/\s+/g, " ").replace(/\.$/, "");
    return refuse(
      `cannot use ${BASELINE_FILE}: ${reason}.\nIt is left as it is. Restore it, or write a new one with --write-baseline.`,
    );
  }
}

class DocRun implements PageHost {
  private findings: Finding[] = [];

  constructor(
    private readonly options: DocOptions,
    private readonly pages: Pages,
    private readonly planned: ReadonlyMap<string, PlannedPage>,
    private readonly baseline: Baseline,
  ) {}

  readonly declarePage = (file: string, group: Group): Promise<void> =>
    declarePage({ plan: this.pageAt(file).plan, setting: this.pages.createSetting() }, group, this.options.settings);

  createRunner(job: FileJob): FileRunner {
    const page = this.pageAt(job.file);
    // Only the first process runs the examples that a set-up file declares, so only pages with a process may be first.
    const first = [...job.settings.targets].find(([file]) => needsProcess(this.pageAt(file).plan));
    const targets = new Map([...(first ? [first] : []), [job.file, job.settings.targets.get(job.file) ?? []]]);
    return new PageRun(
      { ...job, settings: { ...job.settings, targets } },
      {
        plan: page.plan,
        createSetting: () => this.pages.createSetting(),
        isKnown: (entry) => !this.options.writesBaseline && this.baseline.has(findingFor(entry, page)),
        preview: this.baseline.hasRepeatedStatement(job.file)
          ? (entries) => this.baseline.reserve(entries.map((entry) => findingFor(entry, page)))
          : undefined,
      },
    );
  }

  review(entry: Entry): Entry {
    const page = this.planned.get(entry.place?.file ?? "");
    if (!page) return entry;
    const finding = findingFor(entry, page);
    this.findings.push(finding);
    finding.isKnown = entry.status === "failed" && (this.baseline.excuses(finding) || this.options.writesBaseline);
    if (!finding.isKnown) return entry;
    const pendingReason = `Known in ${BASELINE_FILE}: ${reasonOf(entry).slice(0, 200)}`;
    return { ...plainEntry(entry), status: "pending", pendingReason, problems: [], isKnown: true };
  }

  startAgain(): void {
    this.findings = [];
    this.baseline.startAgain();
  }

  async finish(report: Report): Promise<void> {
    const { pages, findings } = this;
    const { request, updates, writesBaseline } = this.options;
    const planned = [...this.planned.values()];
    const failures = findings.filter(({ entry, isKnown }) => entry.status === "failed" && !isKnown);
    const proved = updates && failures.length > 0 ? await proveUpdates(failures, pages) : undefined;
    const warnings = planned.flatMap(({ page }) => page.warnings);
    const notes = [
      ...(pages.parts.code ? notesOnUnchecked(planned.flatMap(({ page }) => page.blocks)) : []),
      ...(writesBaseline ? [await this.writeBaseline(report)] : this.notesOnBaseline(report)),
    ];
    pages.close();
    report.notes.unshift(...notes, ...warnings);
    if (!request) return void (proved && report.notes.push(writeUpdates(proved, pages.projectFolder)));
    const verdicts = verdictsForStep({
      pages,
      planned,
      findings,
      report,
      isDocString: request.docString !== undefined,
    });
    const outcome: PagesOutcome = { ...verdicts, notes, warnings, edits: [], left: [], ...proved };
    writeFile(request.outcomeFile, JSON.stringify(outcome));
  }

  abort(): Promise<void> {
    return this.pages.abort();
  }

  private pageAt(file: string): PlannedPage {
    return this.planned.get(file) as PlannedPage;
  }

  private coverage({ incidents, notRun }: Report): Coverage {
    const { settings, unmarked } = this.options;
    const { texts, tags, shard, earlier, isDryRun, targets } = settings;
    const isWhole = texts.length + tags.length + incidents.length === 0 && !shard && !earlier && !isDryRun && !notRun;
    const files = [...targets].flatMap(([file, lines]) =>
      isWhole && lines.length === 0 ? this.pages.pathOf(file) : [],
    );
    const { code, types } = this.pages.parts;
    return {
      files: new Set(files),
      checks: (flags) => (flags.includes("--types") ? types : code) && (unmarked || !flags.includes("--unmarked")),
    };
  }

  private notesOnBaseline(report: Report): string[] {
    const known = this.findings.filter(({ isKnown }) => isKnown).length;
    const pending = `${counted(known, "known failure")} in ${BASELINE_FILE} ${known === 1 ? "is" : "are"} reported as pending.`;
    return [...(known > 0 ? [pending] : []), ...this.baseline.noteOnOutdated(this.coverage(report), this.findings)];
  }

  /** A result that depends on the clock would fail some later build, so the second run's failures are recorded too. */
  private async writeBaseline(report: Report): Promise<string> {
    if (report.incidents.length > 0) return `${BASELINE_FILE} was not written, as an error kept examples from running.`;
    const coverage = this.coverage(report);
    const whole = [...this.planned.values()].filter(
      ({ page, plan }) => needsProcess(plan) && coverage.files.has(this.pages.pathOf(page.file)),
    );
    const asFinding = (entry: Entry): Finding[] => {
      const page = this.planned.get(entry.place?.file ?? "");
      return page ? [findingFor(entry, page)] : [];
    };
    const firstRun = Baseline.of(this.pages.projectFolder, this.findings);
    const second = await this.pages.runElsewhen(whole, (entry) => asFinding(entry).some((each) => firstRun.has(each)));
    return this.baseline.write(coverage, { first: this.findings, second: second.flat().flatMap(asFinding) });
  }
}

/** Reads the baseline and the pages, and has the compiler check their types if that is wanted. */
export async function openPageHost(options: DocOptions): Promise<PageHost> {
  const pages = new Pages(options);
  const baseline = openBaseline(pages.projectFolder, options);
  try {
    const planned = await pages.plan([...options.settings.targets.keys()].map((file) => pages.read(file)));
    return new DocRun(options, pages, new Map(planned.map((each) => [each.page.file, each])), baseline);
  } catch (error) {
    await pages.abort();
    throw error;
  }
}
