import { isObject, kindOf } from "../../core";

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

/** A key, as an object literal writes it. */
export const keyOf = (key: string, { quote }: Style): string =>
  key === "__proto__"
    ? `[${stringLiteral(key, quote)}]`
    : /^(?:[A-Za-z_$][\w$]*|0|[1-9]\d{0,8})$/.test(key)
      ? key
      : stringLiteral(key, quote);

const isPlainList = (value: object): value is unknown[] =>
  Object.getPrototypeOf(value) === Array.prototype &&
  Object.keys(value).every((key, index) => key === String(index)) &&
  Object.keys(value).length === (value as unknown[]).length;

const isPlainObject = (value: object): boolean =>
  [null, Object.prototype].includes(Object.getPrototypeOf(value) as object | null) &&
  Object.getOwnPropertySymbols({ ...value }).length === 0;

/** Whether a literal can stand for a value. For an instance of a class it would be a dump of the instance's insides. */
export function hasLiteral(value: unknown, outer: readonly unknown[] = []): boolean {
  if (!isObject(value)) return typeof value !== "function" && typeof value !== "symbol";
  const isWritable = (isPlainList(value) || isPlainObject(value)) && !outer.includes(value);
  return isWritable && Object.values(value).every((each) => hasLiteral(each, [...outer, value]));
}

/** Whether a value is, or holds, an error or an instance of a class that is not built in. */
export function hasInstance(value: unknown, seen: Set<unknown> = new Set()): boolean {
  if (!isObject(value) || typeof value === "function" || seen.has(value)) return false;
  seen.add(value);
  if (["date", "regexp"].includes(kindOf(value)) || ArrayBuffer.isView(value)) return false;
  const items = value instanceof Map || value instanceof Set ? [...(value as Iterable<unknown>)] : undefined;
  if (!items && !Array.isArray(value) && !isPlainObject(value)) return true;
  return (items ?? Object.values(value)).some((each) => hasInstance(each, seen));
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
