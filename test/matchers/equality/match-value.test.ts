import { expect } from "chai";
import * as d from "../../../src/matchers";
import { failure, revokedProxy, verdict } from "../outcome";

const [HOLDS, FAILS, NO_VERDICT] = ["holds", "does not hold", "does not apply"];

const nested = (depth: number, value: unknown) => Array.from({ length: depth }).reduce((inner) => [inner], value);
/** Deeper than a hash looks, so that such values are told apart only by comparing them. */
const buried = (value: unknown) => nested(10, value);
const withFields = (target: object, fields: object) => Object.assign(target, fields);
const bytes = (...values: number[]) => new Uint8Array(values);
const mapOf = (...entries: [unknown, unknown][]) => new Map(entries);
const setOf = (...members: unknown[]) => new Set(members);
const [key, otherKey] = [Symbol("key"), Symbol("key")];

class List extends Array {}
class Stopped extends Date {
  override getTime() {
    return 0;
  }
  override valueOf() {
    return 0;
  }
}
class Nothing extends Number {
  override valueOf() {
    return 0;
  }
}
class Jar {
  size = 1;
}
class Tin {
  size = 1;
}
class Money {
  constructor(
    readonly cents: number,
    readonly note = "",
  ) {}
  equals(other: Money) {
    return this.cents === other.cents;
  }
}
class Tardy {
  constructor(readonly id: number) {}
  async equals(other: Tardy) {
    return this.id === other.id;
  }
}

const wordsOf = (node: Input) => node.outerHTML.split(/\W/).sort().join();

/** As much of a DOM node as equality asks for. */
class Input {
  nodeName = "INPUT";
  constructor(
    readonly outerHTML: string,
    readonly value = "",
    readonly namespaceURI = "html",
  ) {}
  get nodeType() {
    return 1;
  }
  isEqualNode(other: Input) {
    return wordsOf(this) === wordsOf(other) && this.namespaceURI === other.namespaceURI;
  }
}

/** Each makes two values that differ in one way only. */
const NEAR_MISSES: Record<string, () => [unknown, unknown]> = {
  "null and undefined": () => [null, undefined],
  "NaN and a number": () => [NaN, 0],
  "an object and null": () => [{}, null],
  "a boxed value and its primitive": () => [Object("a"), "a"],
  "two functions": () => [Math.min, Math.max],
  "a class and its instance": () => [Jar, new Jar()],
  "two classes with the same fields": () => [new Jar(), new Tin()],
  "an object and one with no prototype": () => [{}, Object.create(null)],
  "an object and an array": () => [{}, []],
  "a regexp and a text that it matches": () => [/a/, "a"],
  "a range and a number in it": () => [d.range(1, 3), 2],
  "one more key": () => [{ a: 1 }, { a: 1, b: 1 }],
  "the name of an undefined field": () => [{ a: undefined }, { b: undefined }],
  "two symbols as keys": () => [{ [key]: 1 }, { [otherKey]: 1 }],
  "one more item": () => [[1], [1, undefined]],
  "the length of an empty array": () => [Array(1), Array(2)],
  "where a hole is": () => [withFields(Array(2), { 0: undefined }), withFields(Array(2), { 1: undefined })],
  "a field on only one array": () => [[1], withFields([1], { a: 1 })],
  "an item of an array's subclass": () => [List.of(1), List.of(2)],
  "a key that is too large for an index": () => [withFields([], { 17e11: "a" }), withFields([], { 17e11: "b" })],
  "an item of a sparse array": () => [withFields([], { 4e9: "a" }), withFields([], { 4e9: "b" })],
  "the index in a sparse array": () => [withFields(Array(4e9), { 1: "a" }), withFields(Array(4e9), { 2: "a" })],
  "the length of a sparse array": () => [Array(4e9), Array(3e9)],
  "the real time of a date": () => [new Stopped(1), new Stopped(2)],
  "the real value of a boxed number": () => [new Nothing(1), new Nothing(2)],
  "one more byte": () => [bytes(1), bytes(1, 0)],
  "one more byte in an ArrayBuffer": () => [bytes(1).buffer, bytes(1, 0).buffer],
  "a field of a typed array": () => [bytes(1), withFields(bytes(1), { a: 1 })],
  "a field of a date": () => [new Date(0), withFields(new Date(0), { a: 1 })],
  "a valid date and an invalid one": () => [new Date(0), new Date(NaN)],
  "an error's name": () => [new Error("x"), withFields(new Error("x"), { name: "Other" })],
  "one more member": () => [setOf(1), setOf(1, 2)],
  "one more object as a member": () => [setOf({ a: 1 }), setOf({ a: 1 }, { a: 2 })],
  "one more of equal members": () => [setOf({}), setOf({}, {})],
  "which member is there twice": () => [setOf(buried(1), buried(1), buried(2)), setOf(buried(1), buried(2), buried(2))],
  "one more entry": () => [mapOf(), mapOf([1, undefined])],
  "the key of an undefined entry": () => [mapOf([1, undefined]), mapOf([2, undefined])],
  "the value at an object key": () => [mapOf([{}, 1]), mapOf([{}, 2])],
  "the value at one of two equal keys": () => [mapOf([{}, 1], [{}, 2]), mapOf([{}, 1], [{}, 3])],
  "the order of search parameters": () => [new URLSearchParams("a=1&b=2"), new URLSearchParams("b=2&a=1")],
  "what equals() says": () => [new Money(1), new Money(2)],
  "a node's markup": () => [new Input("<input>"), new Input("<input required>")],
  "a node's namespace": () => [new Input("<input>"), new Input("<input>", "", "svg")],
  "what was typed into a node": () => [new Input("<input>", "a"), new Input("<input>", "b")],
};

