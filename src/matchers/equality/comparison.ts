import { isDeepStrictEqual } from "node:util";
import { print } from "../printing/print";
import { Placeholder, type Segment } from "../printing/shape";
import { classNameOf, isObject, isSameClass, kindOf, prototypeOf, type Kind } from "../values/kind";
import {
  essenceOf,
  fieldKeys,
  getterValues,
  hasField,
  hasOnlyItems,
  isEquatable,
  namedKeys,
  numbersOf,
  stateKeys,
  valuesByName,
  type Fields,
} from "../values/state";
import type { Difference } from "./difference";
import { bucketsOf, Fingerprinter, WILD } from "./fingerprint";
import { Walk } from "./walk";
import { isWildcard, isWildObject, type Mode } from "./wildcard";

/** What one side holds where only the other has a key or an index. */
const NOTHING = new Placeholder("nothing");

type Found = Difference | undefined;

const className = (value: object): string => (prototypeOf(value) ? classNameOf(value) : "an object with no prototype");

/** One structural comparison. It runs no matcher: it leaves their places in `open`. */
export class Comparison extends Walk {
  private fingerprinter: Fingerprinter | undefined;

  constructor(private readonly mode: Mode) {
    super();
  }

  protected values(expected: unknown, actual: unknown, depth: number): Found {
    if (expected === actual) {
      return expected === 0 && this.mode === "eql" && !Object.is(expected, actual)
        ? this.at(expected, actual, depth)
        : undefined;
    }
    if (typeof expected !== "object" || expected === null) {
      if (typeof expected === "function" && isWildcard(expected, this.mode))
        return this.leaveOpen(expected, actual, depth);
      return Object.is(expected, actual) ? undefined : this.at(expected, actual, depth);
    }

    const prototype = prototypeOf(expected);
    const kind = kindOf(expected, prototype);
    if (isWildObject(expected, kind, this.mode)) return this.leaveOpen(expected, actual, depth);
    if (!isObject(actual)) return this.at(expected, actual, depth);
    if (this.mode === "subset" && kind === "record") return this.someFields(expected, actual, depth);
    if (prototype !== prototypeOf(actual) && !this.isAlike(expected, actual, kind)) {
      const [wanted, found] = [className(expected), className(actual)];
      return this.at(expected, actual, depth, () =>
        wanted === found
          ? `they are of two different classes named ${wanted}`
          : `the class should be ${wanted}, but is ${found}`,
      );
    }
    if (this.mode !== "eql" && isEquatable(expected, kind) && isEquatable(actual, kind)) {
      const isEqual = actual.equals(expected) === true && expected.equals(actual) === true;
      return isEqual ? undefined : this.at(expected, actual, depth, () => "equals() says that they differ");
    }
    if (!this.enter(expected, actual, depth)) return undefined;
    if (kind === "record") return this.fields(expected, actual, fieldKeys(expected), fieldKeys(actual), depth);
    if (kind === "array") return this.arrays(expected as unknown[], actual as unknown[], depth);
    return (
      this.contents(expected, actual, kind, depth) ??
      this.fields(expected, actual, stateKeys(expected, kind), stateKeys(actual, kind), depth)
    );
  }

  private leaveOpen(expected: unknown, actual: unknown, depth: number): undefined {
    this.open.push(this.at(expected, actual, depth));
  }

  private isAlike(expected: object, actual: object, kind: Kind): boolean {
    if (this.mode === "pattern" && kind === "record") return kindOf(actual) === "record";
    return isSameClass(prototypeOf(expected), prototypeOf(actual));
  }

  private child(step: Segment, expected: unknown, actual: unknown, depth: number): Found {
    if (expected === actual && expected !== 0) return undefined;
    this.steps[depth] = step;
    return this.values(expected, actual, depth + 1);
  }

  private oneSided(step: Segment, expected: unknown, actual: unknown, depth: number): Difference {
    this.steps[depth] = step;
    return this.at(expected, actual, depth + 1);
  }

