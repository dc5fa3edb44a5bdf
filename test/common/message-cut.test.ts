import { expect } from "chai";
import fc from "fast-check";
import { firstLines } from "../../src/common/message-cut";

describe("the first lines of a message", () => {
  const first = (message: string, most: number) => firstLines(message.split("\n"), most).join("\n");

  it("are counted without the blank ones", () => expect(first("a\n\nb\nc\nd", 3)).to.equal("a\nb\nc"));

  for (const [name, kept] of Object.entries({
    "a diff of node:assert":
      "Expected values to be equal:\n+ actual - expected\n\n  {\n    a: 1,\n+   b: 2\n-   b: 3\n  }",
    "a diff of Jest": "Error: expect(received).toEqual(expected)\n\n- Expected\n+ Received\n\n  [\n-   1,\n+   2,\n  ]",
    "a pair": "the jar:\nexpected: 1\n     got: 2",
    "a pair of several lines": "Expected value to be:\n  {\n  }\nReceived:\n  [\n  ]",
    "a pair in the other order": "oh\nactual: 2\n\nexpected: 1",
  })) {
    it(`go on to the end of ${name}, and no further`, () =>
      expect(first(`${kept}\n\nSee the manual.`, 2)).to.equal(kept.replaceAll("\n\n", "\n")));
  }

  it("may end before a pair", () => expect(first("a\nb\nexpected: 1\ngot: 2", 2)).to.equal("a\nb"));

  it("have all of a diff or none, and both sides of a pair or neither", () => {
    const line = fc.constantFrom("", "text", "- a", "+ b", "expected: 1", "got: 2");
    const property = fc.property(fc.array(line), fc.integer({ min: 1, max: 4 }), (lines, most) => {
      const [kept, filled] = [firstLines(lines, most), lines.filter(Boolean)];
      expect(kept).to.eql(filled.slice(0, Math.max(most, kept.length)));
      const hasPair = lines.includes("expected: 1") && lines.includes("got: 2");
      for (const kind of hasPair ? [/^[+-]/, /:/] : [/^[+-]/]) {
        const count = (some: string[]) => some.filter((each) => kind.test(each)).length;
        expect(count(kept)).to.be.oneOf([0, count(filled)]);
      }
    });
    fc.assert(property, { seed: 32, numRuns: 500 });
  });
});
