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

/** Takes out of `candidates` the one to compare `member` with: an equal one, or else one that may be. */
function takePartner(
  walk: Walk,
  member: Member,
  candidates: Member[],
): { partner: Member; isEqual: boolean } | undefined {
  // With one candidate there is nothing to undo, so the walk goes on, however deep the members nest.
  if (candidates.length === 1) return { partner: candidates.pop() as Member, isEqual: false };
  let possible = -1;
  const equal = candidates.findLastIndex((candidate, index) => {
    const result = walk.tryPair(member, candidate);
    if (result === "undecided") possible = index;
    return result === "equal";
  });
  if (equal < 0 && possible < 0) return undefined;
  return { partner: candidates.splice(equal < 0 ? possible : equal, 1)[0] as Member, isEqual: equal >= 0 };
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
  const buckets = bucketsOf(found, ([key]) => fingerprinter.hash(key));

  let missing: Member | undefined;
  for (const [index, member] of wanted.entries()) {
    const taken = takePartner(walk, member, buckets.get(hashes[index] as number) ?? []);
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
  // An object key may have an equal twin with another value, so even a shared one has to be paired.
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
