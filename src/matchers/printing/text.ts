const NAMED_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function escapeCharacter(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  return NAMED_ESCAPES[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`);
}

/** Writes each character that a terminal would hide as its JavaScript escape. */
export function escapeInvisible(text: string): string {
  // Not a constant of the module, as Unicode classes are slow to parse and every run would pay.
  return text.replace(/(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}]/gu, escapeCharacter);
}

/** The index of the first code unit at which two strings differ. */
export function firstDifference(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left.charCodeAt(index) === right.charCodeAt(index)) index++;
  return index;
}

/** Moves an index off the middle of a surrogate pair. */
export function characterStart(text: string, index: number): number {
  return index > 0 && (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;
}

/** Shortens text to about `limit` characters: a window around `focus` if there is one, or else both ends. */
export function shorten(text: string, limit: number, focus?: number): string {
  if (text.length <= limit) return text;
  const half = Math.ceil(limit / 2);
  const cut = (from: number, to: number): string => text.slice(characterStart(text, from), characterStart(text, to));
  if (focus === undefined) return `${cut(0, half)}…${cut(text.length - half, text.length)}`;
  const start = Math.max(0, focus - half);
  const end = Math.max(start + limit, focus + 2);
  return `${start > 0 ? "…" : ""}${cut(start, end)}${end < text.length ? "…" : ""}`;
}

/** A string as a JavaScript literal. */
export function quote(text: string): string {
  return `"${escapeInvisible(text.replace(/["\\]/g, "\\$&"))}"`;
}
