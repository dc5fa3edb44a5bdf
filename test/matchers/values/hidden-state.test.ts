import { expect } from "chai";
import { transformSync } from "esbuild";
import { execFileSync } from "node:child_process";
import path from "node:path";
import ts from "typescript";
import { root } from "../../../scripts/entries";
import * as d from "../../../src/matchers";
import { failure, holds, verdict } from "../outcome";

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
class Store {
  readonly #entries = new WeakMap<object, unknown>();
  put(owner: object, value: unknown) {
    this.#entries.set(owner, value);
  }
}
const store = new Store();
const put = table.set.bind(table);
const byName = { size: new WeakMap<object, number>() };
const byKey = new Map([["size", new WeakMap<object, number>()]]);
const strong = new Map<object, number>();
const flagged = new WeakSet<object>();
class Registered {
  declare registry: { sizes: WeakMap<object, number> };
}
Registered.prototype.registry = { sizes: new WeakMap() };
const findTable = () => table;

/** Each has a public field, and keeps its number in a table that it reaches in another way. */
// prettier-ignore
const KEEPERS: Record<string, new (n: number) => object> = {
  "a WeakMap": class { id = 1; constructor(n: number) { table.set(this, n); } },
  "a Map": class { id = 1; constructor(n: number) { strong.set(this, n); } },
  "a WeakSet": class { id = 1; constructor(n: number) { if (n > 1) flagged.add(this); } },
  "a table behind a function": class { id = 1; constructor(n: number) { keep(this, n); } },
  "a table behind call": class { id = 1; constructor(n: number) { keep.call(null, this, n); } },
  "a table behind a bound function": class { id = 1; constructor(n: number) { put(this, n); } },
  "a table that a function returns": class { id = 1; constructor(n: number) { const found = findTable(); found.set(this, n); } },
  "a table in another object's #private field": class { id = 1; constructor(n: number) { store.put(this, n); } },
  "a table under a computed key": class { id = "size" as const; constructor(n: number) { byName[this.id].set(this, n); } },
  "a table in a Map": class { id = "size"; constructor(n: number) { byKey.get(this.id)?.set(this, n); } },
  "a table that the object leads to": class extends Registered { id = 1; constructor(n: number) { super(); this.registry.sizes.set(this, n); } },
  "a static #private table": class Own { static #sizes = new WeakMap(); id = 1; constructor(n: number) { Own.#sizes.set(this, n); } },
};

/** Like jsdom's objects, it wraps state that cannot be compared, and shows it only through its members. */
const impl = Symbol("impl");
class Wrapper {
  constructor(state: unknown) {
    Object.defineProperty(this, impl, { value: { state } });
  }
}
const wrapped = (wrapper: Wrapper) => wrapper[impl].state;
class WithGetter extends Wrapper {
  get state() {
    return wrapped(this);
  }
}
class WithJson extends Wrapper {
  toJSON() {
    return { state: wrapped(this) };
  }
}
class WithText extends Wrapper {
  toString() {
    return `${wrapped(this)} h`;
  }
}
class WithItems extends Wrapper {
  *[Symbol.iterator]() {
    yield wrapped(this);
  }
}
class Counting extends WithGetter {
  get next() {
    return new Counting(wrapped(this) + 1);
  }
}
class Cursor extends Wrapper {
  get first() {
    return wrapped(this)[0];
  }
  get rest() {
    return wrapped(this).length > 1 ? new Cursor(wrapped(this).slice(1)) : null;
  }
}
class Square extends WithGetter {
  get neighbours() {
    return [new Square(wrapped(this) - 1), new Square(wrapped(this) + 1)];
  }
}

const SOURCE = "var Made = class { owner = 1; #n; constructor(n) { this.#n = n; } #peek() { return this.#n; } }";
const LOOSE = `var key = "__private_0_n";
  function Made(n) { this.owner = 1; Object.defineProperty(this, key, { writable: true }); this[key] = n; }`;

/** What compilers make of a `#private` field for an older target. */
const COMPILED = {
  TypeScript: ts.transpileModule(SOURCE, { compilerOptions: { target: ts.ScriptTarget.ES2020 } }).outputText,
  esbuild: transformSync(SOURCE, { target: "es2020" }).code,
  "minified esbuild": transformSync(SOURCE, { target: "es2020", minify: true }).code,
  "Babel's loose mode": LOOSE,
};

const making = (Made: new (n: number) => object) => (n: number) => new Made(n);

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
  "a #private field behind a Proxy": (n) => new Proxy(new Id(n), {}),
  "a table's entry behind a Proxy": (n) => new Proxy(new Kept(n), {}),
  "a table's entry for an object with no field": (n) => new Kept({ n }),
  ...Object.fromEntries(Object.entries(KEEPERS).map(([name, Keeper]) => [name, making(Keeper)])),
  ...Object.fromEntries(
    Object.entries(COMPILED).map(([name, code]) => [
      `the output of ${name}`,
      making(new Function(`${code}; return Made`)()),
    ]),
  ),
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

  it("is not suggested by a comment, or by a call that reaches no table", () => {
    class Point {
      x = 1;
      copyTo(other: { set(point: Point): void }) {
        // table.set(this, this.#x)
        other.set(this);
      }
    }
    const [one, twin] = [new Point(), new Point()];
    table.set(one, "not the class's concern");
    expect(verdict(one, d.eq(twin))).to.equal("holds");
  });

  it("is read with no call of a getter", () => {
    let calls = 0;
    const counting = (Base) =>
      class extends Base {
        get next() {
          kept(this);
          return calls++;
        }
      };
    for (const Made of [
      Id,
      Kept,
      Map,
      class {
        items = [1];
      },
    ].map(counting)) {
      const [one, twin] = [Reflect.construct(Made, []), Reflect.construct(Made, [])];
      expect(verdict([one], d.containExactly(twin))).to.equal("holds");
      expect(
        verdict(
          () => {},
          d.change(() => one),
        ),
      ).to.equal("does not hold");
    }
    expect(calls).to.equal(0);
  });

  it("is found in a table that was made, or replaced, after the first comparison", () => {
    let sizes: WeakMap<object, number> | undefined;
    class Jar {
      id = 1;
      fill(size: number) {
        sizes?.set(this, size);
        return this;
      }
    }
    expect(verdict(new Jar(), d.eq(new Jar()))).to.equal("holds");
    for (let round = 0; round < 2; round++) {
      sizes = new WeakMap();
      expect(verdict(new Jar().fill(1), d.eq(new Jar().fill(2)))).to.equal("does not hold");
    }
  });

  it("is found through the exports of another module", () => {
    const code = transformSync("const t = new WeakMap(); export function put(o, n) { t.set(o, n); }", {
      format: "cjs",
    }).code;
    const other = new Function("module", `${code}; return module.exports`)({});
    class Jar {
      id = 1;
      constructor(n: number) {
        (0, other.put)(this, n);
      }
    }
    expect([1, 2].map((n) => verdict(new Jar(1), d.eq(new Jar(n))))).to.deep.equal(["holds", "does not hold"]);
  });

  it("leaves an iterator unread", () => {
    class Numbers extends Wrapper {
      next() {
        return wrapped(this).next();
      }
      [Symbol.iterator]() {
        return this;
      }
    }
    const numbers = new Numbers([1, 2].values());
    expect(verdict(numbers, d.eq(new Numbers([1, 2].values())))).to.equal("does not apply");
    expect([...numbers]).to.deep.equal([1, 2]);
  });

  it("can show only a difference, through getters, where Node has no inspector", () => {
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
      [false, false],
      [false, true],
      [false, false],
    ]);
  });
});

describe("state that cannot be seen", () => {
  class Naturals extends Wrapper {
    *[Symbol.iterator]() {
      for (let n = wrapped(this); ; n++) yield n;
    }
  }
  const UNSEEN: Record<string, () => object> = {
    "a WeakMap": () => new WeakMap(),
    "a promise in a field": () => ({ pending: Promise.resolve(1) }),
    "an iterator": () => [1].values(),
    "a Blob": () => new Blob(["a"]),
    "a wrapper that shows nothing": () => new Wrapper(1),
    "a table's entry that is a WeakMap": () => new Kept(new WeakMap()),
    "#private fields behind a Proxy with a dummy target": () => new Proxy({}, { getPrototypeOf: () => Id.prototype }),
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