  private fields(
    expected: object,
    actual: object,
    keys: (string | symbol)[],
    actualKeys: (string | symbol)[],
    depth: number,
  ): Found {
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string | symbol;
      const wanted = (expected as Fields)[key];
      if (key !== actualKeys[index] && !hasField(actual, key) && !actualKeys.includes(key)) {
        return this.oneSided(key, wanted, NOTHING, depth);
      }
      const difference = this.child(key, wanted, (actual as Fields)[key], depth);
      if (difference) return difference;
    }
    if (actualKeys.length === keys.length) return undefined;
    const known = new Set(keys);
    const extra = actualKeys.find((key) => !known.has(key)) as string | symbol;
    return this.oneSided(extra, NOTHING, (actual as Fields)[extra], depth);
  }

  private someFields(expected: object, actual: object, depth: number): Found {
    if (Array.isArray(actual)) return this.at(expected, actual, depth);
    if (!this.enter(expected, actual, depth)) return undefined;
    for (const key of fieldKeys(expected)) {
      const wanted = (expected as Fields)[key];
      const isPresent = kindOf(actual) === "record" ? Object.hasOwn(actual, key) : key in actual;
      const difference = isPresent
        ? this.child(key, wanted, (actual as Fields)[key], depth)
        : this.oneSided(key, wanted, NOTHING, depth);
      if (difference) return difference;
    }
    return undefined;
  }

  private lists(expected: ArrayLike<unknown>, actual: ArrayLike<unknown>, depth: number): Found {
    const shared = Math.min(expected.length, actual.length);
    for (let index = 0; index < shared; index++) {
      const [wanted, found] = [expected[index], actual[index]];
      if (wanted === undefined && found === undefined && index in expected !== index in actual) {
        return this.oneSided(index, index in expected ? wanted : NOTHING, index in actual ? found : NOTHING, depth);
      }
      const difference = this.child(index, wanted, found, depth);
      if (difference) return difference;
    }
    if (expected.length === actual.length) return undefined;
    return expected.length > shared
      ? this.oneSided(shared, expected[shared], NOTHING, depth)
      : this.oneSided(shared, NOTHING, actual[shared], depth);
  }

  private arrays(expected: unknown[], actual: unknown[], depth: number): Found {
    const difference = this.lists(expected, actual, depth);
    if (difference || (hasOnlyItems(expected) && hasOnlyItems(actual))) return difference;
    return this.fields(expected, actual, namedKeys(expected), namedKeys(actual), depth);
  }

  private contents(expected: object, actual: object, kind: Kind, depth: number): Found {
    switch (kind) {
      case "set":
      case "map":
        return this.members(expected as Map<unknown, unknown>, actual as Map<unknown, unknown>, kind === "map", depth);
      case "headers":
      case "searchParams":
        return (
          this.members(valuesByName(expected), valuesByName(actual), true, depth) ?? this.order(expected, actual, depth)
        );
      case "typedArray":
        if (isDeepStrictEqual(expected, actual)) return undefined;
        return (
          this.lists(numbersOf(expected, kind), numbersOf(actual, kind), depth) ??
          this.fields(expected, actual, namedKeys(expected), namedKeys(actual), depth)
        );
      case "bytes":
        return this.lists(numbersOf(expected, kind), numbersOf(actual, kind), depth);
      case "error":
        return this.fields(expected, actual, ["name", "message"], ["name", "message"], depth);
      case "private":
      case "opaque":
        return this.hiddenState(expected, actual, kind, depth);
      default:
        return (
          this.values(essenceOf(expected, kind), essenceOf(actual, kind), depth) && this.at(expected, actual, depth)
        );
    }
  }

  private order(expected: object, actual: object, depth: number): Found {
    const isSame = isDeepStrictEqual(
      [...(expected as Iterable<unknown>)].flat(),
      [...(actual as Iterable<unknown>)].flat(),
    );
    return isSame ? undefined : this.at(expected, actual, depth, () => "they hold the same entries in another order");
  }

  private hiddenState(expected: object, actual: object, kind: Kind, depth: number): Found {
    const shown = kind === "private" ? this.values(getterValues(expected), getterValues(actual), depth) : undefined;
    if (shown || (kind === "private" && fieldKeys(expected).length + fieldKeys(actual).length > 0)) return shown;
    const fix =
      kind === "private"
        ? "give the class an equals() method, or use haveAttributes()"
        : "only the same object is equal";
    return this.at(expected, actual, depth, () => `they are two objects whose state cannot be seen: ${fix}`);
  }

  /** Sets and maps: members that both hold are paired at once, and the others by hash and comparison. */
  private members(
    expected: Map<unknown, unknown>,
    actual: Map<unknown, unknown>,
    isMap: boolean,
    depth: number,
  ): Found {
    // An object key may have an equal twin with another value, so in a map even a shared one has to be paired.
    const isShared = (key: unknown, other: Map<unknown, unknown>): boolean =>
      other.has(key) && !(isMap && isObject(key));
    const unshared = (own: Map<unknown, unknown>, other: Map<unknown, unknown>): unknown[] =>
      [...own.keys()].filter((key) => !isShared(key, other)).map((key) => (isMap ? [key, own.get(key)] : key));

    if (isMap) {
      for (const [key, wanted] of expected) {
        const difference = isShared(key, actual)
          ? this.child({ entry: key }, wanted, actual.get(key), depth)
          : undefined;
        if (difference) return difference;
      }
    }
    const [wanted, found] = [unshared(expected, actual), unshared(actual, expected)];
    if (wanted.length + found.length === 0) return undefined;

    const fingerprinter = (this.fingerprinter ??= new Fingerprinter(this.mode));
    const hashOf = (member: unknown): number => fingerprinter.hash(isMap ? (member as unknown[])[0] : member);
    let isWild = false;
    const hashes = wanted.map((member) => {
      const hash = hashOf(member);
      isWild ||= (fingerprinter.flags & WILD) !== 0;
      return hash;
    });
    if (isWild) return this.leaveOpen(expected, actual, depth);

    const lacking = (member: unknown, isExtra: boolean): Difference => {
      if (!isMap) return this.at(expected, actual, depth, () => `${print(member)} is ${isExtra ? "extra" : "missing"}`);
      const [entry, value] = member as [unknown, unknown];
      return this.oneSided({ entry }, isExtra ? NOTHING : value, isExtra ? value : NOTHING, depth);
    };
    const buckets = bucketsOf(isMap ? found.map((entry) => (entry as unknown[])[0]) : found, fingerprinter);
    for (const [index, member] of wanted.entries()) {
      const bucket = buckets.get(hashes[index] as number) ?? [];
      if (bucket.length === 1) {
        // With one candidate there is nothing to undo, so the walk goes on, however deep the members nest.
        const difference = this.partner(member, found[bucket.pop() as number], isMap, depth);
        if (difference) return difference;
        continue;
      }
      const position = bucket.findLastIndex((candidate) => this.tryPair(member, found[candidate], depth));
      if (position < 0) return lacking(member, false);
      bucket.splice(position, 1);
    }
    const [extra] = [...buckets.values()].flat();
    return extra === undefined ? undefined : lacking(found[extra], true);
  }

  private partner(expected: unknown, actual: unknown, isMap: boolean, depth: number): Found {
    if (!isMap) return this.child({ entry: expected, isMember: true }, expected, actual, depth);
    const [[key, wanted], [actualKey, found]] = [expected, actual] as [unknown[], unknown[]];
    return (
      this.child({ entry: key, isMember: true }, key, actualKey, depth) ??
      this.child({ entry: key }, wanted, found, depth)
    );
  }
}
