import type { Span } from "../../common/formats/matches";
import { shorten } from "../../workspace/display";
import type { SpawnedCommand } from "../../workspace/spawned-command";
import type { Range } from "../checks/text";

const MOST_ATTACHED_CHARACTERS = 256 * 1024;

/** A command's output as the report has it. Of a long one, that is both ends. */
export const attachedOutput = ({ transcript }: SpawnedCommand): string =>
  shorten(transcript.output, MOST_ATTACHED_CHARACTERS);

/** Where a stretch of `text` is in `outputs`, which are by the index of their commands. */
export function spansIn(outputs: readonly string[], text: string, range: Range): Span[] {
  const whole = outputs.join("");
  const found = whole.startsWith(text.slice(0, range.end)) ? [range] : findLineByLine(whole, text, range);
  let offset = 0;
  return outputs.flatMap(({ length }, command) => {
    const from = offset;
    offset += length;
    return found
      .map(({ start, end }) => ({ command, start: Math.max(start - from, 0), end: Math.min(end - from, length) }))
      .filter(({ start, end }) => start < end);
  });
}

/** For one stream, or a long or mixed output: each line of the range is found by the whole line that it is in. */
function findLineByLine(whole: string, text: string, { start, end }: Range): Range[] {
  const ranges: Range[] = [];
  const lines = `\n${whole}`;
  let searchFrom = 0;
  for (let at = start; at < end;) {
    const lineStart = at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1;
    const lineEnd = text.indexOf("\n", at) + 1 || text.length;
    const line = text.slice(lineStart, lineEnd);
    const asWholeLine = lines.indexOf(`\n${line}`, searchFrom);
    const found = asWholeLine === -1 ? whole.indexOf(line, searchFrom) : asWholeLine;
    if (found === -1) break;
    const next = { start: found + at - lineStart, end: found + Math.min(end, lineEnd) - lineStart };
    const previous = ranges.at(-1);
    if (previous?.end === next.start) ranges[ranges.length - 1] = { start: previous.start, end: next.end };
    else ranges.push(next);
    [at, searchFrom] = [lineEnd, found + line.length];
  }
  return ranges;
}
