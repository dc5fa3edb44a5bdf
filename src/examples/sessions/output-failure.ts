import type * as Diff from "diff";
import { revise } from "../../common/patterns/revise";
import { TextPattern, type PatternContext } from "../../common/patterns/text-pattern";
import { indent } from "../../common/text";
import { showControls, shorten } from "../../workspace/display";

const MOST_DIFF_CHARACTERS = 8000;
/** How many lines that match are shown on each side of a difference, in a long output. */
const CONTEXT = 10;
/** Beyond this many changed lines, finding the least changes would take too long. */
const MOST_CHANGES = 1000;

/** Some lines as a pattern's source. */
export const asText = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join("");

const withVisibleEnd = (line: string): string => line.replace(/(?<! ) +$/, (spaces) => "·".repeat(spaces.length));

function diffLines(shown: string[], printed: string[]): string[] {
  const marked = (mark: string, lines: readonly string[]): string[] =>
    lines.map((line) => `${mark} ${withVisibleEnd(line)}`);
  const changes = (require("diff") as typeof Diff).diffArrays(shown, printed, { maxEditLength: MOST_CHANGES });
  if (!changes) {
    const first = printed.findIndex((line, index) => line !== shown[index]);
    return [
      ...marked("-", shown.slice(first, first + CONTEXT)),
      ...marked("+", printed.slice(first, first + CONTEXT)),
      "  …",
    ];
  }
  return changes.flatMap(({ added, removed, value }) => {
    if (added || removed) return marked(added ? "+" : "-", value);
    const kept = value.length > 3 * CONTEXT ? [...value.slice(0, CONTEXT), "…", ...value.slice(-CONTEXT)] : value;
    return kept.map((line) => `  ${line}`);
  });
}

/** How some output differs from the lines of a pattern; `undefined` if it fits them. */
export function outputFailure(lines: readonly string[], output: string, context: PatternContext): string | undefined {
  const shown = lines.slice(0, lines.findLastIndex((line) => line.trim() !== "") + 1);
  // Each blank line at the end is either output, or a gap before the next command.
  for (let length = shown.length; length <= lines.length; length++) {
    if (new TextPattern(asText(lines.slice(0, length)), context).matches(output)) return undefined;
  }
  const nearest = revise(new TextPattern(asText(shown), context), output).map(({ written }) => written);
  const diff = shorten(diffLines(shown, nearest).join("\n"), MOST_DIFF_CHARACTERS);
  return `The output differs (- shown, + printed):\n${indent(showControls(diff))}`;
}
