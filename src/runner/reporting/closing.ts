import { counted, shellWord } from "../../common/text";
import { paragraphs } from "../../matchers/printing/phrases";
import { escapeInvisible } from "../../matchers/printing/text";
import { showPlace } from "../places/frames";
import type { Entry } from "./entry";
import type { Paint } from "./paint";
import { hangingIndent, problemsText } from "./problem-text";
import { hasFailed, summaryLine, type Report } from "./report";

const locationOf = ({ place }: Entry): string => (place ? showPlace(place) : "");

function seconds(milliseconds: number): string {
  const amount = Number((milliseconds / 1000).toFixed(milliseconds < 1000 ? 3 : 2));
  return counted(amount, "second");
}

function numbered(
  heading: string,
  entries: readonly Entry[],
  detail: (entry: Entry, number: number) => string,
): string {
  const items = entries.map((entry, index) =>
    hangingIndent(`  ${index + 1}) `, `${entry.title}\n${detail(entry, index + 1)}`),
  );
  return items.length > 0 ? [heading, ...items].join("\n\n") : "";
}

function pendingDetail(entry: Entry, number: number, paint: Paint): string {
  const failure = problemsText(entry.problems, paint, `${number}.`, "pending");
  return `${paint("aside", `# ${entry.pendingReason}`)}\n${failure || paint("aside", `# ${locationOf(entry)}`)}`;
}

function profile({ entries, runMilliseconds }: Report, count: number): string {
  const slowest = entries.toSorted((left, right) => right.milliseconds - left.milliseconds).slice(0, count);
  if (slowest.length === 0) return "";
  const total = slowest.reduce((sum, entry) => sum + entry.milliseconds, 0);
  const share = ((100 * total) / runMilliseconds).toFixed(1);
  return [
    `Top ${counted(slowest.length, "slowest example")} (${seconds(total)}, ${share}% of total time):`,
    ...slowest.map((entry) => `  ${entry.title}\n    ${seconds(entry.milliseconds)} ${locationOf(entry)}`),
  ].join("\n");
}

/** The shells of Windows do not all take single quotes, and its paths never hold a double one. */
const quoted = (word: string): string =>
  process.platform === "win32" && shellWord(word) !== word ? `"${word}"` : shellWord(word);

/** A line break in the title would end the comment, and run the rest as a command. */
const rerunLine = (entry: Entry, paint: Paint, command: string): string =>
  `${paint("failed", `${command} ${quoted(locationOf(entry))}`)} ${paint("aside", `# ${escapeInvisible(entry.title)}`)}`;

/** All that follows the examples in the two formats that people read. `slowest` is the length of the profile. */
export function closing(report: Report, paint: Paint, slowest: number): string {
  const failed = report.entries.filter(({ status }) => status === "failed");
  const pending = report.entries.filter(({ status }) => status === "pending");
  const tone = hasFailed(report) ? "failed" : pending.length > 0 ? "pending" : "passed";
  const timing = `Finished in ${seconds(report.runMilliseconds)} (files took ${seconds(report.loadMilliseconds)} to load)`;
  const text = paragraphs(
    numbered(
      "Pending: (Failures listed here are expected and do not affect your suite's status)",
      pending.filter(({ isKnown }) => !isKnown),
      (entry, number) => pendingDetail(entry, number, paint),
    ),
    numbered("Failures:", failed, ({ problems }, number) => problemsText(problems, paint, `${number}.`)),
    report.incidents
      .map(({ heading, problems }) => `${paint("failed", heading)}\n${problemsText(problems, paint)}`)
      .join("\n\n"),
    slowest > 0 ? profile(report, slowest) : "",
    ...report.notes,
    `${timing}\n${paint(tone, summaryLine(report))}`,
    failed.length > 0
      ? `Failed examples:\n\n${failed.map((entry) => rerunLine(entry, paint, report.rerunCommand)).join("\n")}`
      : "",
    report.seed === undefined ? "" : `Randomized with seed ${report.seed}`,
  );
  return `${text}\n`;
}
