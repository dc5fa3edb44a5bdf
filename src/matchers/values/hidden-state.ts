import { types } from "node:util";
import { traitsOf, type ClassTraits, type Revealer } from "./class-traits";
import { controlsOf, markupOf, type DomNode } from "./dom";
import { firstItemsOf, isCutShort, isEndlessGetter } from "./endless";
import { isObject, prototypeOf, type Kind } from "./kind";
import { privateFieldsOf } from "./private-fields";
import { fieldKeys, type Fields } from "./state";

/** The state that an object keeps outside its public fields, as far as it can be found out. */
export interface HiddenState {
  /** Its `#private` fields, and what its getters, `toJSON`, iteration and `toString` give. */
  readonly fields: Fields;
  /** Its own account of itself, if it has no field to show. */
  readonly text?: string | undefined;
  /** Whether it is known to have state that `fields` does not show. */
  readonly isUnseen: boolean;
  /** Whether it has `#private` fields that could not be read, as behind a `Proxy`. */
  readonly hasUnreadFields?: boolean;
}

const keysByLabel = new Map<string, symbol>();

/** The key for something that is no property, such as `#cents` or `toJSON()`. No real key can clash with it. */
function keyFor(label: string): symbol {
  if (!keysByLabel.has(label)) keysByLabel.set(label, Symbol(label));
  return keysByLabel.get(label) as symbol;
}

/** How to write a key of `HiddenState.fields` that is no property; `undefined` for any other symbol. */
export const labelOfKey = (key: symbol): string | undefined =>
  keysByLabel.get(key.description ?? "") === key ? key.description : undefined;

const TEXT = keyFor("toString()");
const JSON_FORM = keyFor("toJSON()");
const ITEMS = keyFor("<items>");

/** The `#private` fields that the object's classes use; `undefined` if they cannot be read. */
function readPrivateFields(owner: object, { privateNames }: ClassTraits): Fields | undefined {
  if (privateNames.size === 0) return {};
  // The fields are on a proxy's target, which the inspector does not look at.
  const all = types.isProxy(owner) ? undefined : privateFieldsOf(owner);
  if (!all) return undefined;
  const fields: Fields = {};
  for (const [name, value] of all) {
    let label = name;
    for (let count = 2; keyFor(label) in fields; count++) label = `${name} (${count})`;
    if (privateNames.has(name)) fields[keyFor(label)] = value;
  }
  return fields;
}

function readGetter(owner: object, key: string): Fields {
  // Read twice, to tell what is stored from what is made at each reading.
  const [value, again] = [(owner as Fields)[key], (owner as Fields)[key]];
  for (const each of [value, again]) if (types.isPromise(each)) each.catch(() => {});
  const isState = Object.is(value, again) || (isObject(value) && !isEndlessGetter(owner, key));
  return isState ? { [key]: value } : {};
}

function readItems(owner: Iterable<unknown>): Fields {
  const items = firstItemsOf(owner);
  return items ? { [ITEMS]: items } : {};
}

/** What one member shows, as no field or one. */
function reveal(owner: object, { key, isGetter }: Revealer): Fields {
  try {
    if (typeof key === "symbol") return readItems(owner as Iterable<unknown>);
    if (isGetter) return readGetter(owner, key);
    const result = (owner as Record<string, () => unknown>)[key]?.();
    if (key === "toJSON") return result === owner ? {} : { [JSON_FORM]: result };
    return typeof result === "string" && !result.startsWith("[object ") ? { [TEXT]: result } : {};
  } catch {
    return {}; // A member that throws in this state shows nothing.
  }
}

/** The getters whose values are part of a built-in's contents. */
const SHOWN_ALREADY: Partial<Record<Kind, readonly unknown[]>> = {
  error: ["name", "message", "stack"],
  map: ["size"],
  set: ["size"],
};

/** The members worth asking. Those that only rearrange the fields would say nothing new, at a cost. */
function revealersFor(kind: Kind, { revealers }: ClassTraits, keepsStateElsewhere: boolean): readonly Revealer[] {
  // A buffer's getters tell where in a shared pool it lies.
  if (kind === "typedArray") return [];
  // Of a native class, only one that can write itself out is a value. The others are handles to something.
  if (kind === "opaque") return revealers.some(({ key }) => key === "toString" || key === "toJSON") ? revealers : [];
  if (kind === "instance" && keepsStateElsewhere) return revealers;
  return revealers.filter(
    ({ key, isGetter, passesThis }) =>
      isGetter && (passesThis || keepsStateElsewhere) && !SHOWN_ALREADY[kind]?.includes(key),
  );
}

function stateOfNode(node: DomNode): HiddenState {
  const [markup, controls] = [markupOf(node), controlsOf(node)];
  return { fields: controls.length > 0 ? { markup, controls } : { markup }, text: markup, isUnseen: false };
}

function hasNamedField(owner: object): boolean {
  for (const key in owner) return Object.hasOwn(owner, key);
  return false;
}

/** What an object keeps outside its public fields; `undefined` if there is no sign that it keeps anything. */
export function hiddenStateOf(owner: object, kind: Kind): HiddenState | undefined {
  const prototype = prototypeOf(owner);
  if (kind === "record" || prototype === Array.prototype || prototype === Buffer.prototype) return undefined;
  if (kind === "node") return stateOfNode(owner as DomNode);
  const traits = traitsOf(owner, prototype);
  if (traits.isOrdinary && kind !== "opaque" && (kind !== "instance" || hasNamedField(owner))) return undefined;

  const privateFields = readPrivateFields(owner, traits);
  const fields: Fields = { ...privateFields };
  const hasNoField =
    (kind === "instance" || kind === "opaque") && fieldKeys(owner).length + fieldKeys(fields).length === 0;
  const isKnownToHide = kind === "opaque" || !privateFields || traits.usesTable || (hasNoField && traits.mayUseTable);

  let hasShown = false;
  for (const revealer of revealersFor(kind, traits, isKnownToHide || hasNoField || traits.mayUseTable)) {
    const shown = reveal(owner, revealer);
    hasShown ||= revealer.mayReachHidden && fieldKeys(shown).length > 0;
    Object.assign(fields, shown);
  }
  const isEndless = isCutShort((fields[ITEMS] ?? []) as unknown[]);
  const isUnseen = isEndless || (isKnownToHide && !hasShown);
  if (!isUnseen && fieldKeys(fields).length === 0) return undefined;
  const text = hasNoField ? (fields[TEXT] as string | undefined) : undefined;
  return { fields, text, isUnseen, hasUnreadFields: !privateFields };
}
