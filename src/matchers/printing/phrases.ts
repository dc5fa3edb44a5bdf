import { counted, indent } from "../../common/text";
import { configuration } from "../configuration";
import { isError, sourceOf } from "../values/kind";
import { print } from "./print";
import { errorHeadline } from "./shape";
import { shorten } from "./text";

/** `a`, `a and b`, or `a, b, and c`. */
export function sentence(parts: readonly string[]): string {
  return parts.length < 3 ? parts.join(" and ") : `${parts.slice(0, -1).join(", ")}, and ${parts.at(-1)}`;
}

/** Values as a sentence. A list too long to read ends in a count of the rest. */
export function printList(values: readonly unknown[]): string {
  const parts: string[] = [];
  let room = configuration().maxValueLength;
  for (const value of values) {
    if (room < 0) return sentence([...parts, `${values.length - parts.length} more`]);
    const text = print(value);
    parts.push(text);
    room -= text.length + 2;
  }
  return sentence(parts);
}

/** A phrase followed by its arguments, if it has any. */
export const withArguments = (phrase: string, args: readonly unknown[]): string =>
  args.length > 0 ? `${phrase} ${printList(args)}` : phrase;

/** `once`, `twice`, `3 times`. */
export const times = (count: number): string => (count === 1 ? "once" : count === 2 ? "twice" : `${count} times`);

/** `beAMultipleOf` as `be a multiple of`. */
export function words(name: string): string {
  return name
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, "$1 $2")
    .replace(/_/g, " ")
    .replace(/\p{L}+/gu, (word) => (/^\p{Lu}{2,}$/u.test(word) ? word : word.toLowerCase()));
}

/** Takes out of code or an error message what a module loader wrote in front of imported names. */
export function withoutLoaderNames(text: string): string {
  return text
    .replace(/\(0 ?, ((?:__vi(?:te_ssr)?_|__)import_\d+(?:_[\p{ID_Continue}$]+)?__\.[\p{ID_Continue}$]+)\)/gu, "$1")
    .replace(/__import_\d+_([\p{ID_Continue}$]+)__(?:\.default\b|(?![.\w]))/gu, "$1")
    .replace(/(?:__vi(?:te_ssr)?_|__)import_\d+(?:_[\p{ID_Continue}$]+)?__\./gu, "")
    .replace(/\b__(import_meta|import|default)__\b/g, (_, name: string) => name.replace("_", "."));
}

/** The expression that a short arrow function returns; `undefined` for any other function. */
export function expressionOf(fn: unknown): string | undefined {
  const body = /^(?:async\s*)?(?:\([^()]*\)|[\w$]+)\s*=>\s*([^{\s].*)$/.exec(withoutLoaderNames(sourceOf(fn)))?.[1];
  return body !== undefined && body.length <= 80 ? body : undefined;
}

/** Anything thrown: an error by name and message, any other value as it prints. */
export function printThrown(thrown: unknown): string {
  if (!isError(thrown)) return print(thrown);
  return shorten(errorHeadline(thrown), 10 * configuration().maxValueLength);
}

/** A stack frame for use in a message. Left as `at …`, Jest and Vitest would take it for the failure's own stack. */
export const quoteFrame = (frame: string): string => frame.replace(/^ *at /, "# ");

/** Anything thrown, with the first frames of its stack when it has one. */
export function printThrownWithOrigin(thrown: unknown): string {
  const stack = isError(thrown) ? String(thrown.stack) : "";
  const frames = (stack.match(/^ +at .*$/gm) ?? []).map(quoteFrame);
  const ownFrame = frames.findIndex((frame) => frame.includes(__filename));
  const origin = frames.slice(0, ownFrame < 0 ? 5 : Math.min(ownFrame, 5));
  return origin.length > 0
    ? `${printThrown(thrown)} with backtrace:\n${indent(origin.join("\n"), 2)}`
    : printThrown(thrown);
}

/** Text that belongs to the line above it, set in as far as RSpec does. */
export const nested = (text: string): string => indent(text, 3);

/** Paragraphs, leaving out the empty ones. */
export const paragraphs = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join("\n\n");

/** The first few of many findings, and a count of the others. */
export function firstFew(findings: readonly string[], total: number, noun: string): string[] {
  return total > findings.length
    ? [...findings, `...and ${counted(total - findings.length, `more ${noun}`)}`]
    : [...findings];
}
