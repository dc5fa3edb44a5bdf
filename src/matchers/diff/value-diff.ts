import { hasProperty } from "../equality/comparers/fields";
import { print, printLabel, type Focus } from "../printing/print";
import { containerOf, summaryOf, type Entry, type Segment, type Shape } from "../printing/shape";
import { isObject, isRecord, kindOf } from "../values/kind";
import { fieldKeys, numbersOf, skipEqualBytes, type Fields } from "../values/state";
import { align, type Edit } from "./align";
import { joinDiffLines, MAX_DIFF_LINES } from "./diff-lines";

const MAX_DEPTH = 8;
const MAX_EDITS = 60;
/** Longer lists are read position by position from their first difference, as aligning them takes seconds. */
const MAX_ALIGNED = 100_000;
/** Unchanged entries shown beside a change. A longer run is folded into a count. */
const CONTEXT = 2;

/** How the values in a diff were compared. */
export interface DiffRules {
  /** Whether an actual value matches an expected one. */
  same(expected: unknown, actual: unknown): boolean;
  /** The place that must stay visible when two values that differ are written whole. */
  focusBetween(expected: unknown, actual: unknown): Focus | undefined;
  /** Whether an object may have keys that the expected one does not name. */
  readonly allowsExtraKeys: boolean;
}

/** Entries of the actual value that match, one after another. */
interface MatchingEntries {
  readonly length: number;
  at(index: number): Entry;
}

/** An entry that does not match, of either side or of both. */
interface Change {
  readonly expected?: Entry | undefined;
  readonly actual?: Entry | undefined;
}

/** Runs and changes take turns, although a run may be empty. */
type Rows = Generator<MatchingEntries | Change>;

/** The first index from `start` at which two lists may differ. */
type Skip = (start: number) => number;

function* listRows(expected: Shape, actual: Shape, rules: DiffRules, skip: Skip): Rows {
  const isSame = (left: number, right: number): boolean => rules.same(expected.at(left).value, actual.at(right).value);
  const whole: Edit = { from: 0, to: expected.size, actualFrom: 0, actualTo: actual.size };
  // Lists of one length are read position by position: that is how they were compared.
  const needsAligning = expected.size !== actual.size && Math.max(expected.size, actual.size) <= MAX_ALIGNED;
  const edits = (needsAligning && align(expected.size, actual.size, isSame, MAX_EDITS)) || [whole];

  const run = (start: number, end: number): MatchingEntries => ({
    length: end - start,
    at: (index) => actual.at(start + index),
  });
  let runStart = 0;
  for (const edit of edits) {
    const { from, to, actualFrom, actualTo } = edit;
    for (let offset = 0; offset < Math.max(to - from, actualTo - actualFrom); offset++) {
      if (edit === whole) offset = skip(offset);
      const left = from + offset < to ? expected.at(from + offset) : undefined;
      const right = actualFrom + offset < actualTo ? actual.at(actualFrom + offset) : undefined;
      if (left && right ? rules.same(left.value, right.value) : !left && !right) continue;
      yield run(runStart, Math.min(actualFrom + offset, actualTo));
      yield { expected: left, actual: right };
      runStart = Math.min(actualFrom + offset + 1, actualTo);
    }
  }
  yield run(runStart, actual.size);
}

const entriesOf = (shape: Shape): Entry[] => Array.from({ length: shape.size }, (_, index) => shape.at(index));

/** Pairs entries by key; a set's members and a map's keys, by what they print as. */
function* keyedRows(expected: Shape, actual: Shape, rules: DiffRules): Rows {
  const keyOf = ({ segment, value }: Entry): unknown => {
    if (typeof segment === "number") return `member ${print(value)}`;
    return typeof segment === "object" ? `entry ${print(segment.entry)}` : segment;
  };
  const unpaired = new Map<unknown, Entry[]>();
  for (const entry of entriesOf(actual)) {
    const key = keyOf(entry);
    if (!unpaired.get(key)?.push(entry)) unpaired.set(key, [entry]);
  }
  let run: Entry[] = [];
  for (const left of entriesOf(expected)) {
    const right = unpaired.get(keyOf(left))?.shift();
    if (right && rules.same(left.value, right.value)) {
      run.push(right);
      continue;
    }
    yield run as MatchingEntries;
    yield { expected: left, actual: right };
    run = [];
  }
  yield run as MatchingEntries;
  for (const right of [...unpaired.values()].flat()) yield { actual: right };
}

