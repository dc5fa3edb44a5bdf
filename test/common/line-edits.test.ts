import { expect } from "chai";
import fc from "fast-check";
import { applyEdits, splitLines } from "../../src/common/line-edits";

const edit = (line: number, removed: string[], added: string[]) => ({ line, removed, added, summary: "" });

describe("applyEdits", () => {
  it("replaces any lines, and keeps the byte-order mark, the endings and the final newline", () => {
    const lines = (minLength: number) => fc.array(fc.constantFrom("a", "b", " c"), { minLength, maxLength: 3 });
    const layout = [fc.constantFrom("", "\ufeff"), fc.constantFrom("\n", "\r\n"), fc.boolean()] as const;
    const property = fc.property(
      lines(0),
      lines(0),
      lines(1),
      lines(0),
      ...layout,
      (head, old, added, tail, bom, end, ends) => {
        fc.pre([...head, ...old, ...tail].length > 1);
        const file = (middle: string[]) => bom + [...head, ...middle, ...tail].join(end) + (ends ? end : "");
        const { text, left } = applyEdits(file(old), [edit(head.length + 1, old, added)]);
        expect([text, left]).to.eql([file(added), []]);
      },
    );
    fc.assert(property, { seed: 24, numRuns: 1000 });
  });

  it("makes identical edits once, and tells where lines have moved", () => {
    const edits = [edit(3, ["c"], []), edit(1, ["a"], ["x", "y", "z"]), edit(1, ["a"], ["x", "y", "z"])];
    const { text, applied, newLineOf } = applyEdits("a\nb\nc\nd\n", edits);
    expect(splitLines(text)).to.eql(["x", "y", "z", "b", "d", ""]);
    expect([applied.length, [1, 2, 4].map(newLineOf)]).to.eql([2, [1, 4, 5]]);
  });

  it("puts an insertion before the replacement of the same line", () =>
    expect(applyEdits("a\n", [edit(1, ["a"], ["c"]), edit(1, [], ["b"])]).text).to.equal("b\nc\n"));

  for (const [name, edits, reason] of [
    ["other text", [edit(1, ["x"], ["y"])], "has changed"],
    ["a line past the end", [edit(5, [], ["y"])], "has changed"],
    ["two texts for one line", [edit(1, ["a"], ["x"]), edit(1, ["a"], ["y"])], "disagree"],
    ["two insertions at one place", [edit(2, [], ["x"]), edit(2, [], ["y"])], "disagree"],
    ["an insertion into replaced lines", [edit(1, ["a", "b"], ["x"]), edit(2, [], ["y"])], "disagree"],
  ] as const) {
    it(`leaves alone ${name}, and makes the other edits`, () => {
      const { text, left } = applyEdits("a\nb\nc\n", [...edits, edit(3, ["c"], ["C"])]);
      expect(text).to.equal("a\nb\nC\n");
      expect(left.map((each) => each.reason.includes(reason))).to.eql(edits.map(() => true));
    });
  }
});
