import { counted, indent } from "../common/text";
import { plainText, showControls } from "../workspace/display";
import { foldNodeFrames } from "./error-text";
import type { LogContents, Group, Notice } from "./contents";
import { shownPlace, type Place } from "./places";
import type { Occurrence, Problem } from "./problems";
import type { Status } from "../report/status";
import type { Style } from "./style";

/** Users' text, with nothing in it that moves a terminal's cursor. */
export const printable = (text: string): string => showControls(plainText(text));

const oneLine = (text: string): string => printable(text).replaceAll("\n", "\\n");
const nameOf = (scenario: { name: string }): string => oneLine(scenario.name.trim() || "(no name)");

/** Lays out the contents in one style. */
class Layout {
  constructor(private readonly style: Style) {}

  /** Numbered problems under a heading. */
  problems(heading: string, groups: readonly Group<Problem>[], look: Status): string[] {
    if (groups.length === 0) return [];
    const entries = groups.map((group, index) => {
      const number = `${index + 1}) `;
      return number + indent(this.problem(group, look), number.length).trimStart();
    });
    return [this.style("bold", `${heading}:`), ...entries];
  }

  /** Each text once, above its places. */
  notices(label: string, groups: readonly Group<Notice>[], look: Status): string[] {
    return groups.map((group) => {
      const places = new Set(group.map((notice) => this.listed(notice)));
      // A reason may bring its own label.
      const text = printable(group[0].text).replace(new RegExp(`^${label}: `), "");
      return [`${this.style(look, `${label}:`)} ${text}`, ...places].join("\n");
    });
  }

  private problem([first, ...others]: Group<Problem>, look: Status): string {
    const { style } = this;
    const body = [first.message, ...first.details].map((text) => foldNodeFrames(printable(text)).trimEnd());
    if (first.isBuildFailure) {
      return `${body[0]}\n\n${style(look, `This failed ${counted(others.length + 1, "scenario")}.`)}`;
    }
    const heading = [
      ...(first.scenario ? [style("bold", nameOf(first.scenario)) + this.placed(first.scenario.place)] : []),
      style(look, oneLine(first.step)) + (first.place === first.scenario?.place ? "" : this.placed(first.place)),
    ];
    // Every worker runs a `BeforeAll` hook, and one failure of it is enough to read.
    const repeats = others.filter(({ scenario }) => scenario).map((other) => this.repeat(other, first));
    const same = `${repeats.length} more with the same ${first.cause ? "error in a command" : "message"}:`;
    return [heading.join("\n"), ...body, ...(repeats.length > 0 ? [[same, ...repeats].join("\n")] : [])].join("\n\n");
  }

  private repeat(other: Occurrence, first: Occurrence): string {
    return this.listed(other) + (other.step === first.step ? "" : ` › ${oneLine(other.step)}`);
  }

  private placed(place: Place | undefined): string {
    return place ? this.style("dim", ` # ${shownPlace(place)}`) : "";
  }

  /** A scenario in a list, at its step's line unless other scenarios share that: in a background, an outline or a hook. */
  private listed({ scenario, place }: Occurrence): string {
    if (!scenario) return "";
    const isInScenario = place?.file === scenario.place.file && (place.line ?? 0) > (scenario.place.line ?? 0);
    return `  ${this.style("dim", shownPlace(isInScenario ? place : scenario.place))} ${nameOf(scenario)}`;
  }
}

/** The paragraphs of the report. Failures come last, where a reader of a CI log starts. */
export function reportSections(
  { hasFailed, problems, flaky, warnings, notes, skips }: LogContents,
  style: Style,
): string[] {
  const layout = new Layout(style);
  return [
    ...layout.notices("Skipped", skips, "skipped"),
    ...layout.notices("Note", notes, "skipped"),
    ...layout.notices("Warning", warnings, "pending"),
    ...layout.problems("Passed on a retry, after these failures", flaky, "pending"),
    ...layout.problems(hasFailed ? "Failures" : "Warnings", problems, hasFailed ? "failed" : "pending"),
  ];
}
