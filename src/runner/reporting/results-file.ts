import fs from "node:fs";
import type { ExampleResult, SpecResults } from "../../common/formats/results";
import { unexpectedErrors } from "../../common/thrown-errors";
import { namingPath } from "../../common/write-file";
import type { Entry } from "./entry";
import { writeAll } from "./output";
import { headlineOf, type Problem } from "./problem";
import type { Report } from "./report";

// Saved at load: a spec may replace them.
const { openSync, closeSync } = fs;

/** The lines of an aggregated failure that say where each part came from. */
const BACKTRACE_LINE = /\n +# .+:\d+$/gm;

const withCauses = (problems: readonly Problem[]): Problem[] =>
  problems.flatMap((problem) => [problem, ...withCauses(problem.causes)]);

const messagesOf = (problems: readonly Problem[]): string[] =>
  withCauses(problems).map((problem) => headlineOf(problem).replace(BACKTRACE_LINE, "").trim());

function exampleResult(entry: Entry): ExampleResult {
  const message = entry.status === "pending" ? (entry.pendingReason ?? "") : messagesOf(entry.problems).join("\n\n");
  const { place } = entry;
  const errors = (entry.status === "failed" ? entry.problems : []).flatMap((problem) =>
    unexpectedErrors({ className: problem.className, message: messagesOf([problem]).join("\n\n") }),
  );
  return {
    description: entry.title,
    status: entry.status,
    message,
    ...(errors.length > 0 && { errors }),
    ...(place && { file: place.file, line: place.line }),
  };
}

/** Adds the run to a file as one line of JSON, for the steps that check its results. */
export function appendResults(file: string, report: Report, isDryRun: boolean): void {
  const { entries, incidents } = report;
  const problems = withCauses([...entries, ...incidents].flatMap((each) => each.problems));
  const results: SpecResults = {
    examples: entries.map(exampleResult),
    errors: incidents.map(({ heading, problems }) => [heading, ...messagesOf(problems)].join("\n")),
    echoes: [...new Set(problems.flatMap(({ source }) => source ?? []))],
    isDryRun,
    notRun: report.notRun,
  };
  const descriptor = openSync(file, "a");
  namingPath(file, () => writeAll(descriptor, `${JSON.stringify(results)}\n`));
  closeSync(descriptor);
}
