import { isAccessor } from "../core/recognise";
import { isUnawaited, UNAWAITED } from "../core/unawaited";
import { hiddenStateOf } from "../values/hidden-state";
import { classNameOf, isObject, isRecord, isSameClass, kindOf, prototypeOf, type Kind } from "../values/kind";
import { primitiveOf, fieldKeys, isEquatable, stateKeys } from "../values/state";
import { compareByEquals } from "./comparers/equatable";
import { compareFields, compareSomeFields } from "./comparers/fields";
import { compareHiddenState, compareNodes } from "./comparers/hidden-state";
import { compareArrays, compareBytes, compareTypedArrays } from "./comparers/lists";
import { compareMaps, compareNamedValues, compareSets } from "./comparers/members";
import type { Difference, Pair } from "./difference";
import { Walk } from "./walk";
import { isWildcard, isWildObject, readsPatterns, type Mode } from "./wildcard";

const ERROR_KEYS = ["name", "message"];

/** Compares what a built-in holds beside its fields. */
function compareContents(walk: Walk, expected: object, actual: object, kind: Kind): Difference | undefined {
  switch (kind) {
    case "array":
      return compareArrays(walk, expected as unknown[], actual as unknown[]);
    case "set":
      return compareSets(walk, expected as Set<unknown>, actual as Set<unknown>);
    case "map":
      return compareMaps(walk, expected as Map<unknown, unknown>, actual as Map<unknown, unknown>);
    case "headers":
    case "searchParams":
      return compareNamedValues(walk, expected as URLSearchParams, actual as URLSearchParams);
    case "typedArray":
      return compareTypedArrays(walk, expected as Uint8Array, actual as Uint8Array);
    case "bytes":
      return compareBytes(walk, expected, actual);
    case "error":
      return compareFields(walk, expected, actual, ERROR_KEYS, ERROR_KEYS);
    default: {
      const [wanted, found] = [primitiveOf(expected, kind), primitiveOf(actual, kind)];
      const isEqual = Object.is(wanted, found) || (walk.mode !== "eql" && wanted === found);
      return isEqual ? undefined : walk.differ(expected, actual);
    }
  }
}

/** Compares the whole state of two objects of one class: contents, public fields, and what is hidden. */
function compareState(walk: Walk, expected: object, actual: object, kind: Kind): Difference | undefined {
  if (!walk.enter(expected, actual)) return undefined;
  if (kind === "record") return compareFields(walk, expected, actual, fieldKeys(expected), fieldKeys(actual));
  if (prototypeOf(expected) === Array.prototype) return compareArrays(walk, expected as unknown[], actual as unknown[]);
  if (kind === "node") return compareNodes(walk, expected, actual);
  // Read first, as the getters of state that cannot be read may fill caches among the fields.
  const wanted = hiddenStateOf(expected, kind);
  const found = hiddenStateOf(actual, kind);
  return (
    compareContents(walk, expected, actual, kind) ??
    (kind === "array"
      ? undefined
      : compareFields(walk, expected, actual, stateKeys(expected, kind), stateKeys(actual, kind))) ??
    ((wanted ?? found) && compareHiddenState(walk, expected, actual, wanted, found))
  );
}

function whyClassesDiffer(expected: object, actual: object): string {
  const [wanted, found] = [expected, actual].map((value) =>
    prototypeOf(value) ? classNameOf(value) : "an object with no prototype",
  );
  const why =
    wanted === found
      ? `they are of two different classes named ${wanted}`
      : `the class should be ${wanted}, but is ${found}`;
  return isRecord(expected) && isRecord(actual) ? `${why}; match() accepts either` : why;
}

function compareObjects(walk: Walk, expected: object, actual: unknown): Difference | undefined {
  const { mode } = walk;
  const prototype = prototypeOf(expected);
  const kind = kindOf(expected, prototype);
  if (isWildObject(expected, kind, mode)) return walk.leaveWildcard(expected, actual);
  if (!isObject(actual)) return valuesDiffer(walk, expected, actual);
  if (mode === "subset" && kind === "record" && !isUnawaited(actual)) return compareSomeFields(walk, expected, actual);

  const isSameKind =
    prototype === prototypeOf(actual) ||
    (readsPatterns(mode) && kind === "record"
      ? kindOf(actual) === "record"
      : isSameClass(prototype, prototypeOf(actual)));
  if (!isSameKind) return classesDiffer(walk, expected, actual);
  if (mode !== "eql" && isEquatable(expected, kind) && isEquatable(actual, kind))
    return compareByEquals(walk, expected, actual, compareState);
  return compareState(walk, expected, actual, kind);
}

/** A promise, or a lazy value that was not called, differs from everything, though its value may not. */
function valuesDiffer(walk: Walk, expected: unknown, actual: unknown): Difference | undefined {
  if (isUnawaited(actual)) return walk.leaveUndecided(expected, actual, UNAWAITED);
  if (isAccessor(actual)) return walk.leaveUndecided(expected, actual, "a lazy value was not called");
  return walk.differ(expected, actual);
}

const classesDiffer = (walk: Walk, expected: object, actual: object): Difference | undefined =>
  isUnawaited(actual) && !isUnawaited(expected)
    ? valuesDiffer(walk, expected, actual)
    : walk.differ(expected, actual, () => whyClassesDiffer(expected, actual));

function compareValues(walk: Walk, expected: unknown, actual: unknown): Difference | undefined {
  if (expected === actual && (walk.mode !== "eql" || Object.is(expected, actual))) return undefined;
  if (isObject(expected)) return compareObjects(walk, expected, actual);
  if (typeof expected === "function" && isWildcard(expected, walk.mode)) return walk.leaveWildcard(expected, actual);
  return Object.is(expected, actual) ? undefined : valuesDiffer(walk, expected, actual);
}

/** A walk that compares values. It can go on to further pairs for as long as it finds no difference. */
export const startWalk = (mode: Mode): Walk => new Walk(mode, compareValues);

/** What a comparison found. */
export interface Comparison {
  /** The first difference, apart from the wildcards. */
  readonly difference: Difference | undefined;
  /** The pairs that are still to be settled, as a comparison runs no matcher. */
  readonly wildcards: readonly Pair[];
}

/** Compares two values by their structure. It throws what reading them throws. */
export function compare(expected: unknown, actual: unknown, mode: Mode): Comparison {
  const walk = startWalk(mode);
  return { difference: walk.run(expected, actual), wildcards: walk.wildcards };
}

/** The first difference between two values, taking any wildcard to hold. It throws what reading them throws. */
export function findDifference(expected: unknown, actual: unknown, mode: Mode): Difference | undefined {
  return compare(expected, actual, mode).difference;
}
