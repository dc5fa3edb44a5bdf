import { expect } from "chai";
import { inspect } from "node:util";
import * as d from "../../../src/matchers";
import { print } from "../../../src/matchers/printing/print";
import { failure, messageOf, revokedProxy } from "../outcome";

describe("printing", () => {
  const loop: unknown[] = [];
  loop.push(loop);
  const crash = () => JSON.parse("{");
  class Money {
    readonly #cents = 300;
    get cents() {
      return this.#cents;
    }
    get broken() {
      return crash();
    }
  }
  const cases: [unknown, string][] = [
    [["a", 7n, -0, null, undefined, Symbol("s")], '["a", 7n, -0, null, undefined, Symbol(s)]'],
    [{ id: 7, "a-b": {} }, '{ id: 7, "a-b": {} }'],
    [Object.assign(Object.create(null), { a: 1 }), "[Object: null prototype] { a: 1 }"],
    [Object.defineProperty({}, "a", { enumerable: true, get: crash }), "{ a: [Getter] }"],
    [[revokedProxy()], "[[revoked or unreadable Proxy]]"],
    [loop, "[[Circular]]"],
    [new Map([["a", new Set([1])]]), 'Map(1) { "a" => Set(1) { 1 } }'],
    [{ toJSON: () => "hidden", a: 1 }, "{ toJSON: [Function: toJSON], a: 1 }"],
    [Object.create({ [inspect.custom]: () => "<jar>" }), "<jar>"],
    [Object.assign(Object.create({ [inspect.custom]: crash }), { a: 1 }), "Object { a: 1 }"],
    ["a\u200b\u00a0\t\u001b\ud800", '"a\\u200b\\u00a0\\t\\u001b\\ud800"'],
    [d.range(1, 10), "1..10"],
    [new Money(), "Money { #cents: 300 }"],
  ];
  for (const [value, text] of cases) it(text, () => expect(print(value)).to.equal(text));
});

describe("a failure message", () => {
  it("keeps a difference in the middle of a long value in view", () => {
    const text = (middle: string) => `${"x".repeat(5000)}${middle}${"y".repeat(5000)}`;
    const message = failure({ body: text("A") }, d.eq({ body: text("B") }));
    expect(message).to.include("xAy").and.include("xBy").and.have.length.below(2000);
  });

  it("shows how two values that print alike differ, in every matcher that searches", () => {
    const long = (middle: string) => "x".repeat(300) + middle + "x".repeat(300);
    const [a, b] = [long("A"), long("B")];
    const checks: [unknown, d.Matcher<never>][] = [
      [a, d.include(b)],
      [a, d.match(b)],
      [a, d.startWith(b)],
      [a, d.beIncludedIn(["", b])],
      [["", a], d.include(b)],
      [["", a], d.include(b).once()],
      [[{ text: a }], d.include({ text: b })],
      [{ text: a }, d.include({ text: b })],
      [{ [a]: 1 }, d.include(b)],
      [new Map([[a, 1]]), d.haveKey(b)],
      [new Map([[a, 1]]), d.eq(new Map([[b, 1]]))],
      [new Set([a]), d.eq(new Set([b]))],
      [["one", a], d.containExactly(b, "two")],
      [[a], d.endWith(b)],
      [[a], d.all(d.eq(b))],
      [{ text: a }, d.containOnlyEntries({ text: b })],
      [{ text: a }, d.haveAttributes({ text: b })],
      [{ text: a, id: 1 }, d.matchSubset({ text: b })],
    ];
    for (const [index, [actual, matcher]] of checks.entries())
      expect(failure(actual, matcher), `check ${index}`).to.include("xAx").and.include("xBx");
  });

  it("opens a value whose own summary hides the difference", () => {
    class Jar {
      constructor(readonly size: number) {}
      [inspect.custom]() {
        return "<jar>";
      }
    }
    expect(failure([new Jar(1)], d.eq([new Jar(2)]))).to.include(
      "expected: [Jar { size: 2 }]\n     got: [Jar { size: 1 }]",
    );
    expect(failure([new Jar(1)], d.include(new Jar(2)))).to.include("at size: expected 2, got 1");
  });

  it("tells an object from the number that it shows itself as", () => {
    class Decimal {
      [inspect.custom]() {
        return "1.5";
      }
    }
    expect(failure(new Decimal(), d.eq(1.5))).to.equal("expected: 1.5\n     got: Decimal(1.5)");
  });

  it("gives the path to the first difference", () => {
    expect(failure({ ports: [80, 443] }, d.eq({ ports: [80, 8443] }))).to.include(
      "at ports[1]: expected 8443, got 443",
    );
  });

  it("names what cannot be seen", () => {
    expect(failure("a", d.eq("a\n"))).to.include("the final newline is missing");
    expect(failure("\u0430", d.eq("a"))).to.include("should be U+0061, but is U+0430");
    expect(failure("e\u0301", d.eq("é"))).to.include("Unicode normalisation");
    expect(failure(Object.create(null), d.eq({}))).to.include("no prototype");
  });

  it("marks only the keys that did not match, and runs each matcher once", () => {
    let runs = 0;
    const pattern = { id: d.satisfy(() => ++runs > 0), name: /^d/, kind: String, size: d.beOdd() };
    const message = failure({ id: 7, name: "dill", kind: "herb", size: 2 }, d.match(pattern)) ?? "";
    expect(message.match(/^[-+].*/gm)).to.deep.equal(["-  size: (be odd),", "+  size: 2,"]);
    expect(runs).to.equal(1);
  });

  it("fits a screen or two for a million failing items, or two texts of a megabyte", () => {
    const lines = (word: string) => Array.from({ length: 80_000 }, (_, index) => `${word} ${index * 7}`).join("\n");
    const many = failure(Array(1e6).fill(2), d.all(d.beOdd()));
    expect(many).to.include("999990 more");
    for (const message of [
      many,
      failure(lines("dill"), d.eq(lines("salt"))),
      failure("a".repeat(1e6), d.eq("b".repeat(1e6))),
    ]) {
      expect(message?.split("\n")).to.have.length.below(100);
      expect(message).to.have.length.below(5000);
    }
  });

  it("is not made on a pass", () => {
    let prints = 0;
    const value = Object.create({ [inspect.custom]: () => String(++prints) });
    d.expect([value]).to(d.all(d.beNil().or(d.equal(value))), () => String(++prints));
    d.expect(value).notTo(d.eq(1));
    expect(prints).to.equal(0);
  });
});

