/** The source of a regular expression for quoted text in a step. */
export const QUOTED: string = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", e: "\x1b" };

const unescaped = (_: string, character: string): string => ESCAPES[character] ?? character;

/** Reads `"text"` or `'text'`. A backslash that begins no known escape stays. */
export function unquote(quoted: string): string {
  return quoted.slice(1, -1).replace(quoted.startsWith("'") ? /\\([nte\\"'])/g : /\\([nte\\"])/g, unescaped);
}

/** Aruba's reading, in which a backslash cannot be escaped. */
export const unescapeLoosely = (text: string): string => text.replace(/\\([nte"])/g, unescaped);

/** How a text is written in a feature, which decides how it is escaped. */
export type TextForm = "quotes" | "doc string" | "cell";

/** How to write `text` in a feature so that a step receives just that. */
export function writtenAs(text: string, form: TextForm): string {
  if (form === "doc string") return text;
  const escaped = text.replace(form === "cell" ? /[\\|]/g : /[\\"]/g, "\\$&").replaceAll("\n", "\\n");
  return form === "cell" ? escaped : `"${escaped.replaceAll("\t", "\\t").replaceAll("\x1b", "\\e")}"`;
}
