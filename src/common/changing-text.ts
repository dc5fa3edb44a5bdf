import { realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { hasText } from "./find-text";
import { align, UNPAIRED } from "./patterns/align";
import { ANY_PART } from "./patterns/text-pattern";
import { likeness } from "./words";

const UNIT = String.raw`(?:[nµμum]?s|secs?|(?:nano|micro|milli)?seconds?)\b`;
const DURATION = String.raw`\b\d[\d.,]{0,30} ?${UNIT}`;
const CLOCK = String.raw`\d{4}-\d\d-\d\d(?:T\d+(?:[:.]\d+)*Z?)?|\d\d?:\d\d:\d\d(?:\.\d+)?`;
const DAY = String.raw`(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? \w+ \w+ \d{4}(?: [\d:]+ GMT(?:[+-]\d+ \(.*?\))?)?`;
const TIME = String.raw`\b(?:${DAY}|${CLOCK})`;
const UUID = String.raw`\b[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}\b`;

/** In the order of the groups of `changingParts`. */
const KINDS = ["a temporary path", "a random id", "a time", "a duration"] as const;

/** What a changing part of a text is, to follow "holds". */
export type ChangingKind = (typeof KINDS)[number];

/** A stretch of text that may differ in the next run. */
export interface ChangingPart {
  readonly text: string;
  readonly kind: ChangingKind;
}

function changingParts(): RegExp {
  const folders = [realpathSync.native(tmpdir()), tmpdir()].map((folder) =>
    folder.replace(/[^\w/\\]/g, "\\$&").replace(/\\\\|\\(?=\w)|\//g, String.raw`[\\/]+`),
  );
  const path = String.raw`(?<![\w.\]])(?:${folders.join("|")})[\\/][^\s"'\`,;:()<>]+`;
  return new RegExp([path, UUID, TIME, DURATION].map((source) => `(${source})`).join("|"), "g");
}

/** Each temporary path, time, duration and UUID in `text`. */
export const changingPartsOf = (text: string): string[] => text.match(changingParts()) ?? [];

/** A changing part, a wildcard, a word, a number or any other visible character. */
interface Token {
  readonly text: string;
  readonly kind?: ChangingKind | undefined;
  /** Where it starts in its line. */
  readonly index: number;
}

interface Line {
  readonly text: string;
  readonly tokens: readonly Token[];
  /** With the kind of each changing part in its place. */
  readonly words: ReadonlySet<string>;
}

const PLAIN_TOKEN = /\[\.\.\]|[\p{L}\p{M}]+|\d+|\S/gu;
const LEAST_LIKENESS = 0.5;

function readLine(text: string, parts: RegExp): Line {
  const changing = [...text.matchAll(parts)].map((match): Token => {
    return { text: match[0], kind: KINDS.find((_, group) => match[group + 1]), index: match.index };
  });
  const rest = text.replace(parts, (part) => " ".repeat(part.length));
  const plain = [...rest.matchAll(PLAIN_TOKEN)].map((match): Token => ({ text: match[0], index: match.index }));
  const tokens = [...changing, ...plain].sort((a, b) => a.index - b.index);
  const words = tokens.flatMap(({ text, kind }) => kind ?? (/^[\p{L}\d]/u.test(text) ? text.toLowerCase() : []));
  return { text, tokens, words: new Set(words) };
}

/** The lines that `old` has most likely become. A tie counts for all, so that doubt leaves a check strict. */
function rewordingsOf(old: Line, lines: readonly Line[]): Line[] {
  const scores = lines.map(({ words }) => {
    const shares = [likeness(old.words, words), likeness(words, old.words)] as const;
    const isRelated =
      Math.max(...shares) >= LEAST_LIKENESS || KINDS.some((kind) => old.words.has(kind) && words.has(kind));
    return isRelated ? shares[0] + shares[1] : -1;
  });
  const best = scores.reduce((a, b) => Math.max(a, b), 0);
  return lines.filter((_, index) => scores[index] === best);
}

/** The changing parts of `line` that stand where `old` spelt out a value. */
function successorsIn({ tokens: found }: Line, { tokens: wanted }: Line): Token[] {
  const pairs = align({
    patternLength: wanted.length,
    textLength: found.length,
    isWildcard: () => false,
    cost(index, at) {
      // Two parts of one kind pair up even if the words around them have moved.
      const bonus = wanted[index]?.kind && wanted[index].kind === found[at]?.kind ? 2 * UNPAIRED * wanted.length : 0;
      return (wanted[index]?.text === found[at]?.text ? 0 : UNPAIRED - 1) - bonus;
    },
  }).map(({ patternIndex = -1, from, to }) => ({
    was: wanted[patternIndex],
    now: to > from ? found[from] : undefined,
  }));
  const written = pairs.filter(({ now }) => now);
  const holds = (index: number): boolean => written[index]?.was?.text === written[index]?.now?.text;
  return written.flatMap(({ was, now }, index) => {
    if (!was || !now?.kind) return [];
    // As `none` that becomes `60s`. A literal path or id in such a place could never pass again.
    const isNewValue = was.text !== ANY_PART && /time|duration/.test(now.kind) && holds(index - 1) && holds(index + 1);
    return was.kind === now.kind || isNewValue ? [now] : [];
  });
}

/** Whether `fixed` has the part: an id in either case, and a time in any notation. */
function spelledOutBy(fixed: string): (part: ChangingPart) => boolean {
  let moments: ReadonlySet<number> | undefined;
  return ({ text, kind }) => {
    if (hasText(fixed, text)) return true;
    if (kind === "a random id") return fixed.toLowerCase().includes(text.toLowerCase());
    if (kind !== "a time" || Number.isNaN(Date.parse(text))) return false;
    moments ??= new Set(fixed.match(new RegExp(String.raw`${TIME}(?:[+-]\d\d:\d\d)?`, "g"))?.map(Date.parse));
    return moments.has(Date.parse(text));
  };
}

/** What `replaceChanging` keeps, and what it writes for the rest. */
export interface ChangingOptions {
  /** A part that this text spells out is taken to stay the same. */
  readonly fixed: string;
  /** The check that the text updates. A part that takes the place of a value in it stays, as `60s` does for `30s`. */
  readonly old?: string | undefined;
  by(this: void, part: string, kind: ChangingKind): string;
}

/** Replaces each temporary path, time, duration and UUID that the next run may not repeat. */
export function replaceChanging(text: string, { fixed, old = "", by }: ChangingOptions): string {
  const parts = changingParts();
  if (text.search(parts) === -1) return text;
  const [oldTexts, newTexts] = [new Set(old.split("\n")), new Set(text.split("\n"))];
  const lines = text.split("\n").map((line) => readLine(line, parts));
  const changed = lines.filter((line) => !oldTexts.has(line.text));
  const gone = [...oldTexts].filter((line) => !newTexts.has(line)).map((line) => readLine(line, parts));
  const kept = new Set(gone.flatMap((was) => rewordingsOf(was, changed).flatMap((line) => successorsIn(line, was))));
  const isSpelledOut = spelledOutBy(`${fixed}\n${old}`);

  function replaceIn({ text: line, tokens }: Line): string {
    let [result, end] = ["", 0];
    for (const token of tokens) {
      const { text, kind, index } = token;
      if (!kind || kept.has(token) || isSpelledOut({ text, kind })) continue;
      result += line.slice(end, index) + by(text, kind);
      end = index + text.length;
    }
    return result + line.slice(end);
  }
  return lines.map(replaceIn).join("\n");
}
