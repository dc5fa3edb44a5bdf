import { types } from "node:util";
import { internalsOf, privateFieldsOf } from "./inspector";
import { isNative, isObject, isRecord, sourceOf, prototypeOf } from "./kind";
import { referencesOf, type Reference } from "./references";
import { parseFunction } from "./syntax";

/** A collection that may keep state for an object, with the object as its key. */
export type Table = WeakMap<object, unknown> | WeakSet<object>;

/** What the functions of a class can reach. */
export interface ReachableTables {
  /** Each table, with the name under which it was found. */
  readonly tables: Map<Table, string>;
  /** The strings and symbols in the variables that the class itself uses, which may be keys of hidden properties. */
  readonly keys: Map<string | symbol, string>;
  /** The paths from the object itself to what the class passes it to, such as `["registry"]`. */
  readonly receivers: Map<string, readonly string[]>;
  /** The object is passed to code that could not be looked into. */
  isIncomplete: boolean;
  /** The object is used as a key of a variable that holds no table yet. */
  hasUnsetTable: boolean;
}

const TABLE_CLASSES = [
  [types.isWeakMap, WeakMap],
  [types.isWeakSet, WeakSet],
  [types.isMap, Map],
  [types.isSet, Set],
] as const;

const TABLE_METHODS: readonly unknown[] = ["get", "set", "has", "add"];

const classOfTable = (value: unknown): { prototype: object } | undefined =>
  typeof value === "object" ? TABLE_CLASSES.find(([isOne]) => isOne(value))?.[1] : undefined;

export const isTable = (value: unknown): value is Table => classOfTable(value) !== undefined;

/** A part of an object's hidden state. */
export type Entry = readonly [label: string, value: unknown];

/** What some tables hold for an object, or for the target of that proxy. A subclass's own `get` is not run. */
export function entriesIn(tables: Iterable<readonly [Table, string]>, owner: object, target: object = owner): Entry[] {
  const entries: Entry[] = [];
  for (const [table, name] of tables) {
    const { has, get } = classOfTable(table)?.prototype as Record<string, ((key: object) => unknown) | undefined>;
    const key = [owner, target].find((each) => has?.call(table, each));
    if (key) entries.push([`<${name}>`, get ? get.call(table, key) : true]);
  }
  return entries;
}

/** A property's descriptor, own or inherited. It runs no getter and no trap. */
export function descriptorOf(owner: unknown, key: PropertyKey): { value?: unknown; get?: unknown } | undefined {
  try {
    for (let link = owner as object | null; Object(link) === link && !types.isProxy(link);) {
      const descriptor = Object.getOwnPropertyDescriptor(link, key);
      if (descriptor) return descriptor;
      link = prototypeOf(link as object);
    }
  } catch {
    // An export of an ES module that has not been initialised.
  }
  return undefined;
}

/** The values of an object's own properties. It runs no getter and no trap. */
export function propertiesOf(owner: object): Entry[] {
  const keys = types.isProxy(owner) ? [] : Reflect.ownKeys(owner);
  return keys.map((key) => [String(key), descriptorOf(owner, key)?.value]);
}

/** All that an object or a map stores. */
function storedIn(owner: object): Entry[] {
  if (!types.isMap(owner)) return [...propertiesOf(owner), ...(privateFieldsOf(owner) ?? [])];
  return Array.from(Map.prototype.entries.call(owner), ([key, value]) => [
    typeof key === "string" ? key : "table",
    value,
  ]);
}

/**
 * Finds the tables that some functions name, and those of every function to which they pass the object in turn. The
 * code only says where to look: state is what a table really holds for an object. None of that code is run.
 */
class TableFinder {
  readonly reach: ReachableTables = {
    tables: new Map(),
    keys: new Map(),
    receivers: new Map(),
    isIncomplete: false,
    hasUnsetTable: false,
  };
  private readonly followed = new Map<unknown, Set<string>>();

  private add(name: string, value: unknown): void {
    if (isTable(value) && !this.reach.tables.has(value)) this.reach.tables.set(value, name);
  }

  addStored(owner: object): void {
    for (const [name, value] of storedIn(owner)) this.add(name, value);
  }

  /** Looks into a function that is given the object as `this`, or at `positions`. */
  follow(name: string, fn: unknown, positions: readonly number[], isMember = false): void {
    const seen = this.followed.get(fn) ?? new Set();
    if (typeof fn !== "function" || seen.has(positions.join())) return;
    this.followed.set(fn, seen.add(positions.join()));
    if (isNative(fn)) return this.followWrapped(name, fn, positions);

    const syntax = parseFunction(fn);
    if (!syntax) return void (this.reach.isIncomplete = true);
    const { all, calls } = referencesOf(syntax, positions);
    if (all.length === 0) return;
    const scopes = scopesOf(fn);
    for (const reference of all) {
      const values = this.resolve(reference, scopes ?? []);
      values.forEach((value, index) => this.add(reference[index] as string, value));
      const key = values[reference.length - 1];
      if (isMember && (typeof key === "string" || typeof key === "symbol"))
        this.reach.keys.set(key, reference.at(-1) as string);
    }
    for (const { callees, positions: given } of calls) {
      for (const callee of callees) {
        const path = callee.slice(1, -1);
        if (callee[0] !== "this") this.followCall(callee, given, scopes);
        else if (isMember && path.length > 0) this.reach.receivers.set(path.join(), path);
      }
    }
  }

