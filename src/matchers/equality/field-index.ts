import type { Definition, RequiredFields } from "../core/definition";
import { isMatcherLike, MATCHER } from "../core/recognise";
import { isUnawaited } from "../core/unawaited";
import { holdsEntries } from "../values/collection";
import { isObject, isRecord, isUnreadable, kindOf } from "../values/kind";
import { fieldKeys, isEquatable, type Fields } from "../values/state";
import { bucketsOf, Fingerprinter, WILD } from "./fingerprint";
import type { Mode } from "./wildcard";

/** The actual items, by their values at some keys. */
interface Table {
  readonly keys: readonly PropertyKey[];
  readonly bind: RequiredFields["bind"];
  readonly mode: Mode;
  readonly byHash: Map<number, number[]>;
  /** The items that the required fields cannot rule out. */
  readonly unbound: number[];
}

/** Whether an object with other values at a pattern's keys is sure to fail it. The rest may have no verdict. */
export const isJudgedByProperties = (item: unknown): boolean =>
  isObject(item) && (kindOf(item) === "record" || (!isUnawaited(item) && !holdsEntries(item)));

/** The required fields of a pattern that is a plain object: only an object with those values can match it. */
export function requiredFieldsOfPattern(pattern: unknown, mode: Mode): RequiredFields | undefined {
  const isPlain = isRecord(pattern) && !isMatcherLike(pattern) && !isEquatable(pattern, "record");
  return isPlain ? { fields: pattern, mode, bind: isJudgedByProperties } : undefined;
}

function requiredFieldsOf(expected: unknown, mode: Mode): RequiredFields | undefined {
  if (!isObject(expected) || isUnreadable(expected)) return undefined;
  return MATCHER in expected
    ? (expected as unknown as { definition: Definition }).definition.required
    : requiredFieldsOfPattern(expected, mode);
}

/** Finds the items that an expected value with wildcards could match, by the plain values that it requires. */
export class FieldIndex {
  private readonly tables: Table[] = [];
  private readonly fingerprinters: Partial<Record<Mode, Fingerprinter>> = {};
  private readonly everyIndex: readonly number[];

  constructor(private readonly items: readonly unknown[]) {
    this.everyIndex = [...items.keys()];
  }

  /** The indexes of all the items that could match, and maybe of others. */
  candidateIndexes(expected: unknown, mode: Mode): readonly number[] {
    try {
      const required = requiredFieldsOf(expected, mode);
      return (required && this.lookUp(required)) ?? this.everyIndex;
    } catch {
      return this.everyIndex; // The matching reports what cannot be read.
    }
  }

  private lookUp(required: RequiredFields): readonly number[] | undefined {
    const { fields, bind, mode } = required;
    const fingerprinter = (this.fingerprinters[mode] ??= new Fingerprinter(mode));
    const keys = fieldKeys(fields).filter((key) => {
      fingerprinter.hash(fields[key]);
      return !(fingerprinter.flags & WILD);
    });
    if (keys.length === 0) return undefined;

    const isForThese = (table: Table): boolean =>
      table.bind === bind &&
      table.mode === mode &&
      table.keys.length === keys.length &&
      keys.every((key) => table.keys.includes(key));
    const table = this.tables.find(isForThese) ?? this.addTable(keys, required, fingerprinter);
    const bound = table.byHash.get(fingerprinter.hashFields(fields, keys)) ?? [];
    if (!fingerprinter.canRuleOut) return undefined;
    return table.unbound.length === 0 ? bound : [...bound, ...table.unbound];
  }

  private addTable(keys: readonly PropertyKey[], { bind, mode }: RequiredFields, fingerprinter: Fingerprinter): Table {
    const { items, everyIndex } = this;
    const bound = everyIndex.filter((index) => bind(items[index]));
    const byHash = bucketsOf(bound, (index) => fingerprinter.hashFields(items[index] as Fields, keys));
    const unbound = bound.length === items.length ? [] : everyIndex.filter((index) => !bind(items[index]));
    this.tables.push({ keys, bind, mode, byHash, unbound });
    return this.tables.at(-1) as Table;
  }
}
