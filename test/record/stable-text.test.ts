import { expect } from "chai";
import { GAP } from "../../src/common/result-cells";
import { stableText } from "../../src/record/stable-text";

describe("the stable part of a message", () => {
  const stable = (text: string, code = "") => stableText([{ text, folder: "/a/jar" }], code).replaceAll(GAP, "…");

  for (const [text, code, expected] of [
    ["after 1.5 seconds, 3 steps", "", "after …, 3 steps"],
    ["after 50 ms", '"after 50 ms"', "after 50 ms"],
    ["on 2020-01-02T00:00:00.000Z", 'new Date("2020-01-02")', "on 2020-01-02T00:00:00.000Z"],
    ["at 2020-01-02T03:04:00.000Z, 7", '"2020-01-02T03:04Z"; Date.now()', "at 2020-01-02T03:04:00.000Z, …"],
    ["due 2020-01-02T03:04:05: late", '"2020-01-02T03:04:05"', "due 2020-01-02T03:04:05: late"],
    ["expected 51 to be < 10", "beLessThan(10); Date.now()", "expected … to be < 10"],
    ["in /a/jar/x and /a/jars", "", "in …/x and /a/jars"],
  ]) {
    it(`of "${text}" is "${expected}"`, () => expect(stable(text, code)).to.equal(expected));
  }
});
