import type { Segment } from "../printing/shape";
import { EndlessGuard } from "../values/endless";
import type { Difference, Pair, Trail } from "./difference";
import { Fingerprinter } from "./fingerprint";
import type { Mode } from "./wildcard";

/** Finds the first difference between two values of some kind, and goes into their parts through `walk`. */
export type Comparer<T> = (walk: Walk, expected: T, actual: T) => Difference | undefined;

/** Below this depth a pair waits on a list, so that no structure overflows the stack. */
const MAX_RECURSION = 200;
/** Remembering pairs is costly, and starts only when the depth or the size hints at cycles or heavy sharing. */
const DEPTH_BEFORE_REMEMBERING = 24;
const PAIRS_BEFORE_REMEMBERING = 1_000_000;

const ENDLESS =
  "their getters make new objects without end: give the class an equals() method, or use haveAttributes()";

/** The pairs that a walk has entered, with the order in which it did, so that it can forget the latest. */
class SeenPairs {
  private readonly partners = new Map<object, Set<object>>();
  private readonly log: (readonly [object, object])[] = [];

  get count(): number {
    return this.log.length;
  }

  /** Records a pair, and tells whether it is new. */
  add(expected: object, actual: object): boolean {
    const partners = this.partners.get(expected) ?? new Set();
    if (partners.has(actual)) return false;
    this.partners.set(expected, partners.add(actual));
    this.log.push([expected, actual]);
    return true;
  }

  forgetAfter(count: number): void {
    for (const [expected, actual] of this.log.splice(count)) this.partners.get(expected)?.delete(actual);
  }
}

/** The bookkeeping of a walk over two object graphs: where it is, what it has seen, and what it has put off. */
export class Walk {
  /** The pairs whose expected side is a wildcard. A walk runs no matcher, and leaves these to its caller. */
  readonly wildcards: Pair[] = [];
  /** The first pair that could not be seen whole. It counts only if no difference turns up. */
  private undecided: Difference | undefined;
  /** The path to the current pair is `trail`, which is `trailLength` long, and then the first `depth` of `segments`. */
  private trail: Trail | undefined;
  private trailLength = 0;
  private segments: Segment[] = [];
  private depth = 0;
  private postponed: (Pair & { readonly trailLength: number })[] = [];
  private pairsLeft = PAIRS_BEFORE_REMEMBERING;
  private seen: SeenPairs | undefined;
  private guard: EndlessGuard | undefined;
  private hasher: Fingerprinter | undefined;

  constructor(
    readonly mode: Mode,
    private readonly compare: Comparer<unknown>,
  ) {}

  /** The first difference between two values, if there is one. */
  run(expected: unknown, actual: unknown): Difference | undefined {
    let difference = this.compare(this, expected, actual);
    for (let next; !difference && (next = this.postponed.pop());) {
      ({ trail: this.trail, trailLength: this.trailLength } = next);
      difference = this.compare(this, next.expected, next.actual);
    }
    return difference ?? this.undecided;
  }

  /** One for the whole walk, so that nested sets do not hash their shared parts again. */
  get fingerprinter(): Fingerprinter {
    return (this.hasher ??= new Fingerprinter(this.mode));
  }

  /** A walk of the same kind that has seen nothing. */
  fresh(): Walk {
    return new Walk(this.mode, this.compare);
  }

  /** Compares what the current pair holds at `segment`. */
  child(segment: Segment, expected: unknown, actual: unknown): Difference | undefined {
    if (expected === actual && expected !== 0) return undefined;
    this.segments[this.depth++] = segment;
    const difference = this.compare(this, expected, actual);
    this.depth--;
    return difference;
  }

  /** The current pair, as a difference. */
  differ(expected: unknown, actual: unknown, reason?: Difference["reason"], inner?: Difference["inner"]): Difference {
    return {
      trail: { before: this.trail, segments: this.segments.slice(0, this.depth) },
      expected,
      actual,
      reason,
      inner,
    };
  }

  /** What the current pair holds at `segment`, as a difference. */
  differAt(segment: Segment, expected: unknown, actual: unknown): Difference {
    return { trail: { before: this.differ(expected, actual).trail, segments: [segment] }, expected, actual };
  }

  /** Leaves the current pair to the caller. */
  leaveWildcard(expected: unknown, actual: unknown): undefined {
    this.wildcards.push(this.differ(expected, actual));
  }

  /** Notes that the current pair may differ where it cannot be seen. */
  leaveUndecided(expected: unknown, actual: unknown, why: string): undefined {
    this.undecided ??= { ...this.differ(expected, actual, () => why), isUndecided: true };
  }

  /** Starts to remember pairs, ahead of parts that are likely to be reached by more than one path. */
  remember(): SeenPairs {
    return (this.seen ??= new SeenPairs());
  }

  /** Whether to look inside a pair now. A pair that was met before is taken as equal: any difference shows there. */
  enter(expected: object, actual: object): boolean {
    if (!this.seen && this.depth < DEPTH_BEFORE_REMEMBERING && --this.pairsLeft > 0) return true;
    const trailLength = this.trailLength + this.depth;
    if (this.depth > MAX_RECURSION) {
      this.postponed.push({ ...this.differ(expected, actual), trailLength });
      return false;
    }
    if (!this.remember().add(expected, actual)) return false;
    if ((this.guard ??= new EndlessGuard()).allows(expected, trailLength)) return true;
    this.leaveUndecided(expected, actual, ENDLESS);
    return false;
  }

  /**
   * Whether two values are equal, or `wild` if that is up to a wildcard. Unless they are known to be equal, all that the
   * trial assumed is forgotten.
   */
  tryPair(expected: unknown, actual: unknown): "equal" | "wild" | "undecided" | "different" {
    // A trial restarts the count of depth, so a cycle through trials would never be noticed by it.
    const seen = this.remember();
    const [wildcardCount, seenCount] = [this.wildcards.length, seen.count];
    const { trail, trailLength, segments, depth, postponed, undecided } = this;
    this.trail = this.differ(expected, actual).trail;
    this.trailLength += depth;
    [this.segments, this.depth, this.postponed, this.undecided] = [[], 0, [], undefined];
    const difference = this.run(expected, actual);
    Object.assign(this, { trail, trailLength, segments, depth, postponed, undecided });

    const isWild = this.wildcards.length > wildcardCount;
    if (!difference && !isWild) return "equal";
    this.wildcards.length = wildcardCount;
    seen.forgetAfter(seenCount);
    if (difference && !difference.isUndecided) return "different";
    return isWild ? "wild" : "undecided";
  }
}
