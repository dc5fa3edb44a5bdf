import { isObject } from "../../core";
import { isOrdinary } from "../running/object-literals";

/** How a page writes its values. */
export interface Style {
  readonly quote: string;
  /** What stands inside the braces of an object on one line: a space, or nothing. */
  readonly padding: string;
  /** One level of indentation. */
  readonly indent: string;
  readonly hasTrailingComma: boolean;
}

const WIDTH = 80;

function stringLiteral(text: string, quote: string): string {
  const inner = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (part) =>
      part === '\\"' || part === "'" ? (part.endsWith(quote) ? `\\${quote}` : part.slice(-1)) : part,
    )
    // These would end the comment that holds the result.
    .replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`)
    .replaceAll("*/", "*\\/");
  return quote + inner + quote;
}

const keyOf = (key: string, { quote }: Style): string =>
  key === "__proto__"
    ? `[${stringLiteral(key, quote)}]`
    : /^(?:[A-Za-z_$][\w$]*|0|[1-9]\d{0,8})$/.test(key)
      ? key
      : stringLiteral(key, quote);

const isPlainList = (value: object): value is unknown[] =>
  Object.getPrototypeOf(value) === Array.prototype &&
  Object.keys(value).every((key, index) => key === String(index)) &&
  Object.keys(value).length === (value as unknown[]).length;

/** Whether a literal can stand for a value. One of a class with no keys would say nothing about it. */
export function hasLiteral(value: unknown, outer: readonly unknown[] = []): boolean {
  if (!isObject(value)) return typeof value !== "function" && typeof value !== "symbol";
  const prototype: unknown = Object.getPrototypeOf(value);
  const showsState = prototype === null || prototype === Object.prototype || Object.keys(value).length > 0;
  const isWritable =
    isPlainList(value) || (isOrdinary(value) && showsState && Object.getOwnPropertySymbols({ ...value }).length === 0);
  return (
    isWritable && !outer.includes(value) && Object.values(value).every((each) => hasLiteral(each, [...outer, value]))
  );
}

/** A value for which `hasLiteral` holds, as code. With `isExpanded`, it and each of its long parts take several lines. */
export function literalOf(value: unknown, style: Style, { isExpanded = false }: { isExpanded?: boolean } = {}): string {
  if (typeof value === "string") return stringLiteral(value, style.quote);
  if (!isObject(value)) return typeof value === "bigint" ? `${value}n` : Object.is(value, -0) ? "-0" : String(value);
  const isList = Array.isArray(value);
  const parts = Object.entries(value).map(([key, each]) => {
    const short = literalOf(each, style);
    const text = isExpanded && short.length > WIDTH ? literalOf(each, style, { isExpanded }) : short;
    return isList ? text : `${keyOf(key, style)}: ${text}`;
  });
  const [open, close, padding] = isList ? ["[", "]", ""] : ["{", "}", style.padding];
  if (parts.length === 0) return open + close;
  if (!isExpanded) return open + padding + parts.join(", ") + padding + close;
  const body = parts.join(",\n") + (style.hasTrailingComma ? "," : "");
  return `${open}\n${body.replace(/^/gm, style.indent)}\n${close}`;
}
