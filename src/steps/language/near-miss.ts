import { QUOTED } from "../../common/escapes";
import { wordsLike } from "../../common/spelling";
import { shownPhrase, type Definition } from "./definition";

/** A step's text after some corrections, and what each of them changed. */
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
const LONGEST_REWORDING = 3;
const NEGATION = /^(?:not?|never)$/;

const inWording = (text: string, change: (wording: string) => string): string =>
  text
    .split(VALUE)
    .map((part, index) => (index % 2 === 0 ? change(part) : part))
    .join("");

/** Typographic errors, which never belong in the wording of a step. */
const TYPOGRAPHY: readonly { difference: string; fix(text: string): string }[] = [
  {
    difference: "curly quotes in place of straight ones",
    fix: (text) => inWording(text, (wording) => wording.replace(/[“”„]/g, '"').replace(/[‘’]/g, "'")),
  },
  {
    difference: "an invisible character or an unusual space",
    fix: (text) => inWording(text, (wording) => wording.replace(/\p{Cf}/gu, "").replace(/\s/g, " ")),
  },
  { difference: "a double space", fix: (text) => inWording(text, (wording) => wording.replace(/ {2,}/g, " ")) },
  { difference: "a space before the colon", fix: (text) => text.replace(/ :$/, ":") },
  { difference: "a final full stop", fix: (text) => text.replace(/\.$/, "") },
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
  const tokens = tokensOf(from.text).toSpliced(at, drop?.split(" ").length ?? 0, ...(add === undefined ? [] : [add]));
  const text = tokens.join(" ") + (from.text.endsWith(":") ? ":" : "");
  if (drop === undefined) return corrected(from, text, `no "${add}"`);
  return corrected(
    from,
    text,
    add === undefined ? `an extra "${drop}"` : `${JSON.stringify(drop)} in place of ${JSON.stringify(add)}`,
  );
}

/** Each way to respell the words that no phrase has; or, if there is none, to change one word. */
function respellings(from: Correction, vocabulary: ReadonlySet<string>): Correction[] {
  const tokens = tokensOf(from.text);
  const respelt = (each: Correction, at: number, drop: string): Correction[] =>
    wordsLike(drop, vocabulary)
      .slice(0, MOST_SPELLINGS)
      .map((add) => spliced(each, at, { drop, add }));
  const unknown = [...tokens.entries()].filter(([, token]) => isWord(token) && !vocabulary.has(token));
  if (unknown.length > MOST_MISSPELT_WORDS) return [];
  if (unknown.length > 0) {
    return unknown.reduce((all, [at, word]) => all.flatMap((each) => respelt(each, at, word)), [from]);
  }
  return [
    ...tokens.flatMap((token, at) => (isWord(token) ? respelt(from, at, token) : [])),
    ...tokens.flatMap((drop, at) =>
      SMALL_WORDS.includes(drop) || drop === tokens[at - 1] ? [spliced(from, at, { drop })] : [],
    ),
    ...[...tokens.keys(), tokens.length].flatMap((at) => SMALL_WORDS.map((add) => spliced(from, at, { add }))),
  ];
}

/** The words from `at` on, in runs of one, two and three. */
function runsAt(tokens: readonly string[], at: number): string[][] {
  const runs = Array.from({ length: LONGEST_REWORDING }, (_, index) => tokens.slice(at, at + index + 1));
  return runs.filter((run, index) => run.length > index && run.every(isWord));
}

/**
 * The ways to say less than half of a step in other words, the smallest changes first. Any word may become one of ours.
 * Words of ours may also become those that follow in a step's example, unless a negation could turn the meaning round.
 */
function* rewordings(
  from: Correction,
  vocabulary: ReadonlySet<string>,
  definitions: readonly Definition[],
): Generator<Correction[]> {
  const tokens = tokensOf(from.text);
  if (tokens.length <= 2) return;
  yield tokens.flatMap((drop, at) =>
    isWord(drop) && !NEGATION.test(drop) ? [...vocabulary].map((add) => spliced(from, at, { drop, add })) : [],
  );
  if (tokens.some((token) => NEGATION.test(token))) return;
  const examples = definitions.map(({ step }) => tokensOf(step.example.split("\n", 1).join()));
  const runsAfter = (word: string | undefined): Set<string> =>
    new Set(
      examples
        .flatMap((example) => example.flatMap((token, at) => (token === word ? runsAt(example, at + 1) : [])))
        .map((run) => run.join(" ")),
    );
  yield tokens.flatMap((_, at) =>
    runsAt(tokens, at)
      .filter((run) => run.length < tokens.length / 2 && run.every((word) => vocabulary.has(word)))
      .flatMap((run) => [...runsAfter(tokens[at - 1])].map((add) => spliced(from, at, { drop: run.join(" "), add }))),
  );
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

/** The step of ours that `text`, which matches none, is a few typos or one rewording away from. */
export function nearMiss(text: string, definitions: readonly Definition[]): Correction | undefined {
  const tidied = TYPOGRAPHY.reduce<Correction>(
    (from, error) =>
      error.fix(from.text) === from.text ? from : corrected(from, error.fix(from.text), error.difference),
    { text, differences: [] },
  );
  const isDefined = (each: Correction): boolean => definitions.some(({ pattern }) => pattern.test(each.text));
  const firstDefined = (all: Correction[]): Correction | undefined =>
    all.find(isDefined) ?? all.map(withOtherColon).find(isDefined);
  const vocabulary = vocabularyOf(definitions);
  const typo = firstDefined([tidied, withQuotes(tidied)]) ?? firstDefined(respellings(tidied, vocabulary));
  if (typo) return typo;
  for (const candidates of rewordings(tidied, vocabulary, definitions)) {
    const defined = candidates.filter(isDefined);
    // With several, such as "pass" and "fail" for "succeed", any one would be a guess.
    if (defined.length > 0) return defined.every((each) => each.text === defined[0]?.text) ? defined[0] : undefined;
  }
  return undefined;
}
