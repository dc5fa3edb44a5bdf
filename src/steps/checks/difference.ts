import { diffTexts } from "../../matchers/diff/text-diff";
import { showControls } from "../../workspace/display";
import { unescapeLoosely, writtenAs } from "../../common/escapes";
import { indent } from "../../common/text";
import type { Expected } from "../language/expected";
import { hasText } from "../../common/find-text";
import { nearestLines } from "./nearest";
import { AS_WRITTEN_HINT } from "./text";

const MOST_SEARCHED = 2_000_000;
const WIDEST_LINE = 240;

/** Differences that are hard to see, each with a function that removes it. */
const NORMALIZERS: readonly (readonly [name: string, normalize: (text: string) => string])[] = [
  ["case", (text) => text.toLowerCase()],
  ["curly quotes", (text) => text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"')],
  ["dashes", (text) => text.replace(/[‐-―−]/g, "-")],
  ["invisible characters", (text) => text.replace(/(?!\s)[\p{Cf}\p{Cc}]/gu, "")],
  ["Unicode normalization", (text) => text.normalize()],
  ["spacing", (text) => text.replace(/\s+/g, "")],
];

type Comparison = (actual: string, text: string) => boolean;

/** Says what alone keeps `text` from matching, if it is hard to see. */
function subtleDifference(actual: string, text: string, matches: Comparison): string | undefined {
  const matchesUnder = (normalizers: typeof NORMALIZERS): boolean => {
    const normalized = (each: string): string => normalizers.reduce((result, [, normalize]) => normalize(result), each);
    return normalized(text) !== "" && matches(normalized(actual), normalized(text));
  };
  if (!matchesUnder(NORMALIZERS)) return undefined;
  const needed = NORMALIZERS.reduce((kept, normalize) => {
    const without = kept.filter((each) => each !== normalize);
    return matchesUnder(without) ? without : kept;
  }, NORMALIZERS);
  return `it differs only in ${needed.map(([name]) => name).join(" and ")}`;
}

/** If only escaping keeps the text from matching, says how to write it. */
function escapingAdvice(actual: string, { text, place }: Expected, matches: Comparison): string | undefined {
  const loose = unescapeLoosely(text);
  if (!matches(unescapeLoosely(actual), loose)) return undefined;
  const spellings: Readonly<Record<string, string>> = { "\n": "n", "\t": "t", "\x1b": "e", '"': '"' };
  const either = [...loose].map((character) => {
    const code = `\\u{${character.codePointAt(0)?.toString(16)}}`;
    return character in spellings ? `(?:${code}|\\\\${spellings[character]})` : code;
  });
  const found = loose.length < 2000 ? new RegExp(either.join(""), "u").exec(actual)?.[0] : undefined;
  const written = found === undefined ? "as it was printed" : showControls(writtenAs(found, place));
  const how = written.includes("\n") ? `write it as\n${indent(written)}\n` : `write it as ${written}\n`;
  return `it differs only in escaping: ${how}or set arubaEscapes, which reads \\n, \\t, \\" and \\e as Aruba does`;
}

/** What is hard to see about a difference between `actual` and the expected text. */
export function hint(actual: string, expected: Expected, matches: Comparison): string | undefined {
  if (actual.length > MOST_SEARCHED) return undefined;
  return escapingAdvice(actual, expected, matches) ?? subtleDifference(actual, expected.text, matches);
}

/** The length of the longest start of `text` that `line` holds, and where it lies. */
function longestStart(line: string, text: string): { at: number; length: number } {
  let length = 0;
  while (length < text.length && line.includes(text.slice(0, length + 1))) length++;
  return { at: line.indexOf(text.slice(0, length)), length };
}

function nearestLine(nearest: string, text: string, subtle: string | undefined): string[] {
  const line = nearest.trim();
  const { at, length } = longestStart(line, text.slice(0, 2000));
  const from = line.length > WIDEST_LINE ? Math.max(0, at + length - WIDEST_LINE / 2) : 0;
  const cut = `${from > 0 ? "…" : ""}${line.slice(from, from + WIDEST_LINE)}${line.length > from + WIDEST_LINE ? "…" : ""}`;
  const shown = `nearest: ${showControls(cut.replaceAll("\t", "\\t"))}`;
  if (subtle || length < 3) return [shown];
  const rest = (each: string): string => (each === "" ? "the end of the line" : JSON.stringify(each.slice(0, 20)));
  const parting = `${rest(line.slice(at + length))} in place of ${rest(text.slice(length))}`;
  return [shown, `after ${JSON.stringify(text.slice(Math.max(0, length - 20), length))} it has ${parting}`];
}

/** The text may begin and end in the middle of a line, so what lies beyond it is no difference. */
function trimToText(nearest: string, text: string): string {
  const [lines, wanted] = [nearest.split("\n"), text.split("\n")];
  const [first, last] = [wanted[0] ?? "", wanted.at(-1) ?? ""];
  if (lines[0]?.endsWith(first)) lines[0] = first;
  if (lines.at(-1)?.startsWith(last)) lines[lines.length - 1] = last;
  return lines.join("\n");
}

/** A diff of whole lines. */
export const lineDiff = (text: string, actual: string): string =>
  diffTexts(text.replace(/\n?$/, "\n"), actual === "" ? "" : actual.replace(/\n?$/, "\n"));

/** Lines that say why `actual` does not contain the expected text. */
export function whyMissing(actual: string, expected: Expected): string[] {
  const { text } = expected;
  const partial = actual.indexOf(text);
  const subtle =
    partial === -1
      ? hint(actual, expected, hasText)
      : `it is there only as part of a longer number\n${AS_WRITTEN_HINT}`;
  const around = actual.slice(actual.lastIndexOf("\n", partial) + 1, partial + text.length + WIDEST_LINE);
  const nearest = nearestLines(partial === -1 ? actual : around, text);
  const notes = subtle ? [subtle] : [];
  if (nearest === undefined) return notes;
  if (!text.includes("\n")) return [...nearestLine(nearest, text, subtle), ...notes];
  if (partial !== -1) return notes;
  return ["nearest (- expected, + actual):", indent(lineDiff(text, trimToText(nearest, text))), ...notes];
}
