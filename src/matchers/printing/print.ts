import { configuration } from "../configuration";
import { isMatcherLike } from "../core/recognise";
import { EndlessGuard } from "../values/endless";
import { isObject, isUnreadable } from "../values/kind";
import { labelOfKey, Placeholder } from "../values/state";
import { containerOf, entryAt, shapeOf, summaryOf, type Segment, type Shape } from "./shape";
import { escapeInvisible, quote, shorten } from "./text";

/** The place in a value that must stay visible when the value is shortened. */
export interface Focus {
  readonly path: readonly Segment[];
  /** Where to look if the path ends at a string. */
  readonly offset?: number | undefined;
}

const MAX_DEPTH = 200;
/** A longer path to the focus is shown by its two ends. */
const PATH_ENDS = 3;
/** However little room is left, a string shows this much. */
const MIN_STRING = 40;

const isIdentifier = (key: string): boolean => /^[A-Za-z_$][\w$]*$/.test(key);

function printFunction(fn: { readonly name: unknown; readonly prototype?: unknown }): string {
  const name = typeof fn.name === "string" ? fn.name : "";
  if (fn.prototype && /^[A-Z]/.test(name)) return name;
  return name ? `[Function: ${name}]` : "[Function]";
}

function printPrimitive(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : escapeInvisible(String(value));
}

function enclose({ open, close }: Shape, parts: readonly string[]): string {
  const padding = close === "}" && parts.length > 0 ? " " : "";
  return `${open}${padding}${parts.join(", ")}${padding}${close}`;
}

/** What stands before an entry's value: `id: `, `"a" => `, or nothing in a list. */
export function printLabel(segment: Segment): string {
  if (typeof segment === "number") return "";
  if (typeof segment === "object") return `${print(segment.entry)} => `;
  if (typeof segment === "symbol") return `${labelOfKey(segment) ?? `[${print(segment)}]`}: `;
  return `${isIdentifier(segment) ? segment : print(segment)}: `;
}

interface Describable {
  readonly description?: unknown;
  readonly asymmetricMatch?: unknown;
  readonly toAsymmetricMatcher?: () => string;
  readonly jasmineToString?: (print: (value: unknown) => string) => string;
  readonly sample?: unknown;
}

/** The words in which any kind of matcher describes itself. */
export function descriptionOf(matcher: Describable): string {
  const { description } = matcher;
  if (typeof description === "function") return String(description.call(matcher));
  if (typeof description === "string") return description;
  if (typeof matcher.asymmetricMatch !== "function") return "satisfy a custom matcher";
  if (matcher.toAsymmetricMatcher) return `match ${matcher.toAsymmetricMatcher()}`;
  if (matcher.jasmineToString) return `match ${matcher.jasmineToString((value) => print(value))}`;
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- Jest's matchers define it
  const name = matcher.toString();
  if (name === "[object Object]") return "match an asymmetric matcher";
  // `objectContaining` and its like name only their kind, and keep what they look for in `sample`.
  return "sample" in matcher ? `match ${name} ${print(matcher.sample)}` : `match ${name}`;
}

/** Writes one value on one line, and stops listing entries once its room is used up. */
class Printer {
  wasShortened = false;
  private used = 0;
  private readonly ancestors: object[] = [];
  private readonly guard = new EndlessGuard();

  /** `opened` are objects to write entry by entry, as their summaries could hide what matters. */
  constructor(
    private readonly room: number,
    private readonly opened: readonly unknown[] = [],
  ) {}

  value(value: unknown): string {
    const start = this.used;
    let text: string;
    try {
      text = this.write(value);
    } catch {
      text = isUnreadable(value) ? "[revoked or unreadable Proxy]" : "[unprintable object]";
    }
    this.used = start + text.length;
    return text;
  }

  private clip(text: string): string {
    const clipped = shorten(text, Math.max(this.room - this.used, Math.min(this.room, MIN_STRING)));
    this.wasShortened ||= clipped !== text;
    return clipped;
  }

