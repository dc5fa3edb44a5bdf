import { types } from "node:util";

/** Where an object keeps its state, which decides how it is compared and printed. */
export type Kind =
  | "record"
  | "instance"
  | "array"
  | "typedArray"
  | "bytes"
  | "map"
  | "set"
  | "date"
  | "regexp"
  | "error"
  | "boxed"
  | "url"
  | "searchParams"
  | "headers"
  /** A DOM node, as jsdom makes them. */
  | "node"
  /** A built-in whose state cannot be read, such as a promise or a `WeakMap`. */
  | "opaque";

const KIND_OF_BUILT_IN = new Map<string, Kind>([
  ["Array", "array"],
  ["TypedArray", "typedArray"],
  ["ArrayBuffer", "bytes"],
  ["SharedArrayBuffer", "bytes"],
  ["DataView", "bytes"],
  ["Map", "map"],
  ["Set", "set"],
  ["Date", "date"],
  ["RegExp", "regexp"],
  ["Error", "error"],
  ...["Number", "String", "Boolean", "BigInt", "Symbol"].map((name): [string, Kind] => [name, "boxed"]),
]);

// By tag, as Node writes these in JavaScript and merely naming the global `Headers` loads all of `fetch`.
const KIND_OF_TAG = new Map<unknown, Kind>([
  ["URL", "url"],
  ["URLSearchParams", "searchParams"],
  ["Headers", "headers"],
]);

/** A library's replacement for a built-in, such as MobX's observable map, is known by its tag. */
const KIND_OF_CUSTOM_COLLECTION = new Map<unknown, Kind>([
  ["Map", "map"],
  ["Set", "set"],
]);

export const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

export const prototypeOf = (value: object): object | null => Object.getPrototypeOf(value) as object | null;

/** A function's text, whatever its own `toString` says. */
export const sourceOf = (fn: unknown): string => Function.prototype.toString.call(fn);

export const isNative = (fn: unknown): boolean => /\{\s*\[native code\]\s*\}$/.test(sourceOf(fn).slice(-30));

const ownValue = (owner: object, key: PropertyKey): unknown => Object.getOwnPropertyDescriptor(owner, key)?.value;

/** An object's prototype, that one's prototype, and so on. */
export function ancestorsOf(value: object): object[] {
  const chain: object[] = [];
  for (let link = prototypeOf(value); link; link = prototypeOf(link)) chain.push(link);
  return chain;
}

/** The name of the built-in class that this is the prototype of, in any realm. */
export function builtInName(prototype: object | null): string | undefined {
  const constructor = prototype && ownValue(prototype, "constructor");
  if (typeof constructor !== "function" || constructor.prototype !== prototype) return undefined;
  if (isNative(constructor)) return constructor.name;
  // The fake timers of Jest and Sinon put a subclass in the place of `Date`.
  return ownValue(constructor, "isFake") === true ? builtInName(prototypeOf(prototype as object)) : undefined;
}

/** Whether two prototypes are the same class, or the same built-in class of two realms. */
export function isSameClass(left: object | null, right: object | null): boolean {
  if (left === right) return true;
  const name = builtInName(left);
  return name !== undefined && name === builtInName(right);
}

/** The constructor, methods, getters and setters of one class. */
export function functionsOf(prototype: object): unknown[] {
  return Reflect.ownKeys(prototype)
    .flatMap((key): unknown[] => Object.values(Object.getOwnPropertyDescriptor(prototype, key) ?? {}))
    .filter((member) => typeof member === "function");
}

const builtInKind = (prototype: object): Kind | undefined =>
  KIND_OF_BUILT_IN.get(builtInName(prototype) ?? "") ?? KIND_OF_TAG.get(ownValue(prototype, Symbol.toStringTag));

/** The prototypes of an object's class and superclasses, up to `Object` or a built-in that has a kind of its own. */
export function classesOf(value: object): object[] {
  const chain = ancestorsOf(value);
  const end = chain.findIndex((prototype) => builtInName(prototype) === "Object" || builtInKind(prototype));
  return end < 0 ? chain : chain.slice(0, end);
}

function classify(value: object): Kind {
  const chain = ancestorsOf(value).filter((prototype) => builtInName(prototype) !== "Object");
  if (chain.length === 0 || chain[0] === prototypeOf(process.env)) return "record";
  const builtIn = chain.map(builtInKind).find(Boolean);
  if (builtIn) return builtIn;

  const inherits = (key: PropertyKey): boolean => chain.some((prototype) => Object.hasOwn(prototype, key));
  if (["isEqualNode", "nodeType"].every(inherits)) return "node";
  const isCollection = ["has", "keys", Symbol.iterator].every(inherits);
  const custom = isCollection && KIND_OF_CUSTOM_COLLECTION.get(Reflect.get(value, Symbol.toStringTag));
  if (custom) return custom;
  // A class may borrow a native method, so only a prototype that is native throughout marks a built-in.
  const isOpaque = chain.map(functionsOf).some((functions) => functions.length > 0 && functions.every(isNative));
  return isOpaque ? "opaque" : "instance";
}

const kindByPrototype = new WeakMap<object, Kind>();

/** The kind of an object, from its prototype alone, so built-ins of another realm count as local ones. */
export function kindOf(value: object, prototype: object | null = prototypeOf(value)): Kind {
  if (prototype === Object.prototype || prototype === null) return "record";
  if (prototype === Array.prototype) return "array";
  let kind = kindByPrototype.get(prototype);
  if (kind === undefined) kindByPrototype.set(prototype, (kind = classify(value)));
  return kind;
}

const hasKind = (value: unknown, kind: Kind): boolean =>
  isObject(value) && !isUnreadable(value) && kindOf(value) === kind;

export const isRecord = (value: unknown): value is Record<PropertyKey, unknown> => hasKind(value, "record");
export const isRegExp = (value: unknown): value is RegExp => hasKind(value, "regexp");
export const isError = (value: unknown): value is Error => hasKind(value, "error");
export const isDate = (value: unknown): value is Date => hasKind(value, "date");

/** The time that a date really holds, whatever its own methods say. A proxy has only its methods. */
export const timeOf = (date: Date): number =>
  types.isDate(date) ? Date.prototype.getTime.call(date) : (date as Date).getTime();

/** The name of an object's class. */
export function classNameOf(value: object): string {
  for (const prototype of ancestorsOf(value)) {
    const constructor = ownValue(prototype, "constructor");
    const name = typeof constructor === "function" ? constructor.name : ownValue(prototype, Symbol.toStringTag);
    if (typeof name === "string") return name || "(anonymous class)";
  }
  return "Object";
}

/** Tests a regexp from the start of the text, leaving its `lastIndex` alone. */
export function regExpMatches(pattern: RegExp, text: string): boolean {
  return (pattern.global || pattern.sticky ? new RegExp(pattern) : pattern).test(text);
}

/** Whether a value throws on any property access, as a revoked Proxy does. */
export function isUnreadable(value: unknown): boolean {
  try {
    if (isObject(value) || typeof value === "function") prototypeOf(value);
    return false;
  } catch {
    return true;
  }
}
