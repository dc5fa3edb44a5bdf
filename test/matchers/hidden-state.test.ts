import { expect } from "chai";
import { transformSync } from "esbuild";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { root } from "../../scripts/entries";
import * as d from "../../src/matchers";
import { failure, holds, verdict } from "./outcome";

const table = new WeakMap<object, unknown>();
const keep = (owner: object, value: unknown) => void table.set(owner, value);
const kept = (owner: object) => table.get(owner);

/** A subclass of `Base` with one `#private` field. */
const withPrivate = (Base) =>
  class Hiding extends Base {
    #state: unknown;
    constructor(state: unknown, ...args: unknown[]) {
      super(...args);
      this.#state = state;
    }
    peek() {
      return this.#state;
    }
  };
const [Id, HttpError, Registry, Stack, Link, Day] = [Object, Error, Map, Array, URL, Date].map(withPrivate);
const Twice = withPrivate(Id);

class Kept {
  constructor(state: unknown) {
    keep(this, state);
  }
  peek() {
    return kept(this);
  }
}
class WithGetter extends Kept {
  get state() {
    return kept(this);
  }
}
class WithJson extends Kept {
  toJSON() {
    return { state: kept(this) };
  }
}
class WithText extends Kept {
  toString() {
    return `${kept(this)} h`;
  }
}
class WithItems extends Kept {
  *[Symbol.iterator]() {
    yield kept(this);
  }
}
class Counting extends WithGetter {
  get next() {
    return new Counting(Number(kept(this)) + 1);
  }
}
class Cursor extends Kept {
  get first() {
    return (kept(this) as number[])[0];
  }
  get rest() {
    const items = kept(this) as number[];
    return items.length > 1 ? new Cursor(items.slice(1)) : null;
  }
}
class Square extends WithGetter {
  get neighbours() {
    return [new Square(Number(kept(this)) - 1), new Square(Number(kept(this)) + 1)];
  }
}

/** Each makes a value from a number, which none of its public fields shows. */
const HIDING: Record<string, (n: number) => unknown> = {
  "a #private field": (n) => new Id(n),
  "a #private field beside a public one": (n) => Object.assign(new Id(n), { owner: "a" }),
  "a #private object": (n) => new Id(new Set([{ n }])),
  "a #private bigint or NaN": (n) => new Id(n === 1 ? NaN : BigInt(n)),
  "a #private symbol": (n) => new Id(Symbol.for(`${n}`)),
  "a #private lone surrogate": (n) => new Id(String.fromCharCode(0xd800 + n)),
  "a #private field whose name a subclass repeats": (n) => new Twice(0, n),
  "a #private field of an error": (n) => new HttpError(n, "failed"),
  "a #private field of a Map": (n) => new Registry(n),
  "a #private field of an array": (n) => new Stack(n),
  "a #private field of a URL": (n) => new Link(n, "https://example.com"),
  "a #private field of a date": (n) => new Day(n, 0),
  "a getter": (n) => new WithGetter(n),
  "a getter beside a public field": (n) => Object.assign(new WithGetter(n), { owner: "a" }),
  "a getter's object": (n) => new WithGetter([new WithGetter(n)]),
  toJSON: (n) => new WithJson(n),
  "toJSON beside a public field": (n) => Object.assign(new WithJson(n), { owner: "a" }),
  toString: (n) => new WithText(n),
  iteration: (n) => new WithItems(n),
  "a getter beside one that never ends": (n) => new Counting(n),
  "the end of a chain that getters make": (n) => new Cursor([...Array(15).fill(0), n]),
  "a native class that writes itself out": (n) => new Intl.Locale(n === 1 ? "en" : "de"),
};

