import { isDeepStrictEqual } from "node:util";
import { isSparse, MIN_SPARSE_LENGTH } from "../../values/sparse";
import { fieldKeys, hasOnlyItems, namedKeys, numbersOf, skipEqualBytes } from "../../values/state";
import { NOTHING, type Difference } from "../difference";
import { Walk } from "../walk";
import { compareFields } from "./fields";

/** The first item that only the longer list has. */
function compareLengths(walk: Walk, expected: ArrayLike<unknown>, actual: ArrayLike<unknown>): Difference | undefined {
  if (expected.length === actual.length) return undefined;
  return expected.length > actual.length
    ? walk.differAt(actual.length, expected[actual.length], NOTHING)
    : walk.differAt(expected.length, NOTHING, actual[expected.length]);
}

const compareNamedKeys = (walk: Walk, expected: object, actual: object): Difference | undefined =>
  compareFields(walk, expected, actual, namedKeys(expected), namedKeys(actual));

const compareSparse = (walk: Walk, expected: unknown[], actual: unknown[]): Difference | undefined =>
  compareFields(walk, expected, actual, fieldKeys(expected), fieldKeys(actual)) ??
  walk.child("length", expected.length, actual.length);

/** Compares items in order, in which a hole differs from `undefined`, and then any named fields. */
export function compareArrays(walk: Walk, expected: unknown[], actual: unknown[]): Difference | undefined {
  if (expected.length > MIN_SPARSE_LENGTH && isSparse(expected) && isSparse(actual))
    return compareSparse(walk, expected, actual);
  const shared = Math.min(expected.length, actual.length);
  for (let index = 0; index < shared; index++) {
    const wanted = expected[index];
    const found = actual[index];
    if (wanted === undefined && found === undefined && index in expected !== index in actual) {
      return walk.differAt(index, index in expected ? wanted : NOTHING, index in actual ? found : NOTHING);
    }
    const difference = walk.child(index, wanted, found);
    if (difference) return difference;
  }
  return (
    compareLengths(walk, expected, actual) ??
    (hasOnlyItems(expected) && hasOnlyItems(actual) ? undefined : compareNamedKeys(walk, expected, actual))
  );
}

function compareNumbers(walk: Walk, expected: Uint8Array, actual: Uint8Array): Difference | undefined {
  const shared = Math.min(expected.length, actual.length);
  // Floats whose bytes differ may still be equal, as `0` and `-0` are.
  for (let index = 0; (index = skipEqualBytes(expected, actual, index)) < shared; index++) {
    const difference = walk.child(index, expected[index], actual[index]);
    if (difference) return difference;
  }
  return compareLengths(walk, expected, actual);
}

/** Compares two typed arrays or `Buffer`s of one class. */
export function compareTypedArrays(walk: Walk, expected: Uint8Array, actual: Uint8Array): Difference | undefined {
  // Only Node can rule out named fields without listing every index.
  if (isDeepStrictEqual(expected, actual)) return undefined;
  return compareNumbers(walk, expected, actual) ?? compareNamedKeys(walk, expected, actual);
}

/** Compares two `ArrayBuffer`s or `DataView`s. */
export function compareBytes(walk: Walk, expected: object, actual: object): Difference | undefined {
  return compareNumbers(walk, numbersOf(expected, "bytes"), numbersOf(actual, "bytes"));
}
