import { EndlessGuard } from "./endless";
import { hiddenStateOf } from "./hidden-state";
import { classStorageOf, startRound } from "./class-storage";
import { classNameOf, isObject, kindOf, prototypeOf, timeOf, type Kind } from "./kind";
import { primitiveOf, fieldKeys, hasField, numbersOf, Placeholder, stateKeys, type Fields } from "./state";

/** How a value looked at one moment, whatever has happened to it since. */
export interface Snapshot {
  /** A deep copy of all that can be seen of it. */
  readonly copy: unknown;
  /** A part of it whose state cannot be seen, if it has one. */
  readonly unseen: object | undefined;
}

const emptyClasses = new WeakMap<object, object>();

/** A bare class of the same name. A copy could not be of the real class, whose methods may need its private fields. */
function emptyInstanceLike(value: object): object {
  const prototype = prototypeOf(value) as object;
  if (!emptyClasses.has(prototype)) {
    emptyClasses.set(prototype, Object.defineProperty(class {}, "name", { value: classNameOf(value) }).prototype);
  }
  return Object.create(emptyClasses.get(prototype) as object) as object;
}

function emptyCopy(value: object, kind: Kind): object {
  if (kind === "record") return prototypeOf(value) ? {} : (Object.create(null) as object);
  if (kind === "array") return new Array<unknown>((value as unknown[]).length);
  if (kind === "map") return new Map();
  if (kind === "set") return new Set();
  return kind === "date" ? new Date(timeOf(value as Date)) : emptyInstanceLike(value);
}

/** The contents of a built-in whose copy is an empty instance, as fields. */
function contentsOf(value: object, kind: Kind): Fields {
  if (kind === "error") return { name: (value as Error).name, message: (value as Error).message };
  if (kind === "typedArray" || kind === "bytes") return { items: Array.from(numbersOf(value, kind)) };
  if (kind === "headers" || kind === "searchParams") return { entries: [...(value as Iterable<unknown>)] };
  if (kind === "regexp" || kind === "url" || kind === "boxed") return { value: primitiveOf(value, kind) };
  return {};
}

function read(owner: object, key: PropertyKey): unknown {
  try {
    return (owner as Fields)[key];
  } catch {
    return new Placeholder("[Getter]");
  }
}

/** What an object made of closures says of the variables that they share. */
function closureState(value: object, kind: Kind): Fields {
  if (kind !== "record" && kind !== "instance") return {};
  const key = ["toJSON", "toString"].find((name) => hasField(value, name) && typeof read(value, name) === "function");
  try {
    return key ? { [`${key}()`]: (value as Record<string, () => unknown>)[key]?.() } : {};
  } catch {
    return {};
  }
}

/** Copies all that can be seen of a value, to compare with a later copy. */
export function snapshot(root: unknown): Snapshot {
  startRound();
  const copies = new Map<object, object>();
  // Copies wait here to be filled, so that no depth overflows the stack.
  const unfilled: { value: object; copy: object; depth: number }[] = [];
  const guard = new EndlessGuard();
  let unseen: object | undefined;

  function copyOf(value: unknown, depth: number): unknown {
    if (!isObject(value)) return value;
    const known = copies.get(value);
    if (known) return known;
    const kind = kindOf(value);
    const isSealed =
      kind === "opaque" && classStorageOf(value).privateNames.size === 0 && hiddenStateOf(value, kind)?.isUnseen;
    if (isSealed) return (unseen = value);
    const copy = emptyCopy(value, kind);
    copies.set(value, copy);
    if (guard.allows(value, depth)) unfilled.push({ value, copy, depth: depth + 1 });
    else unseen = isObject(root) ? root : value;
    return copy;
  }

  function fill(value: object, copy: object, depth: number): void {
    const kind = kindOf(value);
    // Getters go first, as they may fill caches among the fields.
    const hidden = hiddenStateOf(value, kind);
    if (hidden?.isUnseen) unseen = value;
    if (copy instanceof Map)
      for (const [key, item] of value as Map<unknown, unknown>) copy.set(copyOf(key, depth), copyOf(item, depth));
    if (copy instanceof Set) for (const item of value as Set<unknown>) copy.add(copyOf(item, depth));

    const add = (owner: object, keys: readonly PropertyKey[] = fieldKeys(owner)): void => {
      for (const key of keys) {
        const field = copyOf(read(owner, key), depth);
        Object.defineProperty(copy, key, { value: field, enumerable: true, writable: true, configurable: true });
      }
    };
    add(contentsOf(value, kind));
    add(value, stateKeys(value, kind));
    add(hidden?.fields ?? closureState(value, kind));
  }

  const copy = copyOf(root, 0);
  for (let next; (next = unfilled.pop());) fill(next.value, next.copy, next.depth);
  return { copy, unseen };
}