/** Each makes two values that are equal, though they were not made alike. */
const TWINS: Record<string, () => [unknown, unknown]> = {
  "0 and -0": () => [0, -0],
  "0 and -0, boxed": () => [Object(0), Object(-0)],
  "keys in another order": () => [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ],
  "members in another order": () => [setOf(1, "a", {}), setOf({}, "a", 1)],
  "members that hash alike, in another order": () => [
    setOf(buried(1), buried(2), buried(3)),
    setOf(buried(2), buried(3), buried(1)),
  ],
  "entries in another order": () => [mapOf([1, 2], [3, 4]), mapOf([3, 4], [1, 2])],
  "values swapped between equal keys": () => {
    const [one, twin] = [{}, {}];
    return [mapOf([one, 1], [twin, 2]), mapOf([one, 2], [twin, 1])];
  },
  "headers in another order": () => [new Headers({ a: "1", b: "2" }), new Headers({ b: "2", a: "1" })],
  "views of the same bytes at other offsets": () => [
    new DataView(bytes(1, 2).buffer, 1),
    new DataView(bytes(2, 3).buffer, 0, 1),
  ],
  "a message that was given and one that was assigned": () => [
    new Error("x"),
    withFields(new Error(), { message: "x" }),
  ],
  "a cause that was given and one that was assigned": () => [
    new Error("x", { cause: 1 }),
    withFields(new Error("x"), { cause: 1 }),
  ],
  "what equals() overlooks": () => [new Money(1, "a"), new Money(1, "b")],
  "the order of a node's attributes": () => [new Input("<input a b>"), new Input("<input b a>")],
  "what a node keeps beside its markup": () => [new Input("<input>"), withFields(new Input("<input>"), { parent: 1 })],
  "a part that is shared and one that is copied": () => {
    const make = () => Array(70).fill(1);
    const shared = make();
    return [
      [shared, shared, [shared]],
      [make(), make(), [make()]],
    ];
  },
};

/** Each is reached by another route: directly, by hash, by trial, with pairs remembered, and with pairs put off. */
const SURROUNDINGS: Record<string, (value: unknown) => unknown> = {
  alone: (value) => value,
  "in a field": (value) => ({ before: [1], value, after: [1] }),
  "in a Set": (value) => setOf([value], 1),
  "as a Map's key": (value) => mapOf([[value], 1]),
  "as a Map's value": (value) => mapOf([1, value]),
  "among members that hash alike": (value) => setOf(buried("before"), buried(value), buried("after")),
  "30 deep": (value) => nested(30, value),
  "210 deep, before a Set": (value) => [nested(210, value), setOf(buried(1), buried(2))],
};