describe("hidden state", () => {
  for (const [name, make] of Object.entries(HIDING)) {
    it(`is seen in ${name}`, () => {
      const [one, twin, two] = [make(1), make(1), make(2)];
      expect([verdict(one, d.eq(twin)), verdict(one, d.eq(two))]).to.deep.equal(["holds", "does not hold"]);
      expect(verdict([one, two], d.containExactly(make(2), twin))).to.equal("holds");
      expect(verdict([one, one], d.containExactly(two, twin))).to.equal("does not hold");
      expect(verdict(new Set([one]), d.eq(new Set([two])))).to.equal("does not hold");

      const [, expected, actual] = /^expected: (.*)\n +got: (.*)/.exec(failure(one, d.eq(two)) ?? "") ?? [];
      expect(expected).to.be.a("string").and.not.equal(actual);

      const box = { value: one };
      const changes = d.change(() => box);
      expect(verdict(() => (box.value = make(1)), changes)).to.equal("does not hold");
      expect(holds(() => (box.value = two), changes)).to.equal(true);
    });
  }

  it("takes a matcher in a #private field", () => {
    expect([holds(new Id(3), d.eq(new Id(d.beOdd()))), holds(new Id(2), d.eq(new Id(d.beOdd())))]).to.deep.equal([
      true,
      false,
    ]);
  });

  it("is seen by change in the variables that closures share", () => {
    let count = 0;
    const counter = { add: () => count++, toJSON: () => count };
    expect(
      holds(
        counter.add,
        d.change(() => counter),
      ),
    ).to.equal(true);
  });

  it("is not looked for in a class that has none", () => {
    class Leaf {
      constructor(options = {}) {
        Object.assign(this, options);
      }
      accept(visitor: { visit(leaf: Leaf): void }) {
        visitor.visit(this);
      }
    }
    class Ticket {
      id = 1;
      get age() {
        return this.id + performance.now();
      }
    }
    expect(
      [new Leaf(), new Ticket()].map((one) => holds(one, d.eq(new (one.constructor as typeof Leaf)()))),
    ).to.deep.equal([true, true]);
  });

  it("is known to be there in what compilers make of #private, minified or not", () => {
    const source = "(class { #n; constructor(n) { this.#n = n; } peek() { return this.#n; } })";
    for (const minify of [false, true]) {
      const Compiled = new Function(
        `${transformSync(`var Made = ${source}`, { target: "es2020", minify }).code}; return Made`,
      )();
      expect(verdict(new Compiled(1), d.eq(new Compiled(2)))).to.equal("does not apply");
    }
  });

  it("asks for equals only at the top of eq, for equal objects with a getter and no public field", () => {
    class Weight extends Id {
      get grams() {
        return this.peek();
      }
    }
    const [one, twin] = [new Weight(1), new Weight(1)];
    const verdicts = [verdict(one, d.eq(twin)), verdict(one, d.eql(twin)), verdict([one], d.eq([twin]))];
    expect(verdicts).to.deep.equal(["does not apply", "holds", "holds"]);
    expect(failure(one, d.eq(new Weight(2)))).to.include("at #state: expected 2, got 1");
  });

  it("leaves an iterator unread", () => {
    class Numbers extends Kept {
      next() {
        return (kept(this) as Iterator<number>).next();
      }
      [Symbol.iterator]() {
        return this;
      }
    }
    const numbers = new Numbers([1, 2].values());
    expect(verdict(numbers, d.eq(new Numbers([1, 2].values())))).to.equal("does not apply");
    expect([...numbers]).to.deep.equal([1, 2]);
  });

  it("is read through getters where Node has no inspector", () => {
    const script = `
      const Module = require("node:module"), load = Module._load;
      Module._load = (name, ...rest) => { if (name === "node:inspector") throw new Error("none"); return load(name, ...rest); };
      const { eq, not } = require(${JSON.stringify(path.join(root, "dist"))});
      class Sealed { owner = "a"; #n; constructor(n) { this.#n = n; } peek() { return this.#n; } }
      class Open extends Sealed { get n() { return this.peek(); } }
      const verdicts = (a, b) => [eq(a).matches(b), not(eq(a)).matches(b)];
      console.log(JSON.stringify([verdicts(new Open(1), new Open(1)), verdicts(new Open(1), new Open(2)), verdicts(new Sealed(1), new Sealed(2))]));`;
    const output = execFileSync(process.execPath, ["-e", script], { encoding: "utf8" });
    expect(JSON.parse(output)).to.deep.equal([
      [true, false],
      [false, true],
      [false, false],
    ]);
  });
});

