import { QUOTED } from "../../common/escapes";
import { wordsLike } from "../../common/spelling";
import { align } from "../../matchers/diff/align";
import { shownPhrase, type Definition } from "./definition";

/** A step's text after some corrections, and what each of them changed. */
export interface Correction {
  readonly text: string;
  readonly differences: readonly string[];
}

/** What a step holds besides its wording: quoted text, a command, a regular expression or a number. */
const VALUE = String.raw`(${QUOTED}|\x60[^\x60]*\x60|(?<=\s)/.*/[a-z]*|%r<.*>[a-z]*|(?<=\s)(?:\d*\.?\d+|N)\b)`;
const TOKEN = new RegExp(String.raw`${VALUE}|\S+`, "g");
const ONLY_VALUE = new RegExp(`^ ${VALUE}$`);
/** Words that can be added or dropped without changing what a step means. */
const SMALL_WORDS = ["a", "the", "named", "be", "to", "of", "for", "with"];
const MOST_TYPOS = 2;

/** What never belongs in the wording of a step, and what does in its place. */
const FIXES: readonly (readonly [wrong: RegExp, right: string, difference: string])[] = [
  [/[“”„]/g, '"', "curly quotes in place of straight ones"],
  [/[‘’]/g, "'", "curly quotes in place of straight ones"],
  [/\p{Cf}/gu, "", "an invisible character or an unusual space"],
  [/[^\S ]/g, " ", "an invisible character or an unusual space"],
  [/ {2,}/g, " ", "a double space"],
  [/ :$/, ":", "a space before the colon"],
  [/\.$/, "", "a final full stop"],
  // As a typo of "not", it would turn the meaning round.
  [/ now(?= )/, "", 'an extra "now"'],
  [/(?<=should )be empty$/, "not contain anything", '"be empty" in place of "not contain anything"'],
];

function withFix(from: Correction, [wrong, right, difference]: (typeof FIXES)[number]): Correction {
  const parts = from.text.split(new RegExp(VALUE));
  const text = parts.map((part, index) => (index % 2 === 0 ? part.replace(wrong, right) : part)).join("");
  return text === from.text ? from : { text, differences: [...new Set([...from.differences, difference])] };
}

const tokensOf = (text: string): string[] => text.replace(/:$/, "").match(TOKEN) ?? [];
const isValue = (token: string = ""): boolean => ONLY_VALUE.test(` ${token}`);

/** Every wording that a phrase of the reference allows. */
function wordingsOf(phrase: string): string[] {
  const [choice, optional, alternatives] = /\[([^()[\]]*)\]|\(([^()[\]]*)\)|\w+(?:\/\w+)+/.exec(phrase) ?? [];
  if (choice === undefined) return [phrase];
  const options = optional === undefined ? (alternatives?.split("|") ?? choice.split("/")) : ["", optional];
  return options.flatMap((option) => wordingsOf(phrase.replace(choice, option)));
}

/** One word that differs. A typo leaves no doubt about what was meant. Another word, or a missing one, may. */
function changeOf(written: string = "", meant: string = "", wording: readonly string[]) {
  if (!meant) return { difference: `an extra "${written}"`, isTypo: [...SMALL_WORDS, ...wording].includes(written) };
  return {
    difference: written ? `${JSON.stringify(written)} in place of ${JSON.stringify(meant)}` : `no "${meant}"`,
    isTypo: written ? wordsLike(written, [meant]).length > 0 : SMALL_WORDS.includes(meant),
    // A negation would turn the meaning round.
    isOtherWord: [written, meant].every((word) => /^(?!(?:not?|never)$)\p{L}*$/u.test(word)),
  };
}

/** The step in one wording of a definition, if that takes only a few typos, or else one other word. */
function inWording(text: string, phrase: string, { pattern }: Definition): (Correction & { isGuess: boolean })[] {
  const [tokens, wording, colon] = [tokensOf(text), tokensOf(phrase), phrase.endsWith(":") ? ":" : ""];
  const isSame = (a: number, b: number): boolean =>
    isValue(tokens[a]) ? isValue(wording[b]) : tokens[a] === wording[b];
  const changes = align(tokens.length, wording.length, isSame, 2 * MOST_TYPOS)?.flatMap((edit) => {
    const [written, meant] = [tokens.slice(edit.from, edit.to), wording.slice(edit.actualFrom, edit.actualTo)];
    return (written.length > meant.length ? written : meant).map((_, at) => changeOf(written[at], meant[at], wording));
  });
  if (!changes || changes.length > MOST_TYPOS) return [];
  const values = tokens.filter(isValue);
  const reworded = wording.map((token) => (isValue(token) ? values.shift() : token)).join(" ") + colon;
  const fixed = pattern.test(reworded) ? reworded : reworded.replace(/`([^`"\\]*)`/g, '"$1"');
  const differences = changes.map(({ difference }) => difference);
  if (fixed !== reworded) differences.push("backticks in place of quotes");
  if (colon && !text.endsWith(":")) differences.push("no final colon, which a doc string or a table needs");
  if (!colon && text.endsWith(":")) differences.push("a final colon too many");
  const isGuess = !changes.every(({ isTypo }) => isTypo);
  const isNear = !isGuess || (differences.length === 1 && changes[0]?.isOtherWord && tokens.length > 2);
  return isNear && pattern.test(fixed) ? [{ text: fixed, differences, isGuess }] : [];
}

/** The step of ours that `written`, which matches none, is a few typos or one other word away from. */
export function nearMiss(written: string, definitions: readonly Definition[]): Correction | undefined {
  const { text, differences } = FIXES.reduce(withFix, { text: written, differences: [] });
  const near = definitions
    .flatMap((each) => wordingsOf(shownPhrase(each)).flatMap((phrase) => inWording(text, phrase, each)))
    .sort((a, b) => a.differences.length - b.differences.length || b.text.length - a.text.length);
  // Of several other words, such as "pass" and "fail" for "succeed", none is the likelier.
  const best = near.find(({ isGuess }) => !isGuess) ?? near.find((one) => near.every(({ text }) => text === one.text));
  return best && { text: best.text, differences: [...differences, ...best.differences] };
}
