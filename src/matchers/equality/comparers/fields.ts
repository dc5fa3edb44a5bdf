import { holdsEntries } from "../../values/collection";
import { kindOf } from "../../values/kind";
import { fieldKeys, hasField, type Fields } from "../../values/state";
import { NOTHING, type Difference } from "../difference";
import { Walk } from "../walk";

type Keys = readonly (string | symbol)[];

/** Compares two objects that must have the same keys, in any order. */
export function compareFields(
  walk: Walk,
  expected: object,
  actual: object,
  keys: Keys,
  actualKeys: Keys,
): Difference | undefined {
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string | symbol;
    const wanted = (expected as Fields)[key];
    const isPresent = key === actualKeys[index] || hasField(actual, key) || actualKeys.includes(key);
    const difference = isPresent
      ? walk.child(key, wanted, (actual as Fields)[key])
      : walk.differAt(key, wanted, NOTHING);
    if (difference) return difference;
  }
  if (actualKeys.length === keys.length) return undefined;
  const known = new Set(keys);
  const extra = actualKeys.find((key) => !known.has(key)) as string | symbol;
  return walk.differAt(extra, NOTHING, (actual as Fields)[extra]);
}

/** Whether a subset may name this key: one that a plain object has as its own, or any property of an instance. */
export const hasProperty = (owner: object, key: PropertyKey): boolean =>
  kindOf(owner) === "record" ? Object.hasOwn(owner, key) : key in owner;

export const ENTRIES_ARE_NOT_PROPERTIES = "a plain object names properties, not entries: for entries, use include()";

/** Compares the keys that a plain object names with those of any object but an array, which may have more. */
export function compareSomeFields(walk: Walk, expected: object, actual: object): Difference | undefined {
  if (Array.isArray(actual)) return walk.differ(expected, actual);
  if (!walk.enter(expected, actual)) return undefined;
  for (const key of fieldKeys(expected)) {
    const wanted = (expected as Fields)[key];
    const isPresent = hasProperty(actual, key);
    if (!isPresent && holdsEntries(actual)) return walk.leaveUndecided(expected, actual, ENTRIES_ARE_NOT_PROPERTIES);
    const difference = isPresent
      ? walk.child(key, wanted, (actual as Fields)[key])
      : walk.differAt(key, wanted, NOTHING);
    if (difference) return difference;
  }
  return undefined;
}