  /** Looks behind a bound function or a proxy. */
  private followWrapped(name: string, fn: object, positions: readonly number[]): void {
    // A built-in wraps nothing, and asking the inspector about it would cost time.
    if (!types.isProxy(fn) && /^function \S+\(/.test(sourceOf(fn))) return;
    const internals = internalsOf(fn);
    const bound = Array.from(internals["[[BoundArgs]]"] ?? []);
    for (const value of [internals["[[BoundThis]]"], ...bound]) this.add(name, value);
    const shifted = positions.map((position) => position + bound.length);
    this.follow(name, internals["[[TargetFunction]]"] ?? internals["[[Target]]"], shifted);
  }

  private followCall(callee: Reference, positions: readonly number[], scopes: readonly object[] | undefined): void {
    if (!scopes) return void (this.reach.isIncomplete ||= !(callee[0] in globalThis));
    const values = this.resolve(callee, scopes);
    const isUnset = values.length === callee.length - 1 && values.length > 0 && !values.at(-1);
    this.reach.hasUnsetTable ||= isUnset && TABLE_METHODS.includes(callee.at(-1));
    // A container of tables, as in `tables[name].get(this)` or `tables.get(name).get(this)`.
    const [last, beforeLast] = [values[callee.length - 1], values[callee.length - 2]];
    if (isObject(last)) this.addStored(last);
    if (types.isMap(beforeLast)) this.addStored(beforeLast);

    const index = values.findLastIndex((value, at) => typeof value === "function" && !isForwarder(callee[at]));
    const [receiver, fn] = [values[index - 1], values[index]];
    const isForwarded = isForwarder(callee[index + 1]);
    const given = isForwarded ? positions.map((position) => position - 1).filter((at) => at >= 0) : positions;
    this.follow(callee[index] as string, fn, given);
    // A method may keep its table in its own object. A module's other exports do not count.
    if (fn && !isNative(fn) && Object(receiver) === receiver && !types.isModuleNamespaceObject(receiver)) {
      const usesReceiver = !isRecord(receiver) || /\bthis\b/.test(sourceOf(fn));
      if (usesReceiver) this.addStored(receiver as object);
    }
  }

  /** The value of a reference's variable and of each of its properties, as far as they exist. */
  private resolve(reference: Reference, scopes: readonly object[], getters: unknown[] = []): unknown[] {
    const values: unknown[] = [];
    let owner: unknown = scopes.find((scope) => Object.hasOwn(scope, reference[0]));
    for (const key of reference) {
      const descriptor = descriptorOf(owner, key);
      if (!descriptor) break;
      values.push((owner = descriptor.get ? this.returnedBy(descriptor.get, getters) : descriptor.value));
    }
    return values;
  }

  /** Compilers export a variable through a getter that only returns it. This finds the value without the call. */
  private returnedBy(getter: unknown, getters: unknown[]): unknown {
    const syntax = getters.includes(getter) ? undefined : parseFunction(getter);
    const [returned, computedKey] = syntax ? referencesOf(syntax, []).all : [];
    if (!returned) return undefined;
    const scopes = scopesOf(getter as object) ?? [];
    const valueOf = (reference: Reference): unknown =>
      this.resolve(reference, scopes, [...getters, getter])[reference.length - 1];
    // A re-export reads `from[key]`.
    const key = computedKey && valueOf(computedKey);
    return valueOf(typeof key === "string" ? [...returned, key] : returned);
  }
}

const isForwarder = (key: string | undefined): boolean => key === "call" || key === "apply";

/** The variables that a function closes over; `undefined` if they cannot be read. */
function scopesOf(fn: object): object[] | undefined {
  const scopes = internalsOf(fn)["[[Scopes]]"];
  const objects = scopes && Array.from(scopes, (scope) => scope.object);
  return objects?.every((object) => object !== undefined) ? objects : undefined;
}

/** What the members of a class can reach, its static properties included. */
export function reachableTablesOf(members: readonly unknown[], constructors: readonly object[]): ReachableTables {
  const search = new TableFinder();
  for (const member of members) search.follow("", member, [], true);
  for (const constructor of constructors) search.addStored(constructor);
  return search.reach;
}