describe("two values that print alike", () => {
  it("show a missing prototype, and that match accepts it", () => {
    const bare = Object.assign(Object.create(null), { a: 1 });
    expect(failure(bare, d.eq({ a: 1 })))
      .to.include("expected: { a: 1 }\n     got: [Object: null prototype] { a: 1 }")
      .and.include("match() accepts either");
    expect(failure(bare, d.match({ a: 1 }))).to.equal(undefined);
  });

  const makers = [() => () => 1, () => ({ key: Symbol("a") }), () => new (class Jar {})(), () => new WeakMap()];
  it("never stand as expected and got", () => {
    for (const make of makers) {
      const messages = [
        failure(make(), d.eq(make())),
        failure(make(), d.equal(make())),
        failure((callback) => callback(make()), d.yieldWithArgs(make())),
      ];
      for (const message of messages) {
        const [, expected, got] = /^expected:? (.*)\n +got:? (.*)/m.exec(message ?? "") ?? [];
        expect(got, message).to.be.a("string").and.not.equal(expected);
      }
    }
  });
});

describe("a matcher that fails on an item's getter", () => {
  class Kettle {
    level = 12;
    get heat() {
      return this.level * 2;
    }
  }
  const hot = d.anObjectHavingAttributes({ heat: 99 });
  for (const matcher of [d.include(hot), d.include(hot).once(), d.containExactly(hot), d.any(hot), d.startWith(hot)]) {
    it(`says what it found, when asked to ${matcher.description()}`, () =>
      expect(failure([new Kettle()], matcher)).to.include("at heat: expected 99, got 24"));
  }
});

describe("and and or", () => {
  it("run each part of a chain of 30 once, and print a flat list", () => {
    let runs = 0;
    const parts = Array.from({ length: 30 }, (_, index) => d.satisfy(`be part ${index}`, () => ++runs < 0));
    for (const chain of [
      parts.reduce((left, right) => left.or(right)),
      parts.reduceRight((right, left) => left.or(right)),
    ]) {
      runs = 0;
      expect(failure(1, chain)?.match(/^ *expected.*/gm)).to.deep.equal(
        parts.map((_, index) => `   expected 1 to be part ${index}`),
      );
      expect(runs).to.equal(30);
    }
  });

  it("leave their parts as they were, as a link of a chain does", () => {
    const base = d.include(1);
    void [base.twice(), base.and(d.beEmpty())];
    expect(failure([1], base)).to.equal(undefined);
  });

  it("read an iterator once for all parts", () => {
    expect(failure([1, 2].values(), d.include(1).and(d.include(2)))).to.equal(undefined);
    expect(failure([1, 2].values(), d.include(1).and(d.all(d.beOdd())))).to.include("expected 2 to be odd");
  });
});

describe("a hand-written matcher", () => {
  it("is refused if its answer would count as true whatever it says", () => {
    for (const answer of [{ pass: false }, d.beOdd()]) {
      const matcher = { matches: () => answer, failureMessage: () => "no" };
      expect(() => failure(2, matcher)).to.throw(d.MatcherUsageError, "would always count as true");
    }
  });
});

describe("aggregateFailures", () => {
  it("refuses a block that only returns its checks", () => {
    expect(() => d.aggregateFailures(() => () => d.failWith("never"))).to.throw("returned a function");
  });

  it("keeps the failures of blocks that run at once apart", async () => {
    const block = (name: string) =>
      d.aggregateFailures(name, async () => {
        for (const round of [1, 2]) {
          await new Promise(setImmediate);
          d.failWith(name + round);
        }
      });
    const results = (await Promise.allSettled([block("a"), block("b")])) as PromiseRejectedResult[];
    const messages = results.map(({ reason }) => reason.failures.map((each: Error) => each.message));
    expect(messages).to.deep.equal([
      ["a1", "a2"],
      ["b1", "b2"],
    ]);
  });

  it("throws a failure that comes after its block has ended", async () => {
    const late = await new Promise((resolve) => {
      d.aggregateFailures(() => void setImmediate(() => resolve(messageOf(() => d.failWith("late")))));
    });
    expect(late).to.equal("late");
  });

  it("keeps the failures before an error, and those of a nested block", () => {
    const message = messageOf(() =>
      d.aggregateFailures(() => {
        d.aggregateFailures("inner", () => ["one", "two"].forEach((text) => d.failWith(text)));
        throw new TypeError("three");
      }),
    );
    expect(message).to.match(/Got 1 failure and 1 other error[^]*one[^]*two[^]*TypeError: three/);
  });
});
