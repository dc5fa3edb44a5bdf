import type { Span } from "../../common/formats/matches";
import { endsKept } from "../../workspace/display";
import type { Range } from "../checks/text";

/** Of a longer output, the report gets both ends. */
export const MOST_ATTACHED_CHARACTERS: number = 256 * 1024;

/** Where the transcripts show a stretch of `text`. `outputs` has one for each command: "" if `text` is not from it. */
export function spansIn(outputs: readonly string[], text: string, range: Range): Span[] {
  const whole = outputs.join("");
  const found = whole === text ? [range] : findLineByLine(whole, text, range);
  let offset = 0;
  return outputs.flatMap((output, command) => {
    const from = offset;
    offset += output.length;
    return found
      .map(({ start, end }) => ({ start: Math.max(start - from, 0), end: Math.min(end - from, output.length) }))
      .flatMap((part) => afterShortening(output, part))
      .filter(({ start, end }) => start < end)
      .map((part) => ({ command, ...part }));
  });
}

/** For a text that is one stream, or that mixes commands: each line of the range is found by the whole line it is in. */
function findLineByLine(whole: string, text: string, { start, end }: Range): Range[] {
  const ranges: Range[] = [];
  let searchFrom = 0;
  for (let at = start; at < end;) {
    const lineStart = at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1;
    const lineEnd = text.indexOf("\n", at) + 1 || text.length;
    const line = text.slice(lineStart, lineEnd);
    const asWholeLine = whole.startsWith(line, searchFrom)
      ? searchFrom
      : whole.indexOf(`\n${line}`, searchFrom) + 1 || -1;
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

function afterShortening(output: string, { start, end }: Range): Range[] {
  if (output.length <= MOST_ATTACHED_CHARACTERS) return [{ start, end }];
  const { head, gap, tail } = endsKept(output, MOST_ATTACHED_CHARACTERS);
  const tailStart = output.length - tail.length;
  const shift = head.length + gap.length - tailStart;
  return [
    { start, end: Math.min(end, head.length) },
    { start: Math.max(start, tailStart) + shift, end: end + shift },
  ];
}
