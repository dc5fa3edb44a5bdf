import { classesOf, functionsOf, isNative, prototypeOf, sourceOf } from "./kind";

/** A member through which a class may show state that is in none of its fields. */
export interface Revealer {
  readonly key: string | typeof Symbol.iterator;
  readonly isGetter: boolean;
  /** It uses `this` as more than the owner of a named property, as it must to find state that is kept elsewhere. */
  readonly passesThis: boolean;
  /** It does that, or reads a `#private` member, or calls a method that might do either. */
  readonly mayReachHidden: boolean;
}

/** What the source of a class and its superclasses says about where its instances keep their state. */
export interface ClassTraits {
  /** The `#private` members that they use. */
  readonly privateNames: ReadonlySet<string>;
  /** They use a table keyed by `this`: a `WeakMap`, by hand or as a compiler writes `#private` for an older target. */
  readonly usesTable: boolean;
  /** They call something like `put(this, …)`, and hand `this` to a function elsewhere too, so a table may be behind those. */
  readonly mayUseTable: boolean;
  readonly revealers: readonly Revealer[];
  /** Nothing hints at state outside their fields. */
  readonly isOrdinary: boolean;
}

const PRIVATE_NAME = /(?<=\.)#[\w$\u0080-\uffff]+/g;
const TABLE = /(?<!Reflect|\b_)\.(?:get|set)\(this[,)]|[pP]rivate\w*\)?\((?:\w+, ?)?this[,)]/;
// A name that starts with `_` is a compiler's helper, such as `_classCallCheck`.
const CALL_WITH_THIS = /(?:(?<![.\w$])[A-Za-z$][\w$]*|\(0, ?[\w$.]+\))\(this[,)]/g;
const PASSES_THIS = /\bthis\b(?!\s*\??\.)/;
const REACHES_FURTHER = /\bthis\s*\??\.(?:#|[\w$]+\()/;
const COMMENTS = /\/\*[^]*?\*\/|(?<=^|\s)\/\/.*/g;

const REVEALING_METHODS: readonly unknown[] = ["toString", "toJSON", Symbol.iterator];

const codeOf = (fn: unknown): string => sourceOf(fn).replace(COMMENTS, "");

function revealersOf(classes: readonly object[]): Revealer[] {
  const keys = new Set(classes.flatMap((prototype) => Reflect.ownKeys(prototype)));
  return [...keys].flatMap((key): Revealer[] => {
    const owner = classes.find((prototype) => Object.hasOwn(prototype, key));
    const { get, value } = Object.getOwnPropertyDescriptor(owner, key) as { get?: unknown; value?: unknown };
    // A getter that starts with `_` is not for callers, and in Node's classes may warn that it is deprecated.
    const isGetter = get !== undefined && typeof key === "string" && !key.startsWith("_");
    const member = isGetter ? get : REVEALING_METHODS.includes(key) && value;
    if (typeof member !== "function") return [];
    const passesThis = isNative(member) || PASSES_THIS.test(codeOf(member));
    const mayReachHidden = passesThis || REACHES_FURTHER.test(codeOf(member));
    return [{ key: key as Revealer["key"], isGetter, passesThis, mayReachHidden }];
  });
}

/** The source of each member once, although that of a `class` constructor holds the methods too. */
function sourceOfClass(prototype: object): string {
  const sources = functionsOf(prototype).map(sourceOf);
  const whole = sources.find((source) => /^class\b/.test(source)) ?? "";
  return [whole, ...sources.filter((source) => !whole.includes(source))].join("\n");
}

function study(value: object): ClassTraits {
  const classes = classesOf(value);
  const source = classes.map(sourceOfClass).join("\n");
  const calls = source.match(CALL_WITH_THIS) ?? [];
  const privateNames = new Set(source.match(PRIVATE_NAME));
  const [usesTable, mayUseTable] = [TABLE.test(source), calls.length > 1 && calls.some((call) => call.endsWith(","))];
  const revealers = revealersOf(classes);
  const hasHint =
    privateNames.size > 0 || usesTable || mayUseTable || revealers.some((each) => each.isGetter && each.passesThis);
  return { privateNames, usesTable, mayUseTable, revealers, isOrdinary: !hasHint };
}

const traitsByPrototype = new WeakMap<object, ClassTraits>();

/** The traits of the class of an object that has a prototype. */
export function traitsOf(value: object, prototype: object | null = prototypeOf(value)): ClassTraits {
  let traits = traitsByPrototype.get(prototype as object);
  if (!traits) traitsByPrototype.set(prototype as object, (traits = study(value)));
  return traits;
}
