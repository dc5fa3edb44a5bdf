import { holdRejections } from "../core/eventual";
import { compare, findDifference } from "../equality/compare";
import { pathOf, trailOf, type Difference } from "../equality/difference";
import { matchWildcard, type Mismatch } from "../equality/match-value";
import type { Mode } from "../equality/wildcard";
import { nested, paragraphs } from "../printing/phrases";
import { print, printPath, type Focus } from "../printing/print";
import { characterStart, firstDifference } from "../printing/text";
import { diffTexts } from "./text-diff";
import { diffValues, type DiffRules } from "./value-diff";

/** The same difference or, while its two sides print alike, the one inside them that shows. */
function visible<D extends Difference>(difference: D): D {
  let current = difference;
  try {
    for (let tries = 0; tries < 20 && current.inner && print(current.expected) === print(current.actual); tries++) {
      const inner = current.inner();
      if (!inner || inner.isUndecided) break;
      const trail = trailOf([...pathOf(current.trail), ...pathOf(inner.trail)]);
      current = { ...current, ...inner, inner: inner.inner, reason: inner.reason, trail };
    }
  } catch {
    // A value that cannot be read is shown as far as possible.
  }
  return current;
}

/** The place that must stay visible when the two sides of a difference are printed. */
export function focusOf(difference: Difference): Focus {
  const { trail, expected, actual } = visible(difference);
  const areTexts = typeof expected === "string" && typeof actual === "string";
  return { path: pathOf(trail), offset: areTexts ? firstDifference(expected, actual) : undefined };
}

/** The first difference between two values, for a message: it runs no matcher, and never throws. */
export function differenceToShow(expected: unknown, actual: unknown, mode: Mode = "pattern"): Difference | undefined {
  try {
    return findDifference(expected, actual, mode);
  } catch {
    return undefined;
  }
}

/** Printing every item of a huge collection would be too slow. */
const MAX_SEARCHED = 1000;

/** The first item that prints as `expected` does and is not equal to it. */
export function lookalikeIn(
  items: readonly unknown[],
  expected: unknown,
): { index: number; difference: Difference } | undefined {
  const text = print(expected);
  for (let index = 0; index < Math.min(items.length, MAX_SEARCHED); index++) {
    const difference = print(items[index]) === text && differenceToShow(expected, items[index]);
    if (difference) return { index, difference };
  }
  return undefined;
}

/** Compares for a diff, running each wildcard against a value at most once, the verdict's own runs included. */
function sameness(mode: Mode, settled: Mismatch["settled"] = []): DiffRules["same"] {
  const known = new Map<unknown, Map<unknown, boolean>>();
  const remember = (expected: unknown, actual: unknown, holds: boolean): boolean => {
    known.set(expected, (known.get(expected) ?? new Map<unknown, boolean>()).set(actual, holds));
    return holds;
  };
  for (const [{ expected, actual }, verdict] of settled) remember(expected, actual, verdict === undefined);

  function wildcardHolds(expected: unknown, actual: unknown): boolean {
    const outcome = matchWildcard(expected, actual, mode);
    holdRejections([outcome]);
    // A verdict that is still to come is not marked as a fault.
    return remember(expected, actual, outcome === undefined || outcome instanceof Promise);
  }

  return (expected, actual) => {
    if (expected === actual && expected !== 0) return true;
    try {
      const { difference, wildcards } = compare(expected, actual, mode);
      if (difference && !difference.isUndecided) return false;
      return wildcards.every(
        (pair) => known.get(pair.expected)?.get(pair.actual) ?? wildcardHolds(pair.expected, pair.actual),
      );
    } catch {
      return false;
    }
  };
}

const isMultiline = (expected: unknown, actual: unknown): boolean =>
  typeof expected === "string" && typeof actual === "string" && (expected.includes("\n") || actual.includes("\n"));

