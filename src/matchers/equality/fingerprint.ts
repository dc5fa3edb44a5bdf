import { isAccessor } from "../core/recognise";
import { isUnawaited } from "../core/unawaited";
import type { DomNode } from "../values/dom";
import { hiddenStateOf } from "../values/hidden-state";
import { kindOf, type Kind } from "../values/kind";
import { isSparse } from "../values/sparse";
import { primitiveOf, fieldKeys, isEquatable, numbersOf, stateKeys, type Fields } from "../values/state";
import { isWildcard, isWildObject, type Mode } from "./wildcard";

const MAX_DEPTH = 8;
/** A hash that took this many steps is remembered, or shared and circular parts would be walked again and again. */
const MIN_STEPS_TO_CACHE = 64;

/** Flag: values that match this one need not match each other, or its depths were not seen. */
export const INEXACT = 1;
/** Flag: the value holds a wildcard, so its hash says nothing of what it matches. */
export const WILD = 2;

const mix = (hash: number, next: number): number => {
  const mixed = Math.imul(hash ^ next, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
};

/** Hashes values so that equal ones hash alike, which leaves few candidates to compare when pairing. */
export class Fingerprinter {
  /** What was met while hashing the last value: `INEXACT`, `WILD`, both or neither. */
  flags = 0;
  /**
   * Whether two hashes that differ rule a pair out. They do not once it has met a value that stands for another: a lazy
   * value that was not called, a promise, or state that could not be read. Only comparing shows that those have no verdict.
   */
  canRuleOut = true;
  private steps = 0;
  private readonly remembered: Map<object, readonly [hash: number, flags: number]>[] = [];
  private readonly identities = new Map<unknown, number>();

  constructor(
    private readonly mode: Mode,
    private readonly maxDepth: number = MAX_DEPTH,
  ) {}

  hash(value: unknown): number {
    this.flags = 0;
    try {
      return mix(1, this.value(value, 0)) >> 2; // Small integers make the fastest `Map` keys.
    } catch {
      this.flags = INEXACT | WILD;
      return 0;
    }
  }

  /** Hashes the values at some keys of an object. It throws what reading them throws. */
  hashFields(owner: Fields, keys: readonly PropertyKey[]): number {
    return mix(1, this.fields(owner, keys, 0)) >> 2;
  }

  /** Numbers each distinct value. A `Map` hashes text natively, which beats a loop that has not yet been optimised. */
  private identity(value: unknown): number {
    let hash = this.identities.get(value);
    if (hash === undefined) this.identities.set(value, (hash = mix(7, this.identities.size) >> 1));
    return hash;
  }

  private value(value: unknown, depth: number): number {
    this.steps++;
    if (typeof value === "number" && (value | 0) === value) return value;
    if (typeof value !== "object" || value === null) {
      if (typeof value === "function" && isWildcard(value, this.mode)) {
        this.flags |= WILD | INEXACT;
        if (isAccessor(value)) this.canRuleOut = false;
      }
      return this.identity(value);
    }
    const kind = kindOf(value);
    const isWild = isWildObject(value, kind, this.mode) || (this.mode === "subset" && kind === "record");
    if (isWild) this.flags |= WILD;
    if (isWild || depth >= this.maxDepth) {
      this.flags |= INEXACT;
      return 0;
    }

    const known = this.remembered[depth]?.get(value);
    if (known) {
      this.flags |= known[1];
      return known[0];
    }
    const { flags, steps } = this;
    this.flags = 0;
    const hash = this.object(value, kind, depth + 1);
    if (this.steps - steps > MIN_STEPS_TO_CACHE) (this.remembered[depth] ??= new Map()).set(value, [hash, this.flags]);
    this.flags |= flags;
    return hash;
  }

  /** A sum does not depend on the order of the keys. */
  private fields(owner: object, keys: readonly PropertyKey[], depth: number): number {
    let hash = 0;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as PropertyKey;
      hash = (hash + mix(this.identity(key), this.value((owner as Fields)[key], depth))) | 0;
    }
    return hash;
  }

  private contents(value: object, kind: Kind, depth: number): number {
    let hash = 0;
    if (kind === "array" || kind === "typedArray" || kind === "bytes") {
      const list = kind === "array" ? (value as unknown[]) : numbersOf(value, kind);
      for (let index = 0; index < list.length; index++) hash = mix(hash + 1, this.value(list[index], depth));
    } else if (kind === "set" || kind === "map" || kind === "headers" || kind === "searchParams") {
      for (const member of value as Iterable<unknown>) hash = (hash + mix(3, this.value(member, depth))) | 0;
    } else {
      hash = this.value(kind === "error" ? (value as Error).message : primitiveOf(value, kind), depth);
    }
    return hash;
  }

  private object(value: object, kind: Kind, depth: number): number {
    if (kind === "node") return this.identity((value as DomNode).textContent);
    if (this.mode !== "eql" && isEquatable(value, kind)) {
      this.flags |= INEXACT;
      return 0;
    }
    if (kind === "record") return this.fields(value, fieldKeys(value), depth);
    if (kind === "array" && isSparse(value as unknown[])) return this.fields(value, fieldKeys(value), depth);
    if (kind === "array") return this.contents(value, kind, depth);

    if (isUnawaited(value)) this.canRuleOut = false;
    const hidden = hiddenStateOf(value, kind);
    if (hidden?.isUnseen) this.flags |= INEXACT;
    if (hidden?.isUnread) this.canRuleOut = false;
    // Getters may each make a new object with as many getters, so what is hidden uses up the depth sooner.
    const shown = hidden ? this.fields(hidden.fields, fieldKeys(hidden.fields), depth + 2) : 0;
    return (shown + this.contents(value, kind, depth) + this.fields(value, stateKeys(value, kind), depth)) | 0;
  }
}

/** Values, grouped by their hashes. */
export function bucketsOf<T>(values: readonly T[], hashOf: (value: T) => number): Map<number, T[]> {
  const buckets = new Map<number, T[]>();
  for (let index = 0; index < values.length; index++) {
    const value = values[index] as T;
    const hash = hashOf(value);
    const bucket = buckets.get(hash);
    if (bucket) bucket.push(value);
    else buckets.set(hash, [value]);
  }
  return buckets;
}
