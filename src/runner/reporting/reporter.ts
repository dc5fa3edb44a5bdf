import type { Result } from "../running/run-example";
import { closing } from "./closing";
import { documentationFormatter } from "./documentation";
import { jsonFormatter } from "./json";
import { junitFormatter } from "./junit";
import { prepareStreams, STDOUT, writeAll } from "./output";
import { withColor, withoutColor } from "./paint";
import { problemOf, type Problem } from "./problem";
import { progressFormatter } from "./progress";
import type { Formatter, Report } from "./report";
import { appendResults } from "./results-file";

export type Format = "progress" | "documentation" | "json" | "junit";

/** One format, and the open file that it goes to. */
export interface Destination {
  readonly format: Format;
  readonly descriptor: number;
  readonly hasColor: boolean;
}

export interface ReportSettings {
  readonly destinations: readonly Destination[];
  readonly hasFullBacktrace: boolean;
  /** How many of the slowest examples to list. */
  readonly profile: number;
  /** Set if the order is random. */
  readonly seed: number | undefined;
  readonly isDryRun: boolean;
  /** Where to add the results as data, for the steps. */
  readonly resultsFile: string | undefined;
}

const isForPrograms = (format: Format): boolean => format === "json" || format === "junit";

function formatterFor({ format, hasColor }: Destination, profile: number): Formatter {
  if (isForPrograms(format)) return format === "json" ? jsonFormatter() : junitFormatter();
  const paint = hasColor ? withColor : withoutColor;
  const make = format === "progress" ? progressFormatter : documentationFormatter;
  return make(paint, (report) => closing(report, paint, profile));
}

/** Gathers what happens into a report, and writes it in each format as it grows. */
export class Reporter {
  readonly report: Report;
  private readonly outputs: { descriptor: number; formatter: Formatter }[];

  constructor(private readonly settings: ReportSettings) {
    const { destinations, profile, seed } = settings;
    const counts = { passed: 0, failed: 0, pending: 0 };
    this.report = { entries: [], incidents: [], notes: [], counts, seed, loadMilliseconds: 0, runMilliseconds: 0 };
    this.outputs = destinations.map((each) => ({
      descriptor: each.descriptor,
      formatter: formatterFor(each, profile),
    }));
    prepareStreams(destinations.some(({ format, descriptor }) => descriptor === STDOUT && isForPrograms(format)));
  }

  finished({ errors, ...result }: Result): void {
    const entry = { ...result, problems: this.problemsOf(errors) };
    this.report.entries.push(entry);
    this.report.counts[entry.status]++;
    for (const { descriptor, formatter } of this.outputs)
      writeAll(descriptor, formatter.example?.(entry, this.report) ?? "");
  }

  /** Records errors that belong to no example, if there are any. `where` follows "An error occurred". */
  failedOutside(where: string, errors: readonly Error[]): void {
    if (errors.length === 0) return;
    this.report.incidents.push({ heading: `An error occurred ${where}.`, problems: this.problemsOf(errors) });
  }

  close(): void {
    for (const { descriptor, formatter } of this.outputs) writeAll(descriptor, formatter.finish(this.report));
    const { resultsFile, isDryRun } = this.settings;
    if (resultsFile) appendResults(resultsFile, this.report, isDryRun);
  }

  private problemsOf(errors: readonly Error[]): Problem[] {
    return errors.map((error) => problemOf(error, this.settings.hasFullBacktrace));
  }
}
