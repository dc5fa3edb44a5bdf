import { classesOf, functionsOf, isNative, prototypeOf, sourceOf } from "./kind";
import { entriesIn, reachableTablesOf, type Entry, type ReachableTables } from "./side-tables";

/** Where the instances of a class may keep state outside their public fields. */
export interface ClassStorage {
  /** The `#private` names that the class and its superclasses use. */
  readonly privateNames: ReadonlySet<string>;
  /** Absent if their code never has an instance to pass on. */
  readonly reach: ReachableTables | undefined;
  /** Whether a table has been seen to hold an instance. */
  hasEntries: boolean;
  /** The round in which `reach` was found. */
  round: number;
}

// These only rule out work: code that does not match cannot read a `#private` field, or use its object as a key.
const PRIVATE_NAME = /(?<=\.\s*)#[\w$\u0080-\uffff]+/g;
const MAY_PASS_INSTANCE = /\bthis\b(?!\s*\??\.)|\bstatic\b/;

/** Each function of a class once: the source of a `class` constructor holds the methods too. */
function membersOf(prototype: object): unknown[] {
  const functions = functionsOf(prototype).filter((fn) => !isNative(fn));
  const whole = functions.find((fn) => /^class\b/.test(sourceOf(fn)));
  return functions.filter((fn) => !whole || fn === whole || !sourceOf(whole).includes(sourceOf(fn)));
}

function findTables(value: object): ReachableTables | undefined {
  const classes = classesOf(value);
  const members = classes.flatMap(membersOf).filter((member) => MAY_PASS_INSTANCE.test(sourceOf(member)));
  const constructors = classes.map((each): unknown => Object.getOwnPropertyDescriptor(each, "constructor")?.value);
  const own = constructors.filter((each) => typeof each === "function").filter((each) => !isNative(each));
  return members.length > 0 ? reachableTablesOf(members, own) : undefined;
}

const storageByPrototype = new WeakMap<object, ClassStorage>();
let round = 0;

/** Marks that the user's code has run, and may have put a new table in a variable. */
export const startRound = (): void => void round++;

/** The hidden storage of the class of an object that has a prototype. */
export function classStorageOf(value: object, prototype: object | null = prototypeOf(value)): ClassStorage {
  let storage = storageByPrototype.get(prototype as object);
  if (!storage) {
    const source = classesOf(value).flatMap(membersOf).map(sourceOf).join("\n");
    storage = { privateNames: new Set(source.match(PRIVATE_NAME)), reach: findTables(value), hasEntries: false, round };
    storageByPrototype.set(prototype as object, storage);
  }
  return storage;
}

/** The entries for an object in its class's tables. With none where some are likely, the tables are looked up again. */
export function tableEntriesOf(owner: object, target: object, storage: ClassStorage): Entry[] {
  const { reach } = storage;
  if (!reach) return [];
  const entries = entriesIn(reach.tables, owner, target);
  storage.hasEntries ||= entries.length > 0;
  if (entries.length > 0 || storage.round === round || !(storage.hasEntries || reach.hasUnsetTable)) return entries;
  storage.round = round;
  for (const [table, name] of findTables(owner)?.tables ?? []) reach.tables.set(table, name);
  return tableEntriesOf(owner, target, storage);
}
