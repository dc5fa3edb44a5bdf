import { Placeholder } from "../printing/shape";
import { isIterable } from "./collection";
import { classNameOf, isObject, kindOf, prototypeOf, type Kind } from "./kind";
import { essenceOf, getterValues, numbersOf, stateKeys, type Fields } from "./state";

const standIns = new WeakMap<object, object>();

/** A bare class of the same name. A copy could not be of the real class, whose methods may need its private fields. */
function standInFor(value: object): object {
  const prototype = prototypeOf(value) as object;
  if (!standIns.has(prototype)) {
    standIns.set(prototype, Object.defineProperty(class {}, "name", { value: classNameOf(value) }).prototype);
  }
  return Object.create(standIns.get(prototype) as object) as object;
}

function emptyCopy(value: object, kind: Kind): object {
  if (kind === "record") return prototypeOf(value) ? {} : (Object.create(null) as object);
  if (kind === "array") return new Array<unknown>((value as unknown[]).length);
  if (kind === "map") return new Map();
  if (kind === "set") return new Set();
  return kind === "date" ? new Date(value as Date) : standInFor(value);
}

/** The state that an object keeps outside its own fields, as fields. */
function hiddenFields(value: object, kind: Kind): Fields {
  if (kind === "error") return { name: (value as Error).name, message: (value as Error).message };
  if (kind === "typedArray" || kind === "bytes") return { items: Array.from(numbersOf(value, kind)) };
  if (kind === "headers" || kind === "searchParams") return { entries: [...(value as Iterable<unknown>)] };
  if (kind === "regexp" || kind === "url" || kind === "boxed") return { value: essenceOf(value, kind) };
  if (kind !== "private") return {};
  const isRereadable = isIterable(value) && !("next" in value);
  return { ...getterValues(value), ...(isRereadable ? { items: [...value] } : {}) };
}

/** Whether a value has state of which nothing at all can be seen. */
export function isSealedAway(value: unknown): boolean {
  if (!isObject(value)) return false;
  const kind = kindOf(value);
  return (
    kind === "opaque" ||
    (kind === "private" && stateKeys(value, kind).length + Object.keys(hiddenFields(value, kind)).length === 0)
  );
}

/** A deep copy of all that can be seen of a value, to compare with a later one. What cannot be seen is kept by identity. */
export function snapshot(root: unknown): unknown {
  const copies = new Map<object, object>();
  function copyOf(value: unknown): unknown {
    if (!isObject(value) || isSealedAway(value)) return value;
    if (!copies.has(value)) copies.set(value, emptyCopy(value, kindOf(value)));
    return copies.get(value);
  }
  function read(owner: object, key: PropertyKey): unknown {
    try {
      return (owner as Fields)[key];
    } catch {
      return new Placeholder("[Getter]");
    }
  }

  const result = copyOf(root);
  // A map's iterator also visits what is added meanwhile, so this is a queue, and no depth overflows the stack.
  for (const [value, copy] of copies) {
    const kind = kindOf(value);
    if (kind === "map")
      for (const [key, item] of value as Map<unknown, unknown>)
        (copy as Map<unknown, unknown>).set(copyOf(key), copyOf(item));
    if (kind === "set") for (const item of value as Set<unknown>) (copy as Set<unknown>).add(copyOf(item));
    const fields = [
      ...Object.entries(hiddenFields(value, kind)),
      ...stateKeys(value, kind).map((key) => [key, read(value, key)] as const),
    ];
    for (const [key, field] of fields) {
      Object.defineProperty(copy, key, { value: copyOf(field), enumerable: true, writable: true, configurable: true });
    }
  }
  return result;
}
