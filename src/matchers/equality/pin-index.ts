import type { Definition, Pins } from "../core/definition";
import { isMatcherLike, MATCHER } from "../core/recognise";
import { isUnawaited } from "../core/unawaited";
import { holdsEntries } from "../values/collection";
import { isObject, isRecord, isUnreadable } from "../values/kind";
import { fieldKeys, isEquatable, type Fields } from "../values/state";
import { bucketsOf, Fingerprinter, WILD } from "./fingerprint";
import type { Mode } from "./wildcard";

/** The actual items, by their values at some keys. */
interface Table {
  readonly keys: readonly PropertyKey[];
  readonly bind: Pins["bind"];
  readonly mode: Mode;
  readonly byHash: Map<number, number[]>;
  /** The items that the pins say nothing about. */
  readonly unbound: number[];
}

/** Whether an object with other values at a pattern's keys is sure to fail it. The rest may have no verdict. */
export const isJudgedByProperties = (item: unknown): boolean =>
  isRecord(item) || (isObject(item) && !isUnawaited(item) && !holdsEntries(item));

/** The pins of a pattern that is a plain object: only an object with those values can match it. */
export function pinsOfPattern(pattern: unknown, mode: Mode): Pins | undefined {
  const isPlain = isRecord(pattern) && !isMatcherLike(pattern) && !isEquatable(pattern, "record");
  return isPlain ? { fields: pattern, mode, bind: isJudgedByProperties } : undefined;
}

function pinsOf(expected: unknown, mode: Mode): Pins | undefined {
  if (!isObject(expected) || isUnreadable(expected)) return undefined;
  return MATCHER in expected
    ? (expected as unknown as { definition: Definition }).definition.pins
    : pinsOfPattern(expected, mode);
}

/** Finds the items that an expected value with wildcards could match, by the plain values that it pins. */
export class PinIndex {
  private readonly tables: Table[] = [];
  private readonly fingerprinters: Partial<Record<Mode, Fingerprinter>> = {};
  private readonly everyIndex: readonly number[];

  constructor(private readonly items: readonly unknown[]) {
    this.everyIndex = [...items.keys()];
  }

  /** The indexes of all the items that could match, and maybe of others. */
  worthTrying(expected: unknown, mode: Mode): readonly number[] {
    try {
      const pins = pinsOf(expected, mode);
      return (pins && this.lookUp(pins)) ?? this.everyIndex;
    } catch {
      return this.everyIndex; // The matching reports what cannot be read.
    }
  }

  private lookUp(pins: Pins): readonly number[] | undefined {
    const { fields, bind, mode } = pins;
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
    const table = this.tables.find(isForThese) ?? this.addTable(keys, pins, fingerprinter);
    const bound = table.byHash.get(fingerprinter.hashFields(fields, keys)) ?? [];
    if (!fingerprinter.canRuleOut) return undefined;
    return table.unbound.length === 0 ? bound : [...bound, ...table.unbound];
  }

  private addTable(keys: readonly PropertyKey[], { bind, mode }: Pins, fingerprinter: Fingerprinter): Table {
    const { items, everyIndex } = this;
    const bound = everyIndex.filter((index) => bind(items[index]));
    const byHash = bucketsOf(bound, (index) => fingerprinter.hashFields(items[index] as Fields, keys));
    const unbound = bound.length === items.length ? [] : everyIndex.filter((index) => !bind(items[index]));
    this.tables.push({ keys, bind, mode, byHash, unbound });
    return this.tables.at(-1) as Table;
  }
}
