import { beOdd, defineMatcher, exist, expect, haveAttributes, respondTo, satisfy } from "../../../src/matchers";
import { failsWith, isRefused } from "./support";

describe("satisfy", () => {
  it("is not misled by a return in a comment or in an inner function", () => {
    const silent = new Function("items", "/* return */ items.forEach(function () { return true; });") as () => void;
    return failsWith("returns nothing", () => expect([1]).notTo(satisfy(silent)));
  });

  it("fails both ways for a function that cannot answer", async () => {
    const forgetful = satisfy((n: number) => {
      Number.isInteger(n);
    });
    await failsWith("returns nothing and made no expectation", () => expect(1).to(forgetful));
    await failsWith("returns nothing and made no expectation", () => expect(1).notTo(forgetful));
  });

  it("takes a returned undefined as no", () => {
    const user: { admin?: boolean } = {};
    expect(user).notTo(satisfy(({ admin }) => admin));
    expect(user).notTo(
      satisfy(function ({ admin }) {
        return admin;
      }),
    );
  });

  it("takes expectations as an answer", () => {
    const odd = satisfy((n: number) => {
      expect(n).to(beOdd());
    });
    expect(1).to(odd);
    expect(2).notTo(odd);
  });
});

describe("a predicate that answers as a Jest matcher does", () => {
  const answer = () => ({ pass: false, message: () => "no" });

  it("is refused by satisfy", () => isRefused("{ pass, message }", () => expect(1).to(satisfy(answer))));
  it("is refused by defineMatcher", () =>
    isRefused("{ pass, message }", () => expect(1).to(defineMatcher("bePorted", () => ({ match: answer }))())));
});

describe("haveAttributes", () => {
  it("does not pass negated because a method differs from its result", () =>
    failsWith(":getTime is a method", () => expect<unknown>(new Date(0)).notTo(haveAttributes({ getTime: 0 }))));

  it("compares an own function like any value", () => {
    expect<unknown>({ onOpen() {} }).notTo(haveAttributes({ onOpen: null }));
    expect(new Date(0)).to(haveAttributes({ getTime: Function }));
  });

  it("names the attributes that make its negation fail", () =>
    failsWith("but these do: :a", () => expect({ a: 1, b: 2 }).notTo(haveAttributes({ a: 1, b: 3 }))));
});

describe("exist", () => {
  it("points to beNil for a value with no such predicate", () =>
    failsWith("use notTo(beNil())", () => expect({}).to(exist())));
});

describe("respondTo", () => {
  it("says what the member takes", () =>
    failsWith(":find takes 1 argument and then the keyword :page", () =>
      expect({ find: (text: string, { page = 1 }) => [text, page] }).to(respondTo("find").withKeywords("page")),
    ));
});
