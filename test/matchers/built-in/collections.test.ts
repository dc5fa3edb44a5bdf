import { assert } from "chai";
import {
  aCollectionIncluding,
  aliasMatcher,
  beOdd,
  endWith,
  expect,
  haveKey,
  include,
  startWith,
} from "../../../src/matchers";
import { verdict } from "../outcome";
import { failsWith, failureOf } from "./support";

describe("text looked for in bytes", () => {
  const bytes: unknown = Buffer.from("secret");

  for (const matcher of [include("secret"), include(/s/), include(Buffer.from("s")), startWith("s"), endWith("t")]) {
    it(`does not pass when asked not to ${matcher.description()}`, () =>
      failsWith("decode it first", () => expect(bytes).notTo(matcher)));
  }

  it("leaves numbers to be found", () => expect(bytes).to(include(115).and(startWith(beOdd()))));
});

describe("include", () => {
  it("reads a FormData by its names", async () => {
    const form = new FormData();
    form.set("password", "dill");
    expect(form).to(include({ password: "dill" }).and(haveKey("password")));
    await failsWith('not to include "password"', () => expect(form).notTo(include("password")));
  });

  it("says when an item has the expected entries among others", () =>
    failsWith("the item at index 1 has these entries", () =>
      expect([{ id: 1 }, { id: 2, size: 9 }]).to(include({ id: 2 })),
    ));

  it("gives no such hint when the entries differ", async () => {
    const message = await failureOf(() => expect([{ id: 1, size: 9 }]).to(include({ id: 2 })));
    assert.equal(message, "expected [{ id: 1, size: 9 }] to include { id: 2 }");
  });
});

describe("startWith and endWith", () => {
  it("tie a regexp to an end of the whole text, whatever its flags", () => {
    expect("dill\nsalt").to(startWith(/x|D/gi).and(endWith(/t|x/y)));
    expect("dill\nsalt").notTo(startWith(/^salt/m));
    expect("dill\nsalt").notTo(endWith(/dill$/m));
    expect("dill").notTo(startWith(/x|l/));
    expect("dill").notTo(endWith(/d|x/));
  });

  it("do not apply to a plain object", () =>
    failsWith("does not have ordered elements", () => expect<unknown>({ text: "dill" }).notTo(startWith("d"))));
});

describe("include's links and shortcut", () => {
  it("keep their counts through an alias of an alias, and when they are taken off the matcher", () => {
    const { twice } = aliasMatcher("aListWith", aCollectionIncluding)(1);
    assert.deepEqual([twice().matches([1, 1]), twice().matches([1])], [true, false]);
    assert.equal(twice().description(), "a list with 1 twice");
  });

  it("take no absent or other value for an entry", () => {
    for (const actual of [{}, { id: "1" }, { id: null }]) {
      assert.isFalse(include({ id: undefined }).matches(actual) || include({ id: 1 }).matches(actual));
    }
    assert.isFalse(include({ id: 1 }, { name: "x" }).matches({ id: 1 }));
  });
});

describe("a name that is repeated", () => {
  const form = new FormData();
  for (const role of ["user", "admin"]) form.append("role", role);
  const cookies = new Headers([
    ["Set-Cookie", "user"],
    ["Set-Cookie", "admin"],
  ]);

  it("has each of its values included", () => {
    for (const [entries, name] of [
      [new URLSearchParams("role=user&role=admin"), "role"],
      [form, "role"],
      [cookies, "Set-Cookie"],
    ] as const) {
      const verdicts = ["user", "admin", "guest"].map((value) => verdict(entries, include({ [name]: value })));
      assert.deepEqual(verdicts, ["holds", "holds", "does not hold"]);
    }
  });

  it("is counted for each", () =>
    assert.equal(verdict(new URLSearchParams("a=1&a=1"), include({ a: "1" }).twice()), "holds"));
});