function containerDiff(expected: unknown, actual: unknown, mode: Mode, same: DiffRules["same"]): string | undefined {
  const focusBetween = (left: unknown, right: unknown): Focus | undefined => {
    const difference = differenceToShow(left, right, mode);
    return difference && focusOf(difference);
  };
  try {
    return diffValues(expected, actual, { same, focusBetween, allowsExtraKeys: mode === "subset" });
  } catch {
    return undefined; // One side cannot be read, and the rest of the message says so.
  }
}

/** A diff of any two values that differ, under its heading. */
export function diffOf(expected: unknown, actual: unknown): string {
  const same = sameness("pattern");
  if (same(expected, actual)) return "";
  if (typeof expected === "string" && typeof actual === "string") return `Diff:\n${diffTexts(expected, actual)}`;
  return `Diff:\n${containerDiff(expected, actual, "pattern", same) ?? `-${print(expected)}\n+${print(actual)}`}`;
}

function textNote(expected: string, actual: string): string | undefined {
  if (expected === `${actual}\n`) return "the final newline is missing";
  if (actual === `${expected}\n`) return "there is an extra final newline";
  const index = characterStart(expected, firstDifference(expected, actual));
  const [wanted, found] = [expected.codePointAt(index), actual.codePointAt(index)];
  const name = (code: number): string => `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  if (wanted !== undefined && found !== undefined && Math.max(wanted, found) > 0x7e) {
    const alike = expected.normalize() === actual.normalize() ? "; the two differ only in Unicode normalisation" : "";
    return `character ${index} should be ${name(wanted)}, but is ${name(found)}${alike}`;
  }
  return index > 40 && !isMultiline(expected, actual) ? `they first differ at character ${index}` : undefined;
}

function note({ expected, actual, reason }: Difference): string | undefined {
  if (reason) return reason();
  if (typeof expected === "string" && typeof actual === "string") return textNote(expected, actual);
  const isByIdentity =
    typeof expected === typeof actual && (typeof actual === "function" || typeof actual === "symbol");
  return isByIdentity ? `they are two different ${typeof actual}s` : undefined;
}

/** Where a mismatch is and what is wrong there. It is empty when the two values, printed whole, say it all. */
export function locate(found: Difference & Pick<Mismatch, "failure">): string {
  const mismatch = visible(found);
  const { path, offset } = focusOf(mismatch);
  const place = `at ${printPath(path)}:`;
  if (mismatch.failure) {
    const text = mismatch.failure();
    return path.length === 0 ? text : text.includes("\n") ? `${place}\n${nested(text)}` : `${place} ${text}`;
  }
  const why = note(mismatch);
  if (path.length === 0) return why ? `(${why})` : "";
  const [expected, actual] = [mismatch.expected, mismatch.actual].map((side) => print(side, { path: [], offset }));
  return `${place} expected ${expected}, got ${actual}${why ? ` (${why})` : ""}`;
}

/** What follows the first line of a failed comparison: the place of the first difference, and a diff. */
export function explainMismatch(
  expected: unknown,
  actual: unknown,
  mismatch: Mismatch,
  mode: Mode = "pattern",
): string {
  if (mismatch.isUndecided) return locate(mismatch);
  const diff = isMultiline(mismatch.expected, mismatch.actual)
    ? diffTexts(mismatch.expected as string, mismatch.actual as string)
    : mismatch.failure && mismatch.expected === expected
      ? undefined
      : containerDiff(expected, actual, mode, sameness(mode, mismatch.settled));
  return paragraphs(locate(mismatch), diff && `Diff:\n${diff}`);
}

/** Two values that differ, printed around their difference. If they still print alike, the second says so. */
export function printSides(expected: unknown, actual: unknown, difference: Difference | undefined): [string, string] {
  const focus = difference && focusOf(difference);
  const [wanted, found] = [print(expected, focus), print(actual, focus)];
  if (!difference || wanted !== found) return [wanted, found];
  return [wanted, `${found} (${difference.isUndecided ? "may differ" : "differs"}, but prints the same)`];
}
