import { counted } from "../../common/text";
import type { PlanSettings } from "../running/run-plan";
import type { Choice } from "../selecting/choose";
import type { Entry, Incident } from "./entry";
import { faultAt } from "./problem";
import type { Report } from "./report";

/** Notes why chosen examples did not run, at the end of a run that nothing cut short. */
export function noteUnrunExamples(report: Report, { from, to }: Choice, settings: PlanSettings): void {
  const left = to - from - report.entries.length;
  const hasFailedFast = report.counts.failed >= (settings.failureLimit ?? Infinity);
  if (left > 0 && hasFailedFast) {
    report.notRun = left;
    report.notes.push(`--fail-fast left out ${counted(left, "example")}.`);
  }
  if (settings.isDryRun) report.notes.push("This was a dry run: no example or hook was run.");
}

/** What Ctrl-C adds to a report. It is an incident, so that no reader takes the examples so far for a pass. */
export function interruption(running: readonly Pick<Entry, "title" | "place">[]): Incident {
  const problems = running.map(({ title, place }) => faultAt(`"${title}" was running.`, place));
  return {
    heading: "The run was interrupted.",
    problems: problems.length > 0 ? problems : [faultAt("No example was running.")],
    phase: "ending",
  };
}
