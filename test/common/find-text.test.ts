import { expect } from "chai";
import fc from "fast-check";
import { findForbidden, hasText } from "../../src/common/find-text";

describe("a number at either end of expected text", () => {
  for (const [text, whole, cut] of [
    ["version 1.2", "version 1.2.3", "version 1.25.0"],
    ["total 3", "total 3.", "total 3.14"],
    ["total 3.", "total 3. Done", "total 3.14"],
    ["0% failed", "v. 0% failed", "100% failed"],
    ["5ms", "1, 5ms", "1.5ms"],
    [".5 s", "about .5 s", "1.5 s"],
    ["2.3 is out", "1.2.3 is out", "12.3 is out"],
    ["127.0.0.1", "127.0.0.1:80", "127.0.0.10"],
    ["-1", "-1, 2", "-12"],
    ["5 of 1.2", "1, 5 of 1.2", "1.5 of 1.2"],
    ["1.2 or 3", "1.2 or 3.", "1.2 or 3.5"],
    [".5 s", "1 .5 s", "21.5 s"],
    ["v2", "1v2", "v23"],
    ["3 a", "3 a1", "13 a"],
    ["total 3.", "total 3. 4", "total 3.4"],
    ["12.3 is out", "1.12.3 is out", "112.3 is out"],
    ["v20.", "v20.20.2", "v20.20"],
    ["10.0.", "10.0.1", "110.0.1"],
    ["v1.25", "v1.25.3", "v1.253"],
  ]) {
    it(`finds "${text}" in "${whole}", and not in "${cut}"`, () =>
      expect([hasText(whole, text), hasText(cut, text)]).to.eql([true, false]));
  }

  it("is plain text by itself", () =>
    expect([hasText("15", "5"), hasText("11.25", "1.2"), hasText("110.255", "10.25")]).to.eql([true, true, true]));

  it("is whole for a negated check only as a count before a word", () => {
    const forbids = (text: string) => findForbidden(`1${text}`, text) !== -1;
    expect(["10 failures", "1.25 s", "5% off", "5xx in 2 runs", "5"].filter(forbids)).to.eql(["5xx in 2 runs", "5"]);
  });

  it("is never found by a check and missed by its negation", () => {
    const text = (maxLength: number) => fc.string({ unit: fc.constantFrom(..."10. a%"), minLength: 1, maxLength });
    fc.assert(
      fc.property(
        text(10),
        text(4),
        (actual, wanted) => !hasText(actual, wanted) || findForbidden(actual, wanted) >= 0,
      ),
      { seed: 1, numRuns: 3000 },
    );
  });
});
