import { expect } from "chai";
import { runInNewContext } from "node:vm";
import * as d from "../../../src/matchers";
import { failure, holds, holdsNegated, revokedProxy } from "../outcome";

class Jar {
  constructor(public size: unknown) {}
}
class Money {
  constructor(
    public cents: number,
    public note = "",
  ) {}
  equals(other: Money) {
    return this.cents === other.cents;
  }
}

const ring = (...values: number[]) => {
  const links = values.map((value) => ({ value, next: {} }));
  links.forEach((link, index) => (link.next = links[(index + 1) % links.length]));
  return links[0];
};
const chain = (last: number, wrap: (next: unknown) => unknown) => Array.from({ length: 50_000 }).reduce(wrap, last);
const withFields = (target: object, fields: object) => Object.assign(target, fields);
const key = Symbol("key");

/** Each makes a value from a number: equal for the same number, and different for another. */
const FAMILIES: Record<string, (n: number) => unknown> = {
  "a Map's values": (n) => new Map([["a", { n }]]),
  "a Map's object keys": (n) => new Map([[{ n }, 1]]),
  "a Set": (n) => new Set([{ n }, { n: 9 }]),
  "a date": (n) => new Date(n),
  "a regexp's flags": (n) => new RegExp("a", n === 1 ? "i" : ""),
  "a typed array": (n) => new Float64Array([NaN, n]),
  "a Buffer": (n) => Buffer.from([n]),
  "an ArrayBuffer": (n) => new Uint8Array([n]).buffer,
  "a DataView": (n) => new DataView(new Uint8Array([0, 1, 2]).buffer, n, 1),
  "a URL": (n) => new URL(`https://example.com/${n}`),
  URLSearchParams: (n) => new URLSearchParams({ n: `${n}` }),
  Headers: (n) => new Headers({ n: `${n}` }),
  "an error's message": (n) => new Error(`${n}`),
  "an error's class": (n) => (n === 1 ? new TypeError("x") : new RangeError("x")),
  "an error's fields": (n) => withFields(new Error("x"), { code: n }),
  "an error's cause": (n) => new Error("x", { cause: { n } }),
  "an AggregateError": (n) => new AggregateError([n]),
  "a boxed number": (n) => Object(n),
  "a symbol key": (n) => ({ [key]: n }),
  "a field of an array": (n) => withFields([1], { n }),
  "a field of a Map": (n) => withFields(new Map(), { n }),
  "a hole": (n) => (n === 1 ? Array(1) : [undefined]),
  "an undefined field": (n) => (n === 1 ? { a: undefined } : {}),
  "a class": (n) => (n === 1 ? new Jar(1) : { size: 1 }),
  "what toJSON hides": (n) => Object.assign(Object.create(Jar.prototype), { n, toJSON: String }),
  "an equals method": (n) => new Money(n, String(Math.random())),
  "a cycle": (n) => ring(0, n),
  "a cycle through a Set": (n) => ((set) => set.add({ set, n }).add({ set, n: 9 }))(new Set()),
  "a graph with 2^60 paths": (n) => [Array.from({ length: 60 }).reduce((next) => [next, next], 0), n],
};

const LINKS: Record<string, (next: unknown) => unknown> = {
  objects: (next) => ({ next }),
  arrays: (next) => [next],
  Maps: (next) => new Map([[1, next]]),
  Sets: (next) => new Set([next]),
  causes: (cause) => withFields(Object.create(Error.prototype), { cause }),
};