describe("state that cannot be seen", () => {
  class Compiled {
    owner = "a";
    constructor() {
      table.set(this, 1);
    }
    get label() {
      return this.owner;
    }
  }
  class Naturals extends Kept {
    *[Symbol.iterator]() {
      for (let n = Number(kept(this)); ; n++) yield n;
    }
  }
  const UNSEEN: Record<string, () => object> = {
    "a WeakMap": () => new WeakMap(),
    "a promise in a field": () => ({ pending: Promise.resolve(1) }),
    "an iterator": () => [1].values(),
    "a Blob": () => new Blob(["a"]),
    "a table behind functions": () => new Kept(1),
    "a table that no getter shows": () => new Compiled(),
    "#private fields behind a Proxy": () => new Proxy(new Id(1), {}),
  };

  for (const [name, make] of Object.entries(UNSEEN)) {
    it(`passes neither way in ${name}`, () => {
      const [one, twin] = [make(), make()];
      const checks: [unknown, d.Matcher<never>][] = [
        [one, d.eq(twin)],
        [[one, 1], d.eq([twin, d.beOdd()])],
        [new Set([one, make()]), d.eq(new Set([twin, make()]))],
        [new Map([[one, 1]]), d.eq(new Map([[twin, 1]]))],
        [[1, one], d.include(twin)],
        [[1, one], d.include(d.eq(twin).and(d.beTruthy()))],
        [[twin, one], d.include(twin).once()],
        [[{ one: 1 }, { one }], d.include(d.aHashIncluding({ one: twin }))],
        [[1, one], d.containExactly(twin, 1)],
        [[{ one: 1 }, { one }], d.containExactly(d.haveAttributes({ one: twin }), { one: 1 })],
        [one, d.beIncludedIn([1, twin])],
        [[1, one], d.any(d.eq(twin))],
        [() => {}, d.change(() => ({ one }))],
      ];
      for (const [index, [actual, matcher]] of checks.entries())
        expect(verdict(actual, matcher), `check ${index}`).to.equal("does not apply");
      expect(failure(one, d.eq(twin))).to.include("state cannot be seen");
    });

    it(`leaves the rest to decide around ${name}`, () => {
      const [one, twin] = [make(), make()];
      expect(verdict([one, 1], d.eq([twin, 2]))).to.equal("does not hold");
      expect(verdict([one, 2], d.eq([twin, d.beOdd()]))).to.equal("does not hold");
      expect(verdict([one, 1], d.containExactly(2, twin))).to.equal("does not hold");
      expect(verdict([one, twin], d.containExactly(twin, one))).to.equal("holds");
      expect(verdict(new Set([[one], [twin]]), d.eq(new Set([[twin], [one]])))).to.equal("holds");
    });
  }

  const tree = (n: number) => ({
    n,
    get left() {
      return tree(n);
    },
    get right() {
      return tree(n);
    },
  });
  const ENDLESS = { "own getters": tree, "a class's getters": (n) => new Square(n), iteration: (n) => new Naturals(n) };
  for (const [name, make] of Object.entries(ENDLESS)) {
    it(`ends, with ${name} that never do`, () => {
      const one = make(1);
      expect(failure(one, d.not(d.eq(make(1))))).to.match(/without end|cannot be seen/);
      expect(d.not(d.eq(make(2))).matches(one)).to.equal(true);
      expect(failure(() => {}, d.not(d.change(() => one)))).to.include("cannot be seen");
    });
  }
});
