const ACRONYMS = /\b(?:api|ci|cli|css|dsl|faq|html|http|json|sql|ui|url|xml)\b/g;
const LONGEST_SLUG = 60;

/** A title from a file or folder name: `02_living-docs` gives `Living docs`. */
export function readableTitle(name: string): string {
  const words = name.replace(/^\d+[-_. ]+(?=\S)/, "").replace(/[-_]+/g, " ");
  return words.replace(ACRONYMS, (word) => word.toUpperCase()).replace(/^\p{Ll}/u, (first) => first.toUpperCase());
}

/** Letters, digits and hyphens only, in lower case: safe in a URL and on any file system. */
export function slug(name: string, fallback: string): string {
  const words = name.normalize("NFC").toLowerCase();
  const joined = (words.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("-");
  return [...joined].slice(0, LONGEST_SLUG).join("") || fallback;
}

/** The anchor that GitHub gives the first heading with these words. */
export function anchorOf(words: string): string {
  const kept = words.toLowerCase().replace(/[^\p{L}\p{M}\p{N} _-]/gu, "");
  return kept.replaceAll(" ", "-") || "untitled";
}

/** Hands out each name once. Repeats get a number: `-2`, `-3` and so on, unless `firstRepeat` says otherwise. */
export function uniqueNames(
  reserved: readonly string[] = [],
  { firstRepeat = 2 }: { firstRepeat?: number } = {},
): (wanted: string) => string {
  const nextNumbers = new Map(reserved.map((name) => [name, firstRepeat]));
  return (wanted) => {
    let name = wanted;
    let next = nextNumbers.get(wanted) ?? firstRepeat;
    while (nextNumbers.has(name)) name = `${wanted}-${next++}`;
    nextNumbers.set(name, firstRepeat).set(wanted, next);
    return name;
  };
}
