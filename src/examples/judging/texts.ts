// Comparing the text of a result with text that a program gave.
import { inspect } from "node:util";
import { ANY_PART, fitsPieces } from "../../common/patterns/text-pattern";
import { firstDifference, shorten } from "../../core";

/** How much of each side a message shows. */
const MOST_CHARACTERS = 1000;

/** A value as `util.inspect` prints it, with nothing left out. */
export const inspectWhole = (value: unknown): string =>
  inspect(value, { depth: Infinity, maxArrayLength: Infinity, maxStringLength: Infinity });

/** A text with one space in place of each run of white space. */
export const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

/** White space counts only inside quotes, and between two words. */
const withoutLayout = (text: string): string =>
  text.replace(
    /((['"`])(?:\\.|(?!\2)[^\\\n])*\2)|(?<=[\p{L}\p{N}])(\s+)(?=[\p{L}\p{N}])|\s+/gu,
    (_, quoted?: string, _quote?: string, gap?: string) => quoted ?? (gap ? " " : ""),
  );

/** Whether a result shows what `util.inspect` printed, whose layout is Node's choice and not the program's. */
export function fitsInspected(shown: string, printed: string): boolean {
  const pieces = shown.split(ANY_PART).map(withoutLayout);
  return fitsPieces(withoutLayout(printed), pieces);
}

/** A text with only a newline in place of each line break and the white space around it. */
export const withoutIndentation = (text: string): string =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean)
    .join("\n");

const isWordCharacter = (character: string | undefined): boolean => /\w/.test(character ?? "");

/** Whether two texts are the same, if a line break in one may be a space in the other, or nothing beside a bracket. */
function sameButForBreaks(left: string, right: string): boolean {
  let [at, other] = [0, 0];
  while (at < left.length && other < right.length) {
    const [mine, theirs] = [left[at], right[other]];
    if (mine === theirs || (`${mine}${theirs}`.trim() === "" && [mine, theirs].includes("\n")))
      [at, other] = [at + 1, other + 1];
    else if (mine === "\n" && !(isWordCharacter(left[at - 1]) && isWordCharacter(theirs))) at++;
    else if (theirs === "\n" && !(isWordCharacter(right[other - 1]) && isWordCharacter(mine))) other++;
    else return false;
  }
  return at === left.length && other === right.length;
}

/** Whether a result shows a string as it is printed, apart from line breaks and indentation. */
export function fitsPrinted(shown: string, printed: string): boolean {
  const [wanted, found] = [withoutIndentation(shown), withoutIndentation(printed)];
  if (!wanted.includes(ANY_PART)) return sameButForBreaks(wanted, found);
  return fitsPieces(found.replaceAll("\n", " "), wanted.replaceAll("\n", " ").split(ANY_PART));
}

/** The two sides of a failure. Of a long text it shows the part around the first difference. */
export function mismatch(expected: string, got: string): string {
  if (expected.length + got.length <= 2 * MOST_CHARACTERS) return `expected: ${expected}\n     got: ${got}`;
  const [wanted, found] = [withoutIndentation(expected), withoutIndentation(got)];
  const at = firstDifference(wanted.replaceAll("\n", " "), found.replaceAll("\n", " "));
  const around = (text: string): string => shorten(text, MOST_CHARACTERS / 4, at).replaceAll("\n", "\n          ");
  const line = found.slice(0, at).split("\n").length;
  return `expected: ${around(wanted)}\n     got: ${around(found)}\n\nThe texts are long. They first differ on line ${line} of what was got.`;
}