/** The part of an object that a subset asks about. */
function namedPart(pattern: Fields, actual: object): Fields {
  const keys = fieldKeys(pattern).filter((key) => hasProperty(actual, key));
  return Object.fromEntries(keys.map((key) => [key, (actual as Fields)[key]]));
}

/** Two containers of one kind, row by row; `undefined` for values that are better shown whole. */
function sideBySide(
  expected: unknown,
  whole: unknown,
  rules: DiffRules,
): { left: Shape; right: Shape; rows: Rows } | undefined {
  if (!isObject(expected) || !isObject(whole)) return undefined;
  const actual =
    rules.allowsExtraKeys && isRecord(expected) && !Array.isArray(whole) ? namedPart(expected, whole) : whole;
  const [kind, left, right] = [kindOf(expected), containerOf(expected), containerOf(actual)];
  if (!left || !right || kind !== kindOf(actual) || left.close !== right.close) return undefined;
  const summariesDiffer = (summaryOf(expected) ?? summaryOf(actual)) !== undefined && print(expected) !== print(actual);
  if (summariesDiffer) return undefined;
  if (right.close === "}" && kind !== "searchParams") return { left, right, rows: keyedRows(left, right, rules) };

  const areNumbers = (kind === "typedArray" || kind === "bytes") && left.open === right.open;
  const skip: Skip = (start) =>
    areNumbers ? skipEqualBytes(numbersOf(expected, kind), numbersOf(actual, kind), start) : start;
  return { left, right, rows: listRows(left, right, rules, skip) };
}

class ValueDiff {
  readonly lines: string[] = [];
  private readonly ancestors: unknown[] = [];

  constructor(private readonly rules: DiffRules) {}

  private line(mark: string, text: string): void {
    this.lines.push(`${mark}${"  ".repeat(this.ancestors.length)}${text}`);
  }

  private entry(mark: string, { segment, value }: Entry, focus?: Focus): void {
    this.line(mark, `${printLabel(segment)}${print(value, focus)},`);
  }

  private unchanged(run: MatchingEntries): void {
    const folded = Math.max(0, run.length - 2 * CONTEXT);
    for (let index = 0; index < run.length; index++) {
      if (index === CONTEXT && folded > 0) {
        this.line(" ", `… ${folded} more that match${folded === 1 ? "es" : ""}`);
        index += folded;
      }
      this.entry(" ", run.at(index));
    }
  }

  private changed({ expected, actual }: Change): void {
    if (expected && actual && this.inside(expected.value, actual.value, actual.segment)) return;
    const focus = expected && actual && this.rules.focusBetween(expected.value, actual.value);
    if (expected) this.entry("-", expected, focus);
    if (actual) this.entry("+", actual, focus);
  }

  /** Writes two containers entry by entry, or returns `false` if they are better shown whole. */
  inside(expected: unknown, actual: unknown, segment: Segment): boolean {
    const containers = sideBySide(expected, actual, this.rules);
    if (!containers) return false;
    const { left, right, rows } = containers;
    const [label, comma] = [printLabel(segment), this.ancestors.length > 0 ? "," : ""];
    if (this.ancestors.includes(actual) || this.ancestors.length >= MAX_DEPTH) {
      this.line(" ", `${label}${this.ancestors.includes(actual) ? "[Circular]" : "… differs deeper down"},`);
      return true;
    }
    // A count in the opening, as in `Map(2) {`, is no difference of its own.
    const isSameOpening = left.open.replace(/\(\d+\) \{$/, "") === right.open.replace(/\(\d+\) \{$/, "");
    if (!isSameOpening) this.line("-", label + left.open);
    this.line(isSameOpening ? " " : "+", label + right.open);
    this.ancestors.push(actual);
    for (const row of rows) {
      if ("length" in row) this.unchanged(row);
      else this.changed(row);
      if (this.lines.length > MAX_DIFF_LINES) break;
    }
    this.ancestors.pop();
    this.line(" ", right.close + comma);
    return true;
  }
}

/** A diff of two containers that marks only what does not match; `undefined` if it would mark nothing. */
export function diffValues(expected: unknown, actual: unknown, rules: DiffRules): string | undefined {
  const diff = new ValueDiff(rules);
  diff.inside(expected, actual, 0);
  return diff.lines.some((line) => /^[-+]/.test(line)) ? joinDiffLines(diff.lines) : undefined;
}
