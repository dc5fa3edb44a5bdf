import { print, printLabel } from "../printing/print";
import { isShape, shapeOf, type Entry, type Shape, type Segment } from "../printing/shape";
import { firstDifference } from "../printing/text";
import { isObject, kindOf, type Kind } from "../values/kind";
import { align, type Edit } from "./align";
import { joinDiffLines, MAX_DIFF_LINES } from "./diff-lines";

const MAX_DEPTH = 8;
const MAX_EDITS = 60;
/** Unchanged entries shown beside a change. A longer run is folded into a count. */
const CONTEXT = 2;

/** Whether an actual value matches an expected one. */
export type Same = (expected: unknown, actual: unknown) => boolean;

/** An entry of either side, or of both. */
interface Row {
  readonly expected?: Entry | undefined;
  readonly actual?: Entry | undefined;
  readonly isSame: boolean;
}

const entriesOf = (shape: Shape): Entry[] => Array.from({ length: shape.size }, (_, index) => shape.at(index));

function* listRows(expected: Shape, actual: Shape, same: Same): Generator<Row> {
  const isSame = (left: number, right: number): boolean => same(expected.at(left).value, actual.at(right).value);
  const whole: Edit = { from: 0, to: expected.size, actualFrom: 0, actualTo: actual.size };
  // Lists of one length are read position by position: that is how they were compared.
  const edits = (expected.size !== actual.size && align(expected.size, actual.size, isSame, MAX_EDITS)) || [whole];
  let next = 0;
  for (const { from, to, actualFrom, actualTo } of edits) {
    for (; next < actualFrom; next++) yield { actual: actual.at(next), isSame: true };
    for (let offset = 0; offset < Math.max(to - from, actualTo - actualFrom); offset++) {
      const left = from + offset < to ? expected.at(from + offset) : undefined;
      const right = actualFrom + offset < actualTo ? actual.at(actualFrom + offset) : undefined;
      yield { expected: left, actual: right, isSame: !!left && !!right && same(left.value, right.value) };
    }
    next = actualTo;
  }
  for (; next < actual.size; next++) yield { actual: actual.at(next), isSame: true };
}

/** Pairs entries by key; a set's members and a map's object keys, by what they print as. */
function* keyedRows(expected: Shape, actual: Shape, same: Same): Generator<Row> {
  const keyOf = ({ step, value }: Entry): unknown =>
    typeof step === "number"
      ? `member ${print(value)}`
      : typeof step === "object"
        ? `entry ${print(step.entry)}`
        : step;
  const unpaired = new Map<unknown, Entry[]>();
  for (const entry of entriesOf(actual)) {
    const key = keyOf(entry);
    if (!unpaired.get(key)?.push(entry)) unpaired.set(key, [entry]);
  }
  for (const left of entriesOf(expected)) {
    const right = unpaired.get(keyOf(left))?.shift();
    yield { expected: left, actual: right, isSame: !!right && same(left.value, right.value) };
  }
  for (const right of [...unpaired.values()].flat()) yield { actual: right, isSame: false };
}

function containers(expected: unknown, actual: unknown): { kind: Kind; left: Shape; right: Shape } | undefined {
  if (!isObject(expected) || !isObject(actual)) return undefined;
  const [kind, left, right] = [kindOf(expected), shapeOf(expected), shapeOf(actual)];
  return kind === kindOf(actual) && isShape(left) && isShape(right) ? { kind, left, right } : undefined;
}

class ValueDiff {
  readonly lines: string[] = [];
  private readonly ancestors: unknown[] = [];

  constructor(private readonly same: Same) {}

  private line(mark: string, text: string): void {
    this.lines.push(`${mark}${"  ".repeat(this.ancestors.length)}${text}`);
  }

  private entry(mark: string, { step, value }: Entry, opposite?: unknown): void {
    const offset =
      typeof value === "string" && typeof opposite === "string" ? firstDifference(value, opposite) : undefined;
    this.line(mark, `${printLabel(step)}${print(value, { path: [], offset })},`);
  }

  private unchanged(first: Entry[], last: Entry[], count: number): void {
    for (const entry of first) this.entry(" ", entry);
    const folded = count - first.length - last.length;
    if (folded > 0) this.line(" ", `… ${folded} more that match${folded === 1 ? "es" : ""}`);
    for (const entry of last) this.entry(" ", entry);
  }

  private rows(rows: Iterable<Row>): void {
    let [first, last, count] = [[] as Entry[], [] as Entry[], 0];
    for (const { expected, actual, isSame } of rows) {
      if (isSame && actual) {
        if (count++ < CONTEXT) first.push(actual);
        else if (last.push(actual) > CONTEXT) last.shift();
        continue;
      }
      this.unchanged(first, last, count);
      [first, last, count] = [[], [], 0];
      if (!(expected && actual && this.inside(expected.value, actual.value, actual.step))) {
        if (expected) this.entry("-", expected, actual?.value);
        if (actual) this.entry("+", actual, expected?.value);
      }
      if (this.lines.length > MAX_DIFF_LINES) return;
    }
    this.unchanged(first, last, count);
  }

  /** Writes two containers entry by entry, or returns `false` if they are better shown whole. */
  inside(expected: unknown, actual: unknown, step: Segment): boolean {
    const pair = containers(expected, actual);
    if (!pair) return false;
    const { kind, left, right } = pair;
    const [label, comma] = [printLabel(step), this.ancestors.length > 0 ? "," : ""];
    if (this.ancestors.includes(actual) || this.ancestors.length >= MAX_DEPTH) {
      this.line(" ", `${label}${this.ancestors.includes(actual) ? "[Circular]" : "… differs deeper down"},`);
      return true;
    }
    // A count in the opening, as in `Map(2) {`, is no difference of its own.
    const isSameOpening = left.open.replace(/\(\d+\) \{$/, "") === right.open.replace(/\(\d+\) \{$/, "");
    if (!isSameOpening) this.line("-", label + left.open);
    this.line(isSameOpening ? " " : "+", label + right.open);
    this.ancestors.push(actual);
    this.rows((right.close === "]" || kind === "searchParams" ? listRows : keyedRows)(left, right, this.same));
    this.ancestors.pop();
    this.line(" ", right.close + comma);
    return true;
  }
}

/** A diff of two containers that marks only what does not match; `undefined` if it would mark nothing. */
export function diffValues(expected: unknown, actual: unknown, same: Same): string | undefined {
  const diff = new ValueDiff(same);
  diff.inside(expected, actual, 0);
  return diff.lines.some((line) => /^[-+]/.test(line)) ? joinDiffLines(diff.lines) : undefined;
}
