import { QUOTED } from "../../common/escapes";
import { shownPhrase, type Definition } from "./definition";
import { wordsLike } from "./spelling";

/** A step's text after some corrections, and what each of them mended. */
export interface Correction {
  readonly text: string;
  readonly differences: readonly string[];
}

/** What a step holds besides its wording: quoted text, a command, or a regular expression. */
const VALUE = new RegExp(`(${QUOTED}|\`[^\`]*\`|(?<=\\s)/.*/[a-z]*|%r<.*>[a-z]*)`);
/** Words that can be added or dropped without changing what a step means. */
const SMALL_WORDS = ["a", "the", "named", "be", "to", "of", "for", "with"];
const MOST_MISSPELT_WORDS = 2;
const MOST_SPELLINGS = 5;

const inWording = (text: string, change: (wording: string) => string): string =>
  text
    .split(VALUE)
    .map((part, index) => (index % 2 === 0 ? change(part) : part))
    .join("");

/** Slips of typography, which never belong in the wording of a step. */
const TYPOGRAPHY: readonly { difference: string; mend(text: string): string }[] = [
  {
    difference: "curly quotes in place of straight ones",
    mend: (text) => inWording(text, (wording) => wording.replace(/[“”„]/g, '"').replace(/[‘’]/g, "'")),
  },
  {
    difference: "an invisible character or an unusual space",
    mend: (text) => inWording(text, (wording) => wording.replace(/\p{Cf}/gu, "").replace(/\s/g, " ")),
  },
  { difference: "a double space", mend: (text) => inWording(text, (wording) => wording.replace(/ {2,}/g, " ")) },
  { difference: "a space before the colon", mend: (text) => text.replace(/ :$/, ":") },
  { difference: "a final full stop", mend: (text) => text.replace(/\.$/, "") },
];

const corrected = ({ differences }: Correction, text: string, difference: string): Correction => ({
  text,
  differences: [...differences, difference],
});

/** A step's words and values, without its final colon. */
function tokensOf(text: string): string[] {
  return text
    .replace(/:$/, "")
    .split(VALUE)
    .flatMap((part, index) => (index % 2 === 0 ? part.split(" ").filter(Boolean) : [part]));
}

const isWord = (token: string): boolean => /^\p{L}+$/u.test(token);

function spliced(from: Correction, at: number, change: { drop?: string; add?: string }): Correction {
  const { drop, add } = change;
  const tokens = tokensOf(from.text).toSpliced(at, drop === undefined ? 0 : 1, ...(add === undefined ? [] : [add]));
  const text = tokens.join(" ") + (from.text.endsWith(":") ? ":" : "");
  if (drop === undefined) return corrected(from, text, `no "${add}"`);
  return corrected(
    from,
    text,
    add === undefined ? `an extra "${drop}"` : `${JSON.stringify(drop)} in place of ${JSON.stringify(add)}`,
  );
}

/** Each way to respell the words that no phrase has; or, if there is none, to change one word. */
function rewordings(from: Correction, vocabulary: ReadonlySet<string>): Correction[] {
  const tokens = tokensOf(from.text);
  const respellings = (each: Correction, at: number, drop: string): Correction[] =>
    wordsLike(drop, vocabulary)
      .slice(0, MOST_SPELLINGS)
      .map((add) => spliced(each, at, { drop, add }));
  const unknown = [...tokens.entries()].filter(([, token]) => isWord(token) && !vocabulary.has(token));
  if (unknown.length > MOST_MISSPELT_WORDS) return [];
  if (unknown.length > 0) {
    return unknown.reduce((all, [at, word]) => all.flatMap((each) => respellings(each, at, word)), [from]);
  }
  return [
    ...tokens.flatMap((token, at) => (isWord(token) ? respellings(from, at, token) : [])),
    ...tokens.flatMap((drop, at) =>
      SMALL_WORDS.includes(drop) || drop === tokens[at - 1] ? [spliced(from, at, { drop })] : [],
    ),
    ...[...tokens.keys(), tokens.length].flatMap((at) => SMALL_WORDS.map((add) => spliced(from, at, { add }))),
  ];
}

function withQuotes(from: Correction): Correction {
  const text = from.text.replace(/`([^`"\\]*)`/g, '"$1"');
  return corrected(from, text, "backticks in place of quotes");
}

function withOtherColon(from: Correction): Correction {
  if (from.text.endsWith(":")) return corrected(from, from.text.slice(0, -1), "a final colon too many");
  return corrected(from, `${from.text}:`, "no final colon, which a doc string or a table needs");
}

/** Every word of every phrase. */
function vocabularyOf(definitions: readonly Definition[]): Set<string> {
  const phrases = definitions.map(shownPhrase).join(" ");
  // As in `second[s]`.
  const withEndings = phrases.replace(/(?<=\w)\[(\w+)\]/g, "$1");
  return new Set(`${phrases} ${withEndings}`.replace(/"\w+"|`\w+`|(?<=\w)\[\w+\]/g, " ").match(/\p{L}+/gu));
}

/** The step of ours that `text`, which matches none, is a few slips away from. */
export function nearMiss(text: string, definitions: readonly Definition[]): Correction | undefined {
  const tidied = TYPOGRAPHY.reduce<Correction>(
    (from, slip) =>
      slip.mend(from.text) === from.text ? from : corrected(from, slip.mend(from.text), slip.difference),
    { text, differences: [] },
  );
  const isDefined = (each: Correction): boolean => definitions.some(({ pattern }) => pattern.test(each.text));
  const firstDefined = (all: Correction[]): Correction | undefined =>
    all.find(isDefined) ?? all.map(withOtherColon).find(isDefined);
  return firstDefined([tidied, withQuotes(tidied)]) ?? firstDefined(rewordings(tidied, vocabularyOf(definitions)));
}
