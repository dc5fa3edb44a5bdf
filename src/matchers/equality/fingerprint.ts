import { kindOf, type Kind } from "../values/kind";
import { essenceOf, isEquatable, numbersOf, stateKeys, type Fields } from "../values/state";
import { isWildcard, isWildObject, type Mode } from "./wildcard";

const MAX_DEPTH = 8;
/** A hash that took this many steps is remembered, or shared and circular parts would be walked again and again. */
const WORTH_REMEMBERING = 64;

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
      if (typeof value === "function" && isWildcard(value, this.mode)) this.flags |= WILD | INEXACT;
      return this.identity(value);
    }
    const kind = kindOf(value);
    if (isWildObject(value, kind, this.mode) || (this.mode === "subset" && kind === "record"))
      this.flags |= WILD | INEXACT;
    if (depth === this.maxDepth) {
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
    if (this.steps - steps > WORTH_REMEMBERING) (this.remembered[depth] ??= new Map()).set(value, [hash, this.flags]);
    this.flags |= flags;
    return hash;
  }

  private object(value: object, kind: Kind, depth: number): number {
    if (kind === "opaque") return this.identity(value);
    if (this.mode !== "eql" && isEquatable(value, kind)) {
      this.flags |= INEXACT;
      return 0;
    }

    let hash = 0;
    if (kind === "array" || kind === "typedArray" || kind === "bytes") {
      const list = kind === "array" ? (value as unknown[]) : numbersOf(value, kind);
      for (let index = 0; index < list.length; index++) hash = mix(hash + 1, this.value(list[index], depth));
      return hash;
    }
    // Sums do not depend on the order of keys and members.
    if (kind === "set" || kind === "map" || kind === "headers" || kind === "searchParams") {
      for (const member of value as Iterable<unknown>) hash = (hash + mix(3, this.value(member, depth))) | 0;
    } else if (kind !== "record") {
      hash = this.value(kind === "error" ? (value as Error).message : essenceOf(value, kind), depth);
    }
    const keys = stateKeys(value, kind);
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string | symbol;
      hash = (hash + mix(this.identity(key), this.value((value as Fields)[key], depth))) | 0;
    }
    return hash;
  }
}

/** The indexes of `values`, grouped by hash. */
export function bucketsOf(values: readonly unknown[], fingerprinter: Fingerprinter): Map<number, number[]> {
  const buckets = new Map<number, number[]>();
  for (let index = 0; index < values.length; index++) {
    const hash = fingerprinter.hash(values[index]);
    const bucket = buckets.get(hash);
    if (bucket) bucket.push(index);
    else buckets.set(hash, [index]);
  }
  return buckets;
}