/** `verdict`, without the cost of wording each failure. */
function quietVerdict(actual: unknown, matcher: d.Matcher<unknown>) {
  if (matcher.matches(actual)) return HOLDS;
  return d.not(matcher).matches(actual) ? FAILS : NO_VERDICT;
}

function expectEverywhere(actual: unknown, expected: unknown, wanted: string) {
  expect(verdict(actual, d.eq(expected))).to.equal(wanted);
  for (const [where, surround] of Object.entries(SURROUNDINGS))
    expect(quietVerdict(surround(actual), d.eq(surround(expected))), where).to.equal(wanted);
}

describe("values that differ in one way", () => {
  for (const [name, make] of Object.entries(NEAR_MISSES)) {
    it(`are told apart by ${name}`, () => {
      const [[one, other], [twin, otherTwin]] = [make(), make()];
      expectEverywhere(one, other, FAILS);
      expectEverywhere(other, one, FAILS);
      expect(verdict(one, d.eql(other))).to.equal(FAILS);
      expect([verdict(one, d.eql(twin)), verdict(other, d.eql(otherTwin))]).to.deep.equal([HOLDS, HOLDS]);
      expect(verdict([{ one }, { one }], d.containExactly(d.eq({ one: other }), d.eq({ one })))).to.equal(FAILS);
    });
  }
});

describe("equal values", () => {
  for (const [name, make] of Object.entries(TWINS)) {
    it(`are not told apart by ${name}`, () => {
      const [one, twin] = make();
      expectEverywhere(one, twin, HOLDS);
      expectEverywhere(twin, one, HOLDS);
      expect(verdict([one, 1], d.containExactly(1, twin))).to.equal(HOLDS);
      expect(verdict([{ id: one }, 1], d.containExactly(1, d.haveAttributes({ id: twin })))).to.equal(HOLDS);
    });
  }
});

describe("an equals() that answers neither true nor false", () => {
  it("decides nothing", () => {
    expectEverywhere(new Tardy(1), new Tardy(1), NO_VERDICT);
    expectEverywhere(new Tardy(1), new Tardy(2), NO_VERDICT);
    expect(failure(new Tardy(1), d.eq(new Tardy(1)))).to.include("equals() answers neither true nor false");
  });

  it("is not outvoted by the other side's", () => {
    const [yes, vague] = [{ equals: () => true }, { equals: () => "maybe" }];
    expect([verdict(yes, d.eq(vague)), verdict(vague, d.eq(yes))]).to.deep.equal([NO_VERDICT, NO_VERDICT]);
  });
});

describe("a matcher inside a value", () => {
  it("decides, wherever it is", () => {
    expectEverywhere(1, d.beOdd(), HOLDS);
    expectEverywhere(2, d.beOdd(), FAILS);
  });

  class Hiding {
    #value: unknown;
    constructor(value: unknown) {
      this.#value = value;
    }
    peek() {
      return this.#value;
    }
  }
  const HOLDERS: Record<string, (value: unknown) => unknown> = {
    "a Set": setOf,
    "a Map": (value) => mapOf([1, value]),
    "an instance": (size) => withFields(new Jar(), { size }),
    "a #private field": (value) => new Hiding(value),
    "an error's message": (message) => Object.defineProperty(new Error(), "message", { value: message }),
  };
  for (const [name, hold] of Object.entries(HOLDERS)) {
    it(`is not mistaken for another when each is in ${name}`, () => {
      const both = d.containExactly(hold(d.beOdd()), hold(d.beEven()));
      expect([
        verdict(
          [2, 1].map((n) => hold(n)),
          both,
        ),
        verdict(
          [1, 3].map((n) => hold(n)),
          both,
        ),
      ]).to.deep.equal([HOLDS, FAILS]);
    });
  }

  const COLLECTIONS: Record<string, (values: unknown[]) => unknown> = {
    "a Set": (values) => setOf(...values),
    "a Set whose members hash alike": (values) => setOf(...values.map(buried)),
    "a Map with equal keys": (values) => new Map(values.map((value) => [{}, value])),
  };
  for (const [name, collect] of Object.entries(COLLECTIONS)) {
    it(`finds its partner in ${name}, whatever the order`, () => {
      const verdicts = (actual: unknown[], expected: unknown[]) =>
        [actual, actual.toReversed()].flatMap((each) =>
          [expected, expected.toReversed()].map((order) => verdict(collect(each), d.eq(collect(order)))),
        );
      const [list, twin] = [[1], [1]];
      expect(verdicts([1, 2], [d.beOdd(), d.beEven()])).to.deep.equal(Array(4).fill(HOLDS));
      expect(verdicts([list, twin], [[1], d.equal(list)])).to.deep.equal(Array(4).fill(HOLDS));
      expect(verdicts([1, 3], [d.beOdd(), d.beEven()])).to.deep.equal(Array(4).fill(FAILS));
      expect(verdicts([1, 2], [1, d.beOdd()])).to.deep.equal(Array(4).fill(FAILS));
    });
  }
});

