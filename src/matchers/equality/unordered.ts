import { after, forEachInOrder, mapInOrder } from "../core/eventual";
import { assertNotAccessor } from "../core/recognise";
import type { Eventual, Shortfall } from "../core/verdict";
import { findDifference, startWalk } from "./compare";
import { bucketsOf, Fingerprinter, INEXACT, WILD } from "./fingerprint";
import { pairUp, type Demand } from "./pairing";
import { FieldIndex } from "./field-index";
import type { Mode } from "./wildcard";

/** What a maximum pairing leaves over. */
export interface Leftovers extends Shortfall {
  readonly missing: readonly unknown[];
  readonly extra: readonly unknown[];
}

type MatchItem = (expected: unknown, actual: unknown) => Eventual<Shortfall | undefined>;

/** Expected items that are interchangeable, so that a thousand copies of one value are compared as one. */
interface Group {
  readonly expected: unknown;
  /** The positions, among the expected items, of the members. */
  readonly positions: number[];
  /** The indexes of the actual items that are worth trying. */
  readonly candidateIndexes: readonly number[];
  readonly isWild: boolean;
}

/** The result of trying a group against the actual items. */
interface Trial extends Demand {
  /** The items that may match it, in state that cannot be seen. */
  readonly undecided: readonly number[];
  /** False if it is a matcher that applies to none of the items. */
  readonly applies: boolean;
}

function group(expected: readonly unknown[], actual: readonly unknown[], mode: Mode): Group[] {
  const fingerprinter = new Fingerprinter(mode);
  const fieldIndex = new FieldIndex(actual);
  let buckets: Map<number, number[]> | undefined;
  function withHash(hash: number): number[] {
    buckets ??= bucketsOf([...actual.keys()], (index) => fingerprinter.hash(actual[index]));
    return fingerprinter.canRuleOut ? (buckets.get(hash) ?? []) : [...actual.keys()];
  }
  const exactByHash = new Map<number, Group[]>();
  const inexactByIdentity = new Map<unknown, Group>();
  const groups: Group[] = [];

  expected.forEach((item, position) => {
    const hash = fingerprinter.hash(item);
    const { flags } = fingerprinter;
    const isDuplicate = (other: Group): boolean =>
      Object.is(other.expected, item) || !findDifference(other.expected, item, mode);
    const siblings = exactByHash.get(hash);
    const duplicate = flags & INEXACT ? inexactByIdentity.get(item) : siblings?.find(isDuplicate);
    if (duplicate) return void duplicate.positions.push(position);

    const isWild = (flags & WILD) !== 0;
    const candidateIndexes = isWild ? fieldIndex.candidateIndexes(item, mode) : withHash(hash);
    const fresh = { expected: item, positions: [position], candidateIndexes, isWild };
    groups.push(fresh);
    if (flags & INEXACT) inexactByIdentity.set(item, fresh);
    else if (siblings) siblings.push(fresh);
    else exactByHash.set(hash, [fresh]);
  });
  // Plain values pair first: when something is missing, a matcher is the likelier cause.
  return [...groups.filter(({ isWild }) => !isWild), ...groups.filter(({ isWild }) => isWild)];
}

/**
 * Whether a guess at the pairing works: records mostly differ in a field at the top, such as an id.
 * It runs no matcher, so a guess that fails costs only time.
 */
function pairsByShallowHash(expected: readonly unknown[], actual: readonly unknown[], mode: Mode): boolean {
  if (expected.length !== actual.length) return false;
  const fingerprinter = new Fingerprinter(mode, 1);
  const walk = startWalk(mode);
  let buckets: Map<number, unknown[]> | undefined;
  try {
    return expected.every((item) => {
      const hash = fingerprinter.hash(item);
      if (fingerprinter.flags & WILD) return false;
      const bucket = (buckets ??= bucketsOf(actual, (each) => fingerprinter.hash(each))).get(hash);
      return !!bucket?.length && !walk.run(item, bucket.pop()) && walk.wildcards.length === 0;
    });
  } catch {
    return false; // The full pairing reports what cannot be read.
  }
}

function tryGroup(
  { expected, positions, candidateIndexes, isWild }: Group,
  actual: readonly unknown[],
  matchItem: MatchItem,
): Eventual<Trial> {
  const candidates: number[] = [];
  const undecided: number[] = [];
  let applies = !isWild || actual.length === 0;
  const tried = forEachInOrder(
    candidateIndexes,
    (index) => matchItem(expected, actual[index]),
    (shortfall, at) => {
      if (!shortfall) candidates.push(candidateIndexes[at] as number);
      else if (shortfall.isUndecided) undecided.push(candidateIndexes[at] as number);
      applies ||= !shortfall || shortfall.applies;
    },
  );
  return after(tried, () => {
    const trial = { count: positions.length, candidates, undecided, applies };
    return applies ? trial : trySkippedItems(trial, expected, actual, new Set(candidateIndexes), matchItem);
  });
}

/** The items that a matcher's required fields ruled out cannot match, but one of them may show that it applies. */
function trySkippedItems(
  trial: Trial,
  expected: unknown,
  actual: readonly unknown[],
  asked: Set<number>,
  matchItem: MatchItem,
): Eventual<Trial> {
  let applies = false;
  const done = forEachInOrder(
    actual,
    (item, index) => (asked.has(index) ? undefined : matchItem(expected, item)),
    (shortfall) => (applies = shortfall?.applies === true),
  );
  return after(done, () => ({ ...trial, applies }));
}

/** Whether everything would pair up if all that may match did. */
function mayAllPair(trials: readonly Trial[], size: number): boolean {
  if (trials.every(({ undecided }) => undecided.length === 0)) return false;
  const optimistic = trials.map(({ count, candidates, undecided }) => ({
    count,
    candidates: [...candidates, ...undecided],
  }));
  return !pairUp(optimistic, size).includes(-1);
}

/** Pairs as many expected items as possible with actual ones; `undefined` when none is left over on either side. */
export function matchUnordered(
  expected: readonly unknown[],
  actual: readonly unknown[],
  mode: Mode,
  matchItem: MatchItem,
): Eventual<Leftovers | undefined> {
  if (pairsByShallowHash(expected, actual, mode)) return undefined;
  const groups = group(expected, actual, mode);

  return after(
    mapInOrder(groups, (each) => tryGroup(each, actual, matchItem)),
    (trials) => {
      const owners = pairUp(trials, actual.length);
      const met = new Int32Array(groups.length);
      for (const owner of owners) if (owner >= 0) met[owner] = (met[owner] as number) + 1;
      const unmet = groups.flatMap(({ positions }, index) => positions.slice(met[index]));
      const missing = unmet.sort((left, right) => left - right).map((position) => expected[position]);
      const extra = Array.from(actual).filter((_, index) => (owners[index] as number) < 0);
      if (missing.length + extra.length === 0) return undefined;

      extra.forEach(assertNotAccessor);
      const isUndecided = expected.length === actual.length && mayAllPair(trials, actual.length);
      return { applies: !isUndecided && trials.every(({ applies }) => applies), isUndecided, missing, extra };
    },
  );
}
