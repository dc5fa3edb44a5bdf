import type { Class } from "../values/classes";
import type { Range } from "../values/range";

type Primitive = string | number | bigint | boolean | symbol | null | undefined | void;
type AnyFunction = (...args: never[]) => unknown;

/** A function that a block matcher calls. */
export type Block = (...args: never[]) => unknown;

/** Marks an object that is read by its keys. */
export interface NotIterable {
  readonly [Symbol.iterator]?: never;
}

/** Counts levels of nesting, so that recursive types end. */
type Deeper<Depth extends unknown[]> = [...Depth, unknown];

type FieldsOverlap<A, W, Depth extends unknown[]> = {
  [K in keyof W]-?: string extends K
    ? Overlap<A[keyof A], W[K], Depth>
    : K extends keyof A
      ? // In `[{ a: 1 }, { b: 2 }]`, the compiler gives each item the other's key as `?: undefined`.
        [object, W[K]] extends [Pick<W, K>, undefined]
        ? true
        : Overlap<A[K], W[K], Depth>
      : object extends Pick<W, K>
        ? true
        : string extends keyof A
          ? Overlap<A[keyof A], W[K], Depth>
          : false;
};

type EveryField<Results> = false extends { [K in keyof Results]: Results[K] }[keyof Results] ? false : true;

type MembersOverlap<A, W, Depth extends unknown[]> = A extends W
  ? true
  : W extends A
    ? true
    : W extends Primitive | AnyFunction
      ? false
      : W extends Iterable<infer Wanted>
        ? A extends (W extends readonly unknown[] ? readonly unknown[] : unknown) & Iterable<infer Item>
          ? Overlap<Item, Wanted, Depth>
          : false
        : A extends Primitive
          ? false
          : W extends PromiseLike<infer Wanted>
            ? A extends PromiseLike<infer Value>
              ? Overlap<Value, Wanted, Depth>
              : false
            : W extends NotIterable
              ? typeof Symbol.iterator extends keyof W & keyof A
                ? false
                : EveryField<FieldsOverlap<A, W, Depth>>
              : EveryField<FieldsOverlap<A, W, Depth>>;

/** Whether some value could be both an `A` and a `W`. It looks inside collections, promises and objects. */
export type Overlap<A, W, Depth extends unknown[] = []> = Depth["length"] extends 6
  ? true
  : unknown extends A
    ? true
    : [A] extends [never]
      ? true
      : true extends (A extends unknown ? (W extends unknown ? MembersOverlap<A, W, Deeper<Depth>> : never) : never)
        ? true
        : false;

/** Adds nothing to a matcher's type if it could hold for an `Actual`, and otherwise something that no matcher has. */
export type Fits<Actual, Wanted> =
  Overlap<Actual, Wanted> extends true ? unknown : { "this matcher wants": Wanted; "but the value is": Actual };

type Widened<E> = E extends string
  ? string
  : E extends number
    ? number
    : E extends boolean
      ? boolean
      : E extends bigint
        ? bigint
        : E;

type ItemsLike<Item> = [Item] extends [never] ? unknown : Subject<Item>;

/** The type of the values that an expected value could match, with each nested matcher replaced by what it wants. */
export type Subject<E> = unknown extends E
  ? unknown
  : E extends Primitive
    ? Widened<E>
    : E extends { readonly "~types"?: (actual: infer T) => boolean; description(): string; readonly and: unknown }
      ? T
      : E extends { readonly matches: (actual: infer T) => unknown; readonly failureMessage: unknown }
        ? T
        : E extends { asymmetricMatch: unknown } | Class | Range
          ? unknown
          : E extends RegExp
            ? string | RegExp
            : E extends Date | Error
              ? E
              : E extends readonly (infer Item)[]
                ? readonly ItemsLike<Item>[]
                : E extends Iterable<infer Item>
                  ? Iterable<ItemsLike<Item>>
                  : { readonly [K in keyof E]: Subject<E[K]> };

/** `true` if an expected value holds an async matcher. */
export type HoldsAsync<E, Depth extends unknown[] = []> = Depth["length"] extends 5
  ? false
  : unknown extends E
    ? false
    : E extends Primitive | AnyFunction | Date | RegExp
      ? false
      : E extends { readonly "~types"?: (actual: never) => infer Async; description(): string; readonly and: unknown }
        ? Async & boolean
        : E extends Iterable<infer Item>
          ? HoldsAsync<Item, Deeper<Depth>>
          : HoldsAsync<E[keyof E], Deeper<Depth>>;

/** A plain object whose values are `V`. */
export type Keyed<V> = Readonly<Record<string, V>> & NotIterable;

type KeyedWithEntries<Item> = Item extends readonly [unknown, infer V]
  ? Keyed<V>
  : Overlap<[string, unknown], Item> extends true
    ? Keyed<unknown>
    : never;

/** Any iterable of `Item`, or a plain object whose `[key, value]` entries could be one. */
export type Collection<Item> = Iterable<Item> | KeyedWithEntries<Item>;