const unreadable = () => Object.defineProperty({}, "a", { enumerable: true, get: () => JSON.parse("{") });
const bare = (fields: object) => withFields(Object.create(null), fields);
const oneOf = (...values: number[]) => d.satisfy((value: number) => values.includes(value));

function itGives(cases: [name: string, actual: unknown, matcher: d.Matcher<never>, wanted: string][]) {
  for (const [name, actual, matcher, wanted] of cases)
    it(`${wanted} for ${name}`, () => expect(verdict(actual, matcher)).to.equal(wanted));
}

describe("the way an expected value is read", () => {
  const loop = (fields: object) => ((record) => withFields(record, { self: record }))({ ...fields });
  const holdingItself = (member: unknown) => ((set) => set.add(set))(setOf(member));
  const odd = d.beOdd();
  itGives([
    ["-0 under eq", -0, d.eq(0), HOLDS],
    ["-0 under eql", -0, d.eql(0), FAILS],
    ["a boxed -0 under eql", Object(-0), d.eql(Object(0)), FAILS],
    ["a pattern and an object with no prototype", [bare({ a: 1 })], d.match([{ a: 1 }]), HOLDS],
    ["a pattern and an instance", [new Jar()], d.match([{ size: 1 }]), FAILS],
    ["an instance as the pattern of a plain object", [{ size: 1 }], d.match([new Jar()]), FAILS],
    ["a regexp as the pattern of its twin", [/^a/], d.match([/^a/]), HOLDS],
    ["a regexp as the pattern of another", [/ab/], d.match([/a/]), FAILS],
    ["a regexp as the pattern of a number", [1], d.match([/1/]), FAILS],
    ["a range as the pattern of its twin", [d.range(1, 2)], d.match([d.range(1, 2)]), HOLDS],
    ["a function as the pattern of another", [Math.min], d.match([Math.max]), FAILS],
    ["a range as the whole pattern", 2, d.match(d.range(1, 3)), HOLDS],
    ["an object as the whole pattern of a number", 2, d.match({ a: 1 }), NO_VERDICT],
    ["a matcher and itself", odd, d.eq(odd), HOLDS],
    ["a subset's second key", { a: 1, b: 2 }, d.matchSubset({ a: 1, b: 3 }), FAILS],
    ["a subset with a cycle", loop({ a: 1, b: 2 }), d.matchSubset(loop({ a: 1 })), HOLDS],
    ["a Set that holds itself and a matcher", holdingItself(1), d.eq(holdingItself(odd)), HOLDS],
    ["the same, when the matcher fails", holdingItself(2), d.eq(holdingItself(odd)), FAILS],
    ["a subset and a Map's entries", mapOf(["a", 1]), d.matchSubset({ a: 1 }), NO_VERDICT],
    ["a subset and a nested Map's entries", { m: mapOf(["a", 1]) }, d.matchSubset({ m: { a: 1 } }), NO_VERDICT],
    ["a subset and a Map's property", mapOf(["a", 1]), d.matchSubset({ size: 1 }), HOLDS],
    ["a pattern and a header", new Headers({ a: "1" }), d.match({ a: "1" }), NO_VERDICT],
    ["the order of a date's real time", new Stopped(5), d.beGreaterThan(new Date(4)), HOLDS],
    ["the distance from a date's real time", new Stopped(5), d.beWithin(1).of(new Date(0)), FAILS],
    ["a matcher that fails beside one that does not apply", [2, "a"], d.eq([odd, odd]), FAILS],
    ["a difference beside a matcher that does not apply", ["a", 1], d.eq([odd, 2]), FAILS],
  ]);

  it("refuses a matcher that was not called", () => {
    expect(() => verdict([1], d.eq([d.beOdd]))).to.throw(d.MatcherUsageError, "beOdd was not called");
  });
});

