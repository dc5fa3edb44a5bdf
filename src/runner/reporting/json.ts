import { showPath } from "../places/frames";
import type { Entry } from "./entry";
import { withoutColor } from "./paint";
import type { Problem } from "./problem";
import { problemsText } from "./problem-text";
import { secondsOf, summaryLine, type Formatter } from "./report";

function exceptionOf({ className, message, backtrace, causes }: Problem): object {
  return { class: className, message, backtrace, causes: causes.length > 0 ? causes.map(exceptionOf) : undefined };
}

function exampleOf(entry: Entry): object {
  const { place } = entry;
  const [first, ...others] = entry.problems.map(exceptionOf);
  return {
    description: entry.description,
    full_description: entry.title,
    status: entry.status,
    file_path: place ? showPath(place.file) : null,
    line_number: place?.line ?? null,
    run_time: secondsOf(entry.milliseconds),
    pending_message: entry.pendingReason ?? null,
    exception: first,
    other_exceptions: others.length > 0 ? others : undefined,
  };
}

/** One JSON document, with RSpec's keys. */
export function jsonFormatter(): Formatter {
  return {
    finish: (report) =>
      `${JSON.stringify({
        seed: report.seed,
        messages: [
          ...report.incidents.map(({ heading, problems }) => `${heading}\n${problemsText(problems, withoutColor)}`),
          ...report.notes,
        ],
        examples: report.entries.map(exampleOf),
        summary: {
          duration: secondsOf(report.runMilliseconds),
          example_count: report.entries.length,
          failure_count: report.counts.failed,
          pending_count: report.counts.pending,
          errors_outside_of_examples_count: report.incidents.length,
        },
        summary_line: summaryLine(report),
      })}\n`,
  };
}