describe("eq", () => {
  for (const [name, link] of Object.entries(LINKS)) {
    it(`sees to the end of 50,000 nested ${name}`, () => {
      const [one, twin, two] = [chain(1, link), chain(1, link), chain(2, link)];
      expect(holds([one], d.containExactly(twin))).to.equal(true);
      expect(failure(one, d.eq(two))).to.have.length.below(6000);
    });
  }

  for (const [name, make] of Object.entries(FAMILIES)) {
    it(`sees ${name}, at the top, both ways round and when pairing`, () => {
      const [one, twin, two] = [make(1), make(1), make(2)];
      expect(failure(one, d.eq(twin))).to.equal(undefined);
      for (const message of [failure(one, d.eq(two)), failure(two, d.eq(one))])
        expect(message).to.have.length.below(6000);
      expect(holds([[one], [two]], d.eq([[two], [twin]]))).to.equal(false);
      expect(holds(new Set([[one], [two]]), d.eq(new Set([[two], [twin]])))).to.equal(true);
      expect(holds(new Set([[one], [twin]]), d.eq(new Set([[two], [twin]])))).to.equal(false);
    });
  }

  it("tells functions apart by identity", () => {
    const make = () => () => {};
    expect([holds(make(), d.eq(make())), holdsNegated(make(), d.eq(make()))]).to.deep.equal([false, true]);
  });

  it("asks equals both ways round", () => {
    class AtLeast {
      constructor(readonly n: number) {}
      equals(other: AtLeast) {
        return this.n >= other.n;
      }
    }
    const [one, two] = [new AtLeast(1), new AtLeast(2)];
    expect([holds(one, d.eq(two)), holds(two, d.eq(one))]).to.deep.equal([false, false]);
  });

  it("forgets what a failed trial pairing assumed", () => {
    // Members that differ this deep hash alike, so each is tried against each. `one` and `two` fail such a trial.
    const deep = (n: number) => Array.from({ length: 12 }).reduce((inner) => [inner], n);
    const [one, two] = [deep(1), deep(2)];
    for (const members of [
      [two, deep(1)],
      [deep(1), two],
    ]) {
      const [actual, expected] = [new Set(members), new Set([one, deep(2)])];
      expect(holds([actual, one], d.eq([expected, one]))).to.equal(true);
      expect(holds([actual, two], d.eq([expected, one]))).to.equal(false);
    }
  });

  it("finds the one byte that differs, wherever it is", () => {
    for (const index of [0, 63, 64, 4096, 262_143, 262_144, 299_999]) {
      const changed = Buffer.alloc(300_000);
      changed[index] = 1;
      const message = failure(changed, d.eq(Buffer.alloc(300_000)));
      expect(message).to.include(`at [${index}]: expected 0, got 1`);
      expect(message?.match(/^[-+].*/gm)).to.deep.equal(["-  0,", "+  1,"]);
    }
    expect(failure(Buffer.alloc(200_001), d.eq(Buffer.alloc(200_000)))).to.include(
      "at [200000]: expected nothing, got 0",
    );
  });

  it("compares floats by value, and not by their bytes", () => {
    const floats = (zero: number, last: number) => new Float64Array([zero, NaN, last]);
    expect(holds(floats(0, 1), d.eq(floats(-0, 1)))).to.equal(true);
    expect(holds(floats(0, 1), d.eql(floats(-0, 1)))).to.equal(false);
    expect(failure(floats(0, 1), d.eq(floats(-0, 2)))).to.include("at [2]: expected 2, got 1");
  });

  it("takes the built-ins of another realm for local ones", () => {
    const source =
      '({ list: [1], map: new Map([[1, new Set([new Date(0)])]]), error: new TypeError("x"), bytes: new Uint8Array(1), re: /a/ })';
    const [foreign, local] = [runInNewContext(source), new Function(`return ${source}`)()];
    expect([holds(foreign, d.eq(local)), holds(local, d.eq(foreign))]).to.deep.equal([true, true]);
    expect(holds(runInNewContext("new Map([[1, 2]])"), d.eq(new Map([[1, 3]])))).to.equal(false);
  });

  it("differs from eql over equals and -0 only", () => {
    expect([holds([0], d.eq([-0])), holds([0], d.eql([-0])), holds(NaN, d.eql(NaN))]).to.deep.equal([
      true,
      false,
      true,
    ]);
    expect(holds(new Money(1, "a"), d.eql(new Money(1, "b")))).to.equal(false);
    expect(holds(new Money(1), d.eq({ cents: 1, note: "" }))).to.equal(false);
  });

  it("passes neither way on what cannot be read", () => {
    const touchy = () => Object.defineProperty({}, "a", { enumerable: true, get: () => JSON.parse("{") });
    for (const value of [touchy(), revokedProxy()]) {
      expect([holds(value, d.eq({ a: 1 })), holdsNegated(value, d.eq({ a: 1 }))]).to.deep.equal([false, false]);
    }
  });
});

describe("containExactly", () => {
  it("names just the one changed pair among 10,000 digits", () => {
    const digits = Array.from({ length: 10_000 }, (_, index) => (index * 7919) % 10);
    const changed = digits.toSorted().with(3500, 4);
    expect(failure(changed, d.matchArray(digits))).to.match(
      /missing elements were: +\[3\]\nthe extra elements were: +\[4\]/,
    );
  });

  it("reads each record a fixed number of times, however many there are", () => {
    const readsPerRecord = (size: number) => {
      let reads = 0;
      const records = () =>
        Array.from({ length: size }, (_, id) =>
          Object.defineProperty({}, "id", { enumerable: true, get: () => (reads++, id) }),
        );
      d.expect(records().reverse()).to(d.matchArray(records()));
      return reads / size;
    };
    expect(readsPerRecord(5000)).to.be.closeTo(readsPerRecord(50), 0.5);
  });

  const PINNING: Record<string, (id: number) => unknown> = {
    aHashIncluding: (id) => d.aHashIncluding({ id, name: String }),
    haveAttributes: (id) => d.haveAttributes({ id }),
    matchSubset: (id) => d.matchSubset({ id }),
    "a compound": (id) => d.match({ id, name: String }).and(d.beTruthy()),
    "a pattern": (id) => ({ id, name: d.beA(String) }),
  };
  for (const [name, pinning] of Object.entries(PINNING)) {
    it(`looks records up by what ${name} pins`, () => {
      let reads = 0;
      const ids = [...Array(500).keys()];
      const records = ids.map((id) =>
        Object.defineProperty({ name: "dill" }, "id", { enumerable: true, get: () => (reads++, id) }),
      );
      expect(holds(records.reverse(), d.matchArray(ids.map(pinning)))).to.equal(true);
      expect(reads).to.be.below(4 * ids.length);
      expect(holds(records, d.matchArray(ids.with(7, 8).map(pinning)))).to.equal(false);
    });
  }

  it("runs each of 200 overlapping matchers at most once against each item", () => {
    let runs = 0;
    const items = [...Array(200).keys()];
    const atMost = (limit: number) => d.satisfy((n: number) => (runs++, n <= limit));
    expect(holds(items, d.matchArray(items.toReversed().map(atMost)))).to.equal(true);
    expect(runs).to.be.at.most(200 * 200);
  });
});
