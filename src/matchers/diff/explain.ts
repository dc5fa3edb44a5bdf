import { holdRejections } from "../core/eventual";
import { Comparison } from "../equality/comparison";
import { pathOf } from "../equality/difference";
import { matchWildcard, type Mismatch } from "../equality/match-value";
import type { Mode } from "../equality/wildcard";
import { paragraphs } from "../printing/phrases";
import { print, printPath, type Focus } from "../printing/print";
import { characterStart, firstDifference, indent } from "../printing/text";
import { diffTexts } from "./text-diff";
import { diffValues, type Same } from "./value-diff";

/** The place that must stay visible when the two sides of a mismatch are printed. */
export function focusOf({ trail, expected, actual }: Mismatch): Focus {
  const areTexts = typeof expected === "string" && typeof actual === "string";
  return { path: pathOf(trail), offset: areTexts ? firstDifference(expected, actual) : undefined };
}

/** Compares for a diff, running each wildcard against a value at most once, the verdict's own runs included. */
function sameness(mode: Mode, settled: Mismatch["settled"] = []): Same {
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
      const comparison = new Comparison(mode);
      if (comparison.run(expected, actual)) return false;
      return comparison.open.every(
        (place) => known.get(place.expected)?.get(place.actual) ?? wildcardHolds(place.expected, place.actual),
      );
    } catch {
      return false;
    }
  };
}

const isMultiline = (expected: unknown, actual: unknown): boolean =>
  typeof expected === "string" && typeof actual === "string" && (expected.includes("\n") || actual.includes("\n"));

function containerDiff(expected: unknown, actual: unknown, same: Same): string | undefined {
  try {
    return diffValues(expected, actual, same);
  } catch {
    return undefined; // One side cannot be read, and the rest of the message says so.
  }
}

/** A diff of any two values that differ, under its heading. */
export function diffOf(expected: unknown, actual: unknown): string {
  const same = sameness("pattern");
  if (same(expected, actual)) return "";
  if (typeof expected === "string" && typeof actual === "string") return `Diff:\n${diffTexts(expected, actual)}`;
  return `Diff:\n${containerDiff(expected, actual, same) ?? `-${print(expected)}\n+${print(actual)}`}`;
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

function note({ expected, actual, reason }: Mismatch): string | undefined {
  if (reason) return reason();
  if (typeof expected === "string" && typeof actual === "string") return textNote(expected, actual);
  const isByIdentity =
    typeof expected === typeof actual && (typeof actual === "function" || typeof actual === "symbol");
  return isByIdentity ? `they are two different ${typeof actual}s` : undefined;
}

/** Where a mismatch is and what is wrong there. It is empty when the two values, printed whole, say it all. */
export function locate(mismatch: Mismatch): string {
  const { path, offset } = focusOf(mismatch);
  const place = `at ${printPath(path)}:`;
  if (mismatch.failure) {
    const text = mismatch.failure();
    return path.length === 0 ? text : text.includes("\n") ? `${place}\n${indent(text)}` : `${place} ${text}`;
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
  const diff = isMultiline(mismatch.expected, mismatch.actual)
    ? diffTexts(mismatch.expected as string, mismatch.actual as string)
    : mismatch.failure && mismatch.expected === expected
      ? undefined
      : containerDiff(expected, actual, sameness(mode, mismatch.settled));
  return paragraphs(locate(mismatch), diff && `Diff:\n${diff}`);
}
