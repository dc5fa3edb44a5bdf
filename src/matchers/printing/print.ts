import { configuration } from "../configuration";
import { isObject, isUnreadable } from "../values/kind";
import { indexOfSegment, isShape, shapeOf, type Shape, type Segment } from "./shape";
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
export function printLabel(step: Segment): string {
  if (typeof step === "number") return "";
  if (typeof step === "object") return `${print(step.entry)} => `;
  return `${typeof step === "symbol" ? `[${print(step)}]` : isIdentifier(step) ? step : print(step)}: `;
}

/** Writes one value on one line, and stops listing entries once its room is used up. */
class Printer {
  wasShortened = false;
  private used = 0;
  private readonly ancestors: object[] = [];

  constructor(private readonly room: number) {}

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
    if (this.ancestors.includes(value)) return "[Circular]";
    if (this.ancestors.length > MAX_DEPTH) return "…";

    const shape = shapeOf(value);
    if (typeof shape === "string") return this.clip(shape);
    this.ancestors.push(value);
    try {
      return isShape(shape) ? this.container(shape) : this.value(shape.shown);
    } finally {
      this.ancestors.pop();
    }
  }

  private container(shape: Shape): string {
    const parts: string[] = [];
    this.used += shape.open.length + 1;
    while (parts.length < shape.size && this.used <= this.room) {
      const { step, value } = shape.at(parts.length);
      const label = typeof step === "object" ? `${this.value(step.entry)} => ` : printLabel(step);
      this.used += typeof step === "object" ? 4 : label.length;
      parts.push(label + this.value(value));
      this.used += 2;
    }
    if (parts.length === shape.size) return enclose(shape, parts);
    this.wasShortened = true;
    return enclose(shape, [...parts, `… ${shape.size - parts.length} more`]);
  }
}

function readShape(value: unknown): Shape | undefined {
  try {
    const shape = isObject(value) ? shapeOf(value) : undefined;
    return isShape(shape) ? shape : undefined;
  } catch {
    return undefined;
  }
}

function valueAt(value: unknown, path: readonly Segment[]): unknown {
  return path.reduce((parent, step) => {
    const shape = readShape(parent);
    const index = shape ? indexOfSegment(shape, step) : -1;
    return index < 0 ? parent : shape?.at(index).value;
  }, value);
}

function printAround(value: unknown, { path, offset }: Focus, room: number, depth: number): string {
  if (typeof value === "string" && path.length === 0) return quote(shorten(value, room, offset));
  if (depth === PATH_ENDS && path.length > PATH_ENDS) {
    const rest = { path: path.slice(-PATH_ENDS), offset };
    return `… ${printAround(valueAt(value, path.slice(0, -PATH_ENDS)), rest, room, depth + 1)} …`;
  }
  const printer = new Printer(room);
  const whole = printer.value(value);
  const [step] = path;
  const shape = readShape(value);
  if (!printer.wasShortened || !shape || step === undefined) return whole;

  const found = indexOfSegment(shape, step);
  // Where one list is the longer, the other shows its end.
  const index = found < 0 && typeof step === "number" ? shape.size - 1 : found;
  if (index < 0) return whole;
  const entry = shape.at(index);
  const inner = printAround(entry.value, { path: found < 0 ? [] : path.slice(1), offset }, room, depth + 1);
  const others = (count: number): string[] => (count > 0 ? [`… ${count} more`] : []);
  return enclose(shape, [...others(index), printLabel(entry.step) + inner, ...others(shape.size - index - 1)]);
}

/** A value as JavaScript on one line, shortened if it is long: around `focus` when one is given. Never throws. */
export function print(value: unknown, focus?: Focus): string {
  const room = configuration().maxValueLength;
  return focus ? printAround(value, focus, room, 0) : new Printer(room).value(value);
}

/** A path as it would be written after a variable, without a leading dot: `ports[1]`. */
export function printPath(path: readonly Segment[]): string {
  const write = (steps: readonly Segment[]): string =>
    steps
      .map((step) => {
        if (typeof step === "object") return step.isMember ? ".<member>" : `.get(${print(step.entry)})`;
        return typeof step === "string" && isIdentifier(step) ? `.${step}` : `[${print(step)}]`;
      })
      .join("")
      .replace(/^\./, "");
  if (path.length <= 20) return write(path);
  return `${write(path.slice(0, 5))} … ${path.length - 10} more steps … ${write(path.slice(-5))}`;
}