  private write(value: unknown): string {
    if (typeof value === "string") return quote(this.clip(value));
    if (typeof value === "function") return printFunction(value);
    if (!isObject(value)) return printPrimitive(value);
    if (value instanceof Placeholder) return this.clip(value.label);
    if (isMatcherLike(value)) return this.clip(`(${descriptionOf(value)})`);
    if (this.ancestors.includes(value)) return "[Circular]";
    if (this.ancestors.length > MAX_DEPTH || !this.guard.allows(value, this.ancestors.length)) return "…";

    const form = (this.opened.includes(value) ? undefined : summaryOf(value)) ?? shapeOf(value);
    if (typeof form === "string") return this.clip(form);
    this.ancestors.push(value);
    try {
      return "shown" in form ? this.value(form.shown) : this.container(form);
    } finally {
      this.ancestors.pop();
    }
  }

  private container(shape: Shape): string {
    const parts: string[] = [];
    this.used += shape.open.length + 1;
    while (parts.length < shape.size && this.used <= this.room) {
      const { segment, value } = shape.at(parts.length);
      const label = typeof segment === "object" ? `${this.value(segment.entry)} => ` : printLabel(segment);
      this.used += typeof segment === "object" ? 4 : label.length;
      parts.push(label + this.value(value));
      this.used += 2;
    }
    if (parts.length === shape.size) return enclose(shape, parts);
    this.wasShortened = true;
    return enclose(shape, [...parts, `… ${shape.size - parts.length} more`]);
  }
}

/** The value at each point of a path, from `value` on. Where the path leads nowhere, the last one is repeated. */
function valuesAlong(value: unknown, path: readonly Segment[]): unknown[] {
  const values = [value];
  for (const segment of path) {
    const shape = containerOf(values.at(-1));
    const found = shape && entryAt(shape, segment);
    values.push(found ? found.inner : values.at(-1));
  }
  return values;
}

function printAround(value: unknown, { path, offset }: Focus, room: number, depth: number): string {
  if (typeof value === "string" && path.length === 0) return quote(shorten(value, room, offset));
  if (depth === PATH_ENDS && path.length > PATH_ENDS) {
    const nearEnd = valuesAlong(value, path.slice(0, -PATH_ENDS)).at(-1);
    return `… ${printAround(nearEnd, { path: path.slice(-PATH_ENDS), offset }, room, depth + 1)} …`;
  }
  const printer = new Printer(room, valuesAlong(value, path.slice(0, MAX_DEPTH)).slice(0, -1));
  const whole = printer.value(value);
  const [segment] = path;
  const shape = printer.wasShortened && containerOf(value);
  if (!shape || segment === undefined) return whole;

  // Where one list is the longer, the other shows its end.
  const exact = entryAt(shape, segment);
  const found = exact ?? (typeof segment === "number" ? entryAt(shape, shape.size - 1) : undefined);
  if (!found) return whole;
  const inner = printAround(found.inner, { path: exact ? path.slice(1) : [], offset }, room, depth + 1);
  const entry = shape.at(found.index);
  const text = found.isKey ? `${inner} => ${print(entry.value)}` : printLabel(entry.segment) + inner;
  const others = (count: number): string[] => (count > 0 ? [`… ${count} more`] : []);
  return enclose(shape, [...others(found.index), text, ...others(shape.size - found.index - 1)]);
}

/** A value as JavaScript on one line, shortened if it is long: around `focus` when one is given. Never throws. */
export function print(value: unknown, focus?: Focus): string {
  const room = configuration().maxValueLength;
  return focus ? printAround(value, focus, room, 0) : new Printer(room).value(value);
}

function printSegment(segment: Segment): string {
  if (typeof segment === "object") return segment.isMember ? ".<member>" : `.get(${print(segment.entry)})`;
  const name =
    typeof segment === "symbol" ? labelOfKey(segment) : typeof segment === "string" && isIdentifier(segment) && segment;
  return name ? `.${name}` : `[${print(segment)}]`;
}

/** A path as it would be written after a variable, without a leading dot: `ports[1]`. */
export function printPath(path: readonly Segment[]): string {
  const write = (segments: readonly Segment[]): string => segments.map(printSegment).join("").replace(/^\./, "");
  if (path.length <= 20) return write(path);
  return `${write(path.slice(0, 5))} … ${path.length - 10} more steps … ${write(path.slice(-5))}`;
}