describe("state that only one side shows", () => {
  const contents = new WeakMap<object, unknown>();
  class Box {
    label = "box";
    constructor(content?: unknown) {
      contents.set(this, content);
    }
    get content() {
      if (contents.get(this) === undefined) throw new Error("empty");
      return contents.get(this);
    }
  }
  class Session {
    user = "a";
    get token() {
      return tokenOf(this);
    }
  }
  function tokenOf(session: Session) {
    if (!contents.has(session)) throw new Error("signed out");
    return contents.get(session);
  }
  const signedIn = new Session();
  contents.set(signedIn, 1);

  it("leaves no verdict if a Proxy with a dummy target hides it on the other", () => {
    class Id {
      #value = 1;
      peek() {
        return this.#value;
      }
    }
    const [plain, hidden] = [new Id(), new Proxy({}, { getPrototypeOf: () => Id.prototype })];
    for (const [one, twin] of [
      [plain, hidden],
      [hidden, plain],
    ]) {
      const verdicts = [
        verdict(one, d.eq(twin)),
        verdict([1, one], d.containExactly(twin, 1)),
        verdict([{ one }], d.containExactly(d.aHashIncluding({ one: twin }))),
        verdict(setOf([1], [one]), d.eq(setOf([twin], [1]))),
        verdict(mapOf([one, 1]), d.eq(mapOf([twin, 1]))),
        verdict(setOf(one), d.include(twin)),
      ];
      expect(verdicts).to.deep.equal(verdicts.map(() => NO_VERDICT));
      expect(verdict([1, one], d.containExactly(twin, 2))).to.equal(FAILS);
      expect(verdict(setOf([1], [one]), d.eq(setOf([twin], [2])))).to.equal(FAILS);
    }
  });

  it("is a difference", () => {
    for (const [one, other] of [
      [new Box(), new Box(1)],
      [new Session(), signedIn],
    ])
      expect([verdict(one, d.eq(other)), verdict(other, d.eq(one))]).to.deep.equal([FAILS, FAILS]);
  });
});

describe("what cannot be seen or read", () => {
  it("leaves no verdict, wherever it is", () => expectEverywhere(new WeakMap(), new WeakMap(), NO_VERDICT));

  it("is paired with the member that it may equal, and not with one that differs", () => {
    const members = (...ids: number[]) => setOf(...ids.map((id) => buried([id, new WeakMap()])));
    for (const actual of [members(1, 2), members(2, 1)])
      expect(failure(actual, d.not(d.eq(members(1, 2))))).to.include("state cannot be seen");
  });

  const alike = () => setOf(buried(1), buried(2));
  const [weak, otherWeak] = [new WeakMap(), new WeakMap()];
  itGives([
    ["a WeakMap ahead of a trial pairing", [weak, alike()], d.eq([otherWeak, alike()]), NO_VERDICT],
    ["one WeakMap for two", [weak, weak], d.containExactly(weak, otherWeak), NO_VERDICT],
    ["a WeakMap and one item too few", [weak], d.containExactly(otherWeak, 1), FAILS],
    ["an item that throws, after one that differs", [1, unreadable()], d.include({ a: 1 }), NO_VERDICT],
    ["items that throw deep inside", [[[unreadable()]]], d.containExactly([[unreadable()]]), NO_VERDICT],
    ["an expected item that throws", [{ a: 1 }], d.containExactly(unreadable()), NO_VERDICT],
    ["an item that throws at a pinned key", [unreadable()], d.containExactly({ a: 1, b: Number }), NO_VERDICT],
    ["a revoked Proxy as the expected value", {}, d.eq(revokedProxy()), NO_VERDICT],
  ]);
});

