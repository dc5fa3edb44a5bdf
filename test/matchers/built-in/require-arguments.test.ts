import * as matchers from "../../../src/matchers";
import { isRefused } from "./support";

// Spec files run with no type check, so these calls reach the engine.
const m = matchers as unknown as Record<string, Loose>;
interface Loose {
  (...args: unknown[]): Record<string, Loose>;
}

describe("an argument that would be ignored", () => {
  const haveError = m.defineMatcher("haveError", () => ({
    chains: { on: String },
    match: () => true,
  })) as unknown as Loose;
  const cases: [message: string, call: () => unknown][] = [
    ["times() takes no arguments, but got 1. Write .exactly(n).times().", () => m.include("a").times(3)],
    ["times() takes no arguments", () => m.yieldControl().times(3)],
    ["Write .with(n).arguments().", () => m.respondTo("f").arguments(2)],
    ["argument() takes no arguments", () => m.respondTo("f").argument(1)],
    ["withAnyKeywords() takes no arguments", () => m.respondTo("f").withAnyKeywords("page")],
    ["Write output(text).toStdout().", () => m.output().toStdout("hi")],
    ["toStderr() takes no arguments", () => m.aBlockOutputting().toStderr("hi")],
    ["output() takes at most 1 argument", () => m.output("a", "b")],
    ["write yieldControl().exactly(n).times()", () => m.yieldControl(2)],
    ["yieldWithNoArgs() takes no arguments", () => m.yieldWithNoArgs(1)],
    ["use include()", () => m.haveKey("a", 1)],
    ["match() takes at most 1 argument", () => m.match(/a/, /b/)],
    ["use containExactly()", () => m.matchArray([1], [2])],
    ["haveAttributes() takes at most 1 argument", () => m.haveAttributes({ a: 1 }, { b: 2 })],
    ["raiseError() takes at most 2 arguments", () => m.raiseError(Error, /a/, () => false)],
    ["rejectWith() takes at most 2 arguments", () => m.rejectWith(Error, /a/, /b/)],
    ["resolveTo() takes at most 1 argument", () => m.resolveTo(1, 2)],
    ["throwValue() takes at most 1 argument", () => m.throwValue(1, 2)],
    [".with() was called twice", () => m.respondTo("f").with(1).with(2)],
    [
      ".from() was called twice",
      () =>
        m
          .change(() => 1)
          .from(1)
          .from(2),
    ],
    [
      ".to() was called twice",
      () =>
        m
          .change(() => 1)
          .to(1)
          .from(0)
          .to(2),
    ],
    [".on() was called twice", () => haveError().on("name").on("email")],
  ];
  for (const [message, call] of cases) it(`is refused: ${message}`, () => isRefused(message, call));

  for (const name of ["all", "any", "none", "notAll", "not"]) {
    it(`is refused by ${name}`, () => isRefused("Join matchers with .and()", () => m[name](m.beOdd(), m.beZero())));
  }
});

describe("a missing argument", () => {
  for (const name of ["eq", "eql", "equal", "be"]) {
    it(`is refused by ${name}`, () => isRefused(`${name}() needs the value`, () => m[name]()));
    it(`is not the same as undefined to ${name}`, () => m.expect(undefined).to(m[name](undefined)));
  }
});

describe("an uncalled matcher that no item would reach", () => {
  for (const name of ["haveKey", "startWith", "endWith", "throwValue"]) {
    it(`is refused by ${name}`, () => isRefused("beOdd was not called", () => m[name](m.beOdd)));
  }
});
