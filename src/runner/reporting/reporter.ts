import { namingPath } from "../../common/write-file";
import { recordStatuses } from "../status-file";
import { closing } from "./closing";
import { documentationFormatter } from "./documentation";
import type { Entry, Incident } from "./entry";
import { jsonFormatter } from "./json";
import { junitFormatter } from "./junit";
import { asLogText, STDOUT, writeAll } from "./output";
import { withColor, withoutColor } from "./paint";
import { progressFormatter } from "./progress";
import type { Formatter, Report } from "./report";
import { appendResults } from "./results-file";

export type Format = "progress" | "documentation" | "json" | "junit";

/** One format, and the open file that it goes to. */
export interface Destination {
  readonly format: Format;
  /** Absent for standard output. */
  readonly file?: string;
  readonly descriptor: number;
  readonly hasColor: boolean;
}

export interface ReportSettings {
  /** What runs one example again, when its place follows. */
  readonly rerunCommand: string;
  readonly destinations: readonly Destination[];
  /** How many of the slowest examples to list. */
  readonly profile: number;
  /** Set if the order is random. */
  readonly seed: number | undefined;
  readonly isDryRun: boolean;
  /** Where to add the results as data, for the steps. */
  readonly resultsFile: string | undefined;
  /** Where to record what failed, for `--only-failures`. */
  readonly statusFile: string | undefined;
}

const isForPrograms = (format: Format): boolean => format === "json" || format === "junit";

function formatterFor({ format, hasColor }: Destination, profile: number): Formatter {
  if (isForPrograms(format)) return format === "json" ? jsonFormatter() : junitFormatter();
  const paint = hasColor ? withColor : withoutColor;
  const make = format === "progress" ? progressFormatter : documentationFormatter;
  return make(paint, (report) => closing(report, paint, profile));
}

/** Whether standard output holds a report for programs, so that what specs print must go elsewhere. */
export const needsCleanStdout = ({ destinations }: ReportSettings): boolean =>
  destinations.some(({ format, descriptor }) => descriptor === STDOUT && isForPrograms(format));

/** Gathers what happens into a report, and writes it in each format as it grows. */
export class Reporter {
  readonly report: Report;
  private readonly outputs: { formatter: Formatter; write: (text: string) => void }[];

  constructor(private readonly settings: ReportSettings) {
    const { destinations, profile, seed } = settings;
    this.report = {
      entries: [],
      incidents: [],
      notes: [],
      counts: { passed: 0, failed: 0, pending: 0 },
      seed,
      rerunCommand: settings.rerunCommand,
      names: {},
      loadMilliseconds: 0,
      runMilliseconds: 0,
    };
    this.outputs = destinations.map((each) => ({
      formatter: formatterFor(each, profile),
      write(text) {
        const isLog = each.file === undefined && each.format !== "json";
        namingPath(each.file ?? "stdout", () => writeAll(each.descriptor, isLog ? asLogText(text) : text));
      },
    }));
  }

  addEntry(entry: Entry): void {
    this.report.entries.push(entry);
    this.report.counts[entry.status]++;
    for (const { formatter, write } of this.outputs) write(formatter.example?.(entry, this.report) ?? "");
  }

  addIncident(incident: Incident): void {
    this.report.incidents.push(incident);
  }

  addNote(note: string): void {
    if (!this.report.notes.includes(note)) this.report.notes.push(note);
  }

  /** Says why the examples that have been printed so far get no report. */
  abandon(reason: string): void {
    if (this.report.entries.length === 0) return;
    for (const { formatter, write } of this.outputs) if (formatter.example) write(`\n${reason}\n\n`);
  }

  close(): void {
    const { resultsFile, statusFile, isDryRun } = this.settings;
    for (const { formatter, write } of this.outputs) write(formatter.finish(this.report));
    if (resultsFile) appendResults(resultsFile, this.report, isDryRun);
    if (statusFile && !isDryRun) recordStatuses(statusFile, this.report);
  }
}