describe("pairing in any order", () => {
  /** Equal to its neighbours, which are not equal to each other. */
  class Roughly {
    constructor(readonly n: number) {}
    equals(other: Roughly) {
      return Math.abs(this.n - other.n) <= 1;
    }
  }
  const roughly = (...values: number[]) => values.map((n) => new Roughly(n));
  const long = (last: unknown) => [...Array(70).fill(0), last];
  const shared = long(d.beOdd());
  const low = oneOf(1, 2);
  const pinned = (id: number) => d.haveAttributes({ id });

  itGives([
    ["a first choice that must be given up", [1, 2], d.containExactly(oneOf(1, 2), oneOf(1)), HOLDS],
    ["a chain of them", [1, 2, 3], d.containExactly(oneOf(1, 2), oneOf(2, 3), oneOf(1)), HOLDS],
    [
      "one matcher that twice needs another's choice",
      [1, 2, 3, 4],
      d.containExactly(oneOf(1, 3), oneOf(2, 4), low, low),
      HOLDS,
    ],
    ["two matchers with one partner", [1, 2, 3], d.containExactly(oneOf(1, 2, 3), oneOf(1), oneOf(1)), FAILS],
    ["a matcher that fails inside a record", [{ a: [2] }], d.containExactly({ a: [d.beOdd()] }), FAILS],
    ["a matcher in a Set", [setOf(1), 2], d.containExactly(2, setOf(d.beOdd())), HOLDS],
    ["a matcher in a Map", [mapOf([1, 1]), 2], d.containExactly(2, mapOf([1, d.beOdd()])), HOLDS],
    [
      "a matcher in a shared part",
      [
        [long(1), 1],
        [long(3), 2],
      ],
      d.containExactly([shared, 2], [shared, 1]),
      HOLDS,
    ],
    ["a matcher that applies to no item", ["a", 1], d.containExactly(1, d.startWith("a").and(d.beOdd())), NO_VERDICT],
    ["a matcher that applies to no item, beside a value", ["a", "b"], d.containExactly("a", d.beOdd()), NO_VERDICT],
    ["a pinning matcher that applies to no item", [{}], d.containExactly(pinned(1)), NO_VERDICT],
    ["a matcher and no items", [], d.containExactly(d.beOdd()), FAILS],
    ["a value that is absent", [1], d.containExactly(2), FAILS],
    ["an equals() that is not transitive", roughly(0, 3), d.matchArray(roughly(1, 2)), HOLDS],
    ["an equals() that is true of only one", roughly(0, 0), d.matchArray(roughly(1, 2)), FAILS],
    [
      "errors that hash alike",
      [new TypeError("x"), new TypeError("x")],
      d.containExactly(new TypeError("x"), new RangeError("x")),
      FAILS,
    ],
    [
      "patterns that pin different keys",
      [{ a: 1, b: 2 }, { a: 1, c: 3 }, { a: 2 }],
      d.containExactly(d.include({ a: 1, b: 2 }), d.include({ a: 1, c: 3 }), d.include({ a: 2 })),
      HOLDS,
    ],
    [
      "a pattern that pins fewer keys than the last",
      [{ a: 1, b: 2 }, { a: 2 }],
      d.containExactly(d.include({ a: 1, b: 2 }), d.include({ a: 2 })),
      HOLDS,
    ],
    [
      "pins read in two ways",
      [{ id: new Money(1) }, { id: new Money(2) }],
      d.containExactly(d.eql({ id: new Money(1) }), d.eq({ id: new Money(2, "note") })),
      HOLDS,
    ],
    [
      "entries pinned in a Map",
      [{ id: 1 }, mapOf(["id", 2])],
      d.containExactly(pinned(1), d.include({ id: 2 })),
      HOLDS,
    ],
    [
      "a record whose equals() overlooks a field",
      [{ a: 1, equals: () => true }],
      d.containExactly(d.eq({ a: 2, equals: () => true })),
      HOLDS,
    ],
    [
      "another library's matcher as a plain object",
      [{ a: 1 }],
      d.containExactly({ name: "any", asymmetricMatch: () => true }),
      HOLDS,
    ],
  ]);
});
