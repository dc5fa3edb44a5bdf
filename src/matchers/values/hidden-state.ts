import { types } from "node:util";
import { controlsOf, markupOf, type DomNode } from "./dom";
import { classStorageOf, tableEntriesOf, type ClassStorage } from "./class-storage";
import { internalsOf, privateFieldsOf } from "./inspector";
import { isObject, prototypeOf, type Kind } from "./kind";
import { shownStateOf, textOf } from "./shown-state";
import {
  descriptorOf,
  entriesIn,
  isTable,
  propertiesOf,
  type Entry,
  type ReachableTables,
  type Table,
} from "./side-tables";
import { fieldKeys, isLibraryInternal, isDomWrapper, keyFor, stateKeys, type Fields } from "./state";

/** The state that an object keeps outside its public fields, as far as it can be found out. */
export interface HiddenState {
  /** Its `#private` fields and its entries in tables or, where those cannot be read, what it shows of them. */
  readonly fields: Fields;
  /** What its `toString` gives, if it has no field to print. */
  readonly text?: (() => string | undefined) | undefined;
  /** Whether it has state that `fields` may not show. */
  readonly isUnseen: boolean;
  /** Whether it has `#private` fields or tables that could not be read. */
  readonly isUnread?: boolean;
  /** Whether `fields` holds what its getters gave, which they may have made on the spot. */
  readonly isFromGetters?: boolean;
}

/** The object that a proxy stands for; `undefined` if its target is only a dummy, or cannot be seen. */
function targetOf(owner: object): object | undefined {
  if (!types.isProxy(owner)) return owner;
  const target = internalsOf(owner)["[[Target]]"];
  return target && prototypeOf(target) === prototypeOf(owner) ? targetOf(target) : undefined;
}

/** Properties that are not enumerable, under keys that the class keeps in variables, as Babel's loose mode makes. */
function hiddenProperties(owner: object, { keys }: ReachableTables): Entry[] {
  return [...keys].flatMap(([key, name]): Entry[] => {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    const value: unknown = descriptor?.value;
    const isState = descriptor?.enumerable === false && typeof value !== "function" && !isLibraryInternal(key);
    return isState && !stateKeys(owner, "instance").includes(key) ? [[`<${name}>`, value]] : [];
  });
}

/** The entries for an object in the tables that it reaches through its own fields, which other objects may share. */
function entriesInOwnTables(owner: object, privateFields: readonly Entry[], { receivers }: ReachableTables): Entry[] {
  const tables = new Map<Table, string>();
  for (const [first = "", ...rest] of receivers.values()) {
    const start = privateFields.find(([name]) => name === first)?.[1] ?? descriptorOf(owner, first)?.value;
    const receiver = rest.reduce((value, key) => descriptorOf(value, key)?.value, start);
    const inside = isObject(receiver) && !Array.isArray(receiver) ? propertiesOf(receiver) : [];
    for (const [name, value] of [[rest.at(-1) ?? first, receiver] as const, ...inside])
      if (isTable(value)) tables.set(value, `entry in ${name}`);
  }
  return entriesIn(tables, owner);
}

/** What is really stored for an object; `undefined` if some of it cannot be read. It runs none of the object's code. */
function readStored(owner: object, kind: Kind, storage: ClassStorage): Entry[] | undefined {
  const { privateNames, reach } = storage;
  if (privateNames.size === 0 && !reach) return [];
  const target = targetOf(owner);
  // The names leave out the fields of a built-in superclass, such as `URL`.
  const privateFields =
    privateNames.size === 0 ? [] : target && privateFieldsOf(target)?.filter(([name]) => privateNames.has(name));
  if (!privateFields || !reach) return privateFields;
  if (reach.isIncomplete || (!target && reach.tables.size > 0)) return undefined;

  return [
    ...privateFields,
    ...tableEntriesOf(owner, target ?? owner, storage),
    ...entriesInOwnTables(owner, privateFields, reach),
    ...(kind === "instance" ? hiddenProperties(owner, reach) : []),
  ];
}

function fieldsFrom(entries: readonly Entry[]): Fields {
  const fields: Fields = {};
  for (const [name, value] of entries) {
    let label = name;
    for (let count = 2; keyFor(label) in fields; count++) label = `${name} (${count})`;
    fields[keyFor(label)] = value;
  }
  return fields;
}

function stateOfNode(node: DomNode): HiddenState {
  const [markup, controls] = [markupOf(node), controlsOf(node)];
  return { fields: controls.length > 0 ? { markup, controls } : { markup }, text: () => markup, isUnseen: false };
}

function hasNamedField(owner: object): boolean {
  for (const key in owner) return Object.hasOwn(owner, key);
  return false;
}

/** What an object keeps outside its public fields; `undefined` if it keeps nothing. */
export function hiddenStateOf(owner: object, kind: Kind): HiddenState | undefined {
  const prototype = prototypeOf(owner);
  if (kind === "record" || prototype === Array.prototype || prototype === Buffer.prototype) return undefined;
  if (kind === "node") return stateOfNode(owner as DomNode);
  const storage = classStorageOf(owner, prototype);
  const isOrdinary = storage.privateNames.size === 0 && !storage.reach && kind !== "opaque";
  if (isOrdinary && (kind !== "instance" || hasNamedField(owner))) return undefined;

  const stored = readStored(owner, kind, storage);
  const isNativeState = kind === "opaque" || (kind === "instance" && isDomWrapper(owner));
  const isBare = (kind === "instance" || kind === "opaque") && fieldKeys(owner).length === 0;
  const text = isBare && !stored?.some(([name]) => name.startsWith("#")) ? () => textOf(owner) : undefined;
  if (stored && !isNativeState) {
    if (stored.length > 0) return { fields: fieldsFrom(stored), text, isUnseen: false };
    if (!isBare) return undefined;
    if (stateKeys(owner, kind).length > 0) return { fields: {}, text, isUnseen: false };
  }

  // The state is native or unreadable, or nothing was found at all: only its members can tell.
  const shown = shownStateOf(owner, kind);
  const showsNothing = fieldKeys(shown.fields).length === 0;
  const isUnseen = !stored || shown.isPartial || (isNativeState && showsNothing);
  if (showsNothing && !isUnseen) return undefined;
  return {
    fields: { ...fieldsFrom(stored ?? []), ...shown.fields },
    text,
    isUnseen,
    isUnread: !stored,
    isFromGetters: true,
  };
}
