/** The two words are the same but for two neighbouring letters that have changed places. */
function isTransposed(a: string, b: string): boolean {
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  return a.length > 2 && at !== -1 && `${a.slice(0, at)}${a.charAt(at + 1)}${a.charAt(at)}${a.slice(at + 2)}` === b;
}

/** The words that `word` may be a typo for, nearest first. A longer word may be further off. */
export function wordsLike(word: string, words: Iterable<string>): string[] {
  const { distance } = require("fastest-levenshtein") as typeof import("fastest-levenshtein");
  const written = word.toLowerCase();
  const distanceTo = (other: string): number => (isTransposed(written, other) ? 1 : distance(written, other));
  return [...words]
    .map((other) => ({ other, far: distanceTo(other.toLowerCase()) }))
    .filter(({ other, far }) => other !== word && far <= Math.min(2, Math.max(written.length, other.length) / 3))
    .sort((a, b) => a.far - b.far)
    .map(({ other }) => other);
}
