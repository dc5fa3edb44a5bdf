// Source code that Node and test runners print beside an error. It shows what a program says, and not what it did.
import { withoutEscapeCodes } from "../../workspace/display";

/** What Node puts under the line. It is only spaces if the error is far along it. TAP makes each line a comment. */
const UNDERLINE = /^(?:# )?(?:[ \t]*\^+|[ \t]+)$/;
const LINE_NUMBER = /:\d+$/;
const SCRIPT =
  /[\\/][^\\/]*\.[cm]?[jt]sx?(?:\?\S*)?$|(?:^|\s)(?:node:\S+|\[(?:eval|stdin)\]|evalmachine\.<anonymous>)$/;
/** Node's last words after an uncaught error. */
const NODE_VERSION = /^(?:# )?Node\.js v\d/m;

/** A line of a code frame, as Jest and Vitest write it: `> 2 | code`, `2| code`, or `| ^` under the failure. */
const FRAME_LINE = /^ *(?:(?:> +)?\d+ *)?\|(?: |$)/;
const FRAME_MARK = /^ *(?:> +\d+ *\||\|\s+\^+\s*$)/;

/** Replaces with spaces the lines that `choose` picks. It gets them with no CR and no escape codes. */
function withBlankLines(text: string, choose: (lines: readonly string[]) => number[]): string {
  const lines = text.split("\n");
  const chosen = choose(lines.map((line) => withoutEscapeCodes(line).replace(/\r$/, "")));
  for (const index of chosen) lines[index] = " ".repeat(lines[index]?.length ?? 0);
  return chosen.length > 0 ? lines.join("\n") : text;
}

/** The text with spaces for each line of code that Node prints, under its place, above an uncaught error. */
export function withoutCrashLines(text: string): string {
  if (!/:\d+\r?\n/.test(text)) return text;
  const hasCrashed = NODE_VERSION.test(text);
  const isPlace = (line: string): boolean =>
    // A compiler may point at its own input in the same way, so a file with another name needs Node's last words.
    LINE_NUMBER.test(line) && (SCRIPT.test(line.replace(LINE_NUMBER, "")) || (hasCrashed && /[\\/]/.test(line)));
  return withBlankLines(text, (lines) =>
    lines.flatMap((line, index) => (isPlace(line) && UNDERLINE.test(lines[index + 2] ?? "") ? [index + 1] : [])),
  );
}

/** The text with spaces for each code frame: a run of numbered lines, one of which is marked. */
export function withoutCodeFrames(text: string): string {
  return withBlankLines(text, (lines) => {
    const runs: number[][] = [[]];
    for (const [index, line] of lines.entries()) {
      if (FRAME_LINE.test(line)) runs.at(-1)?.push(index);
      else if (runs.at(-1)?.length) runs.push([]);
    }
    return runs.filter((run) => run.some((index) => FRAME_MARK.test(lines[index] ?? ""))).flat();
  });
}
