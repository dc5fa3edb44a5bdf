import { isDeepStrictEqual } from "node:util";
import { print } from "../../printing/print";
import { isObject } from "../../values/kind";
import { valuesByName } from "../../values/state";
import { NOTHING, under, type Difference } from "../difference";
import { bucketsOf, WILD } from "../fingerprint";
import { Walk } from "../walk";

/** A map's entry, or a set's member as a key with no value. */
type Member = readonly [key: unknown, value?: unknown];

type Keyed = Map<unknown, unknown> | Set<unknown>;

function compareMembers(walk: Walk, [key, wanted]: Member, [partner, found]: Member): Difference | undefined {
  return (
    walk.child({ entry: key, partner, isMember: true }, key, partner) ??
    walk.child({ entry: key, partner }, wanted, found)
  );
}

/** The one to compare a member with. `isEqual` is set if a trial has shown that already. */
interface Partner {
  readonly partner: Member;
  readonly isEqual: boolean;
}

/** Takes out of `candidates` an equal one, or else one that may be; `wild` if only a wildcard can choose. */
function takeByTrial(walk: Walk, member: Member, candidates: Member[]): Partner | "wild" | undefined {
  const take = (index: number): Member => candidates.splice(index, 1)[0] as Member;
  let possible: number | undefined;
  for (let index = candidates.length - 1; index >= 0; index--) {
    const result = walk.tryPair(member, candidates[index]);
    if (result === "wild") return "wild";
    if (result === "equal") return { partner: take(index), isEqual: true };
    if (result === "undecided") possible = index;
  }
  return possible === undefined ? undefined : { partner: take(possible), isEqual: false };
}

/** The difference when a member is missing, or extra, or one of each. */
function unpaired(walk: Walk, expected: Keyed, actual: Keyed, missing?: Member, extra?: Member): Difference {
  const member = (missing ?? extra) as Member;
  const [key, value] = member;
  const keysMayLookAlike = missing && extra && (isObject(key) || (typeof key === "string" && key.length > 40));
  if (member.length === 2 && !keysMayLookAlike)
    return walk.differAt({ entry: key }, missing ? value : NOTHING, missing ? NOTHING : value);

  const inner = (): Difference | undefined => {
    const difference = missing && extra && walk.fresh().run(key, extra[0]);
    return difference && under({ entry: key, partner: extra?.[0], isMember: true }, difference);
  };
  const subject = (): string => `${member.length === 2 ? "the entry for " : ""}${print(key)}`;
  return walk.differ(expected, actual, () => `${subject()} is ${missing ? "missing" : "extra"}`, inner);
}

/** Pairs by hash, and then by comparison, the members that the two do not share. */
function pairMembers(
  walk: Walk,
  expected: Keyed,
  actual: Keyed,
  wanted: Member[],
  found: Member[],
): Difference | undefined {
  if (wanted.length + found.length === 0) return undefined;
  const fingerprinter = walk.fingerprinter;
  const hashes: number[] = [];
  for (const [key] of wanted) {
    hashes.push(fingerprinter.hash(key));
    if (fingerprinter.flags & WILD) return walk.leaveWildcard(expected, actual);
  }
  let buckets = bucketsOf(found, ([key]) => fingerprinter.hash(key));
  if (!fingerprinter.canRuleOut) {
    hashes.fill(0);
    buckets = bucketsOf(found, () => 0);
  }
  const contested = new Set([...buckets.values()].filter((bucket) => bucket.length > 1));

  let missing: Member | undefined;
  for (const [index, member] of wanted.entries()) {
    const candidates = buckets.get(hashes[index] as number) ?? [];
    // With no choice to make there is nothing to undo, so the walk goes on, however deep the members nest.
    const taken =
      candidates.length === 1 && !contested.has(candidates)
        ? { partner: candidates.pop() as Member, isEqual: false }
        : takeByTrial(walk, member, candidates);
    if (taken === "wild") return walk.leaveWildcard(expected, actual);
    if (!taken) missing ??= member;
    const difference = taken && !taken.isEqual && !missing && compareMembers(walk, member, taken.partner);
    if (difference) return difference;
  }
  const extra = [...buckets.values()].find((bucket) => bucket.length > 0)?.[0];
  return (missing ?? extra) && unpaired(walk, expected, actual, missing, extra);
}

/** Compares members in any order. */
export function compareSets(walk: Walk, expected: Set<unknown>, actual: Set<unknown>): Difference | undefined {
  const onlyIn = (own: Set<unknown>, other: Set<unknown>): Member[] =>
    [...own.keys()].filter((key) => !other.has(key)).map((key) => [key]);
  return pairMembers(walk, expected, actual, onlyIn(expected, actual), onlyIn(actual, expected));
}

/** Compares entries in any order. */
export function compareMaps(
  walk: Walk,
  expected: Map<unknown, unknown>,
  actual: Map<unknown, unknown>,
): Difference | undefined {
  // An object key may have an equal key with another value, so even a shared one has to be paired.
  const isShared = (key: unknown, other: Map<unknown, unknown>): boolean => !isObject(key) && other.has(key);
  for (const [key, wanted] of expected) {
    const difference = isShared(key, actual) && walk.child({ entry: key }, wanted, actual.get(key));
    if (difference) return difference;
  }
  const onlyIn = (own: Map<unknown, unknown>, other: Map<unknown, unknown>): Member[] =>
    [...own.keys()].filter((key) => !isShared(key, other)).map((key) => [key, own.get(key)]);
  return pairMembers(walk, expected, actual, onlyIn(expected, actual), onlyIn(actual, expected));
}

/** Compares `Headers` or `URLSearchParams`: name by name, and then for their order. */
export function compareNamedValues(
  walk: Walk,
  expected: Iterable<string[]>,
  actual: Iterable<string[]>,
): Difference | undefined {
  const difference = compareMaps(walk, valuesByName(expected), valuesByName(actual));
  if (difference || isDeepStrictEqual([...expected].flat(), [...actual].flat())) return difference;
  return walk.differ(expected, actual, () => "they hold the same entries in another order");
}
