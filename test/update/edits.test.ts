import { expect } from "chai";
import fc from "fast-check";
import { tableLines } from "../../src/common/gherkin-table";
import { applyEdits, splitLines } from "../../src/common/line-edits";
import { SkippedUpdate } from "../../src/common/replace-file";
import { editsFor, type OwnUpdate } from "../../src/update/edits";
import { awkwardText, parse } from "../support/project";

const firstStep = (text: string) => parse(text).document.feature!.children[0].scenario!.steps[0];

function updated(text: string, stale: OwnUpdate) {
  return applyEdits(text, editsFor(splitLines(text), firstStep(text), stale)).text;
}

const withDocString = (text: string, actual: string) =>
  updated(text, { place: "doc string", replacements: [{ expected: "", actual }] });

describe("an edit", () => {
  const HEAD = "Feature: A\nScenario: B\n* step\n";

  it("puts any text in a doc string, or declines, and changes nothing around it", () => {
    let written = 0;
    const layouts = [fc.constantFrom("\n", "\r\n"), fc.constantFrom('"""', "```"), fc.constantFrom("", "  ", "\t")];
    const property = fc.property(awkwardText, ...layouts, (actual, end, fence, margin) => {
      const [head, tail] = [`\ufeff${HEAD.replaceAll("\n", end)}${margin}`, ` ${end}* next  ${end}# no final break`];
      let result;
      try {
        result = withDocString(`${head}${fence}txt${end}${margin}old${end}${margin}${fence}${tail}`, actual);
      } catch (error) {
        expect(error).to.be.instanceOf(SkippedUpdate);
        return void expect(actual).to.match(/\r$|\r\n|\\["`]/);
      }
      written++;
      expect(firstStep(result).docString).to.include({ content: actual, mediaType: "txt" });
      expect(result.startsWith(head) && result.endsWith(tail)).to.equal(true);
      if (end === "\r\n") expect(result).not.to.match(/(?<!\r)\n/);
    });
    fc.assert(property, { seed: 6, numRuns: 1000 });
    expect(written).to.be.above(600);
  });

  const cell = awkwardText.map((text) => `<${text.replace(/[\r\u2028\u2029\x85]/g, "")}>`);
  const cellsOf = (text: string) => firstStep(text).dataTable!.rows.map(({ cells }) => cells.map(({ value }) => value));

  it("puts any text in a cell, and leaves the other cells alone", () => {
    const property = fc.property(cell, cell, cell, (neighbour, expected, actual) => {
      fc.pre(neighbour !== expected);
      const text = `${HEAD}${tableLines([[neighbour, expected, neighbour]])}\r\n`;
      const result = updated(text, { place: "cell", replacements: [{ expected, actual }] });
      expect(cellsOf(result)).to.eql([[neighbour, actual, neighbour]]);
    });
    fc.assert(property, { seed: 6, numRuns: 300 });
  });

  it("writes any table, and loses no comment", () => {
    const row = fc.record({ cells: fc.tuple(cell, cell), oldIndex: fc.constantFrom(undefined, 0, 1, 2) });
    const ends = fc.constantFrom("", "\r\n", "\r\n* next");
    const property = fc.property(fc.array(row, { minLength: 1, maxLength: 4 }), ends, (rows, end) => {
      const text = `${HEAD}\t| a |\n# one\n\t| b |\n\n# two\n\t| c |`.replaceAll("\n", "\r\n") + end;
      const result = updated(text, { place: "table", rows, newFailures: [], gone: [] });
      expect(cellsOf(result)).to.eql(rows.map(({ cells }) => cells));
      expect(parse(result).document.comments.map(({ text }) => text)).to.eql(["# one", "# two"]);
      expect(result).not.to.match(/(?<!\r)\n/);
      expect(result.endsWith(end) && result.endsWith("\n") === end.endsWith("\n")).to.equal(true);
    });
    fc.assert(property, { seed: 6, numRuns: 300 });
  });

  it("keeps each comment with its row", () => {
    const rows = [{ cells: ["a"], oldIndex: 0 }, { cells: ["new"] }, { cells: ["B"], oldIndex: 1 }];
    expect(
      updated(`${HEAD}| a |\n# why\n| b | # note\n`, { place: "table", rows, newFailures: [], gone: [] }),
    ).to.equal(`${HEAD}| a   |\n| new |\n# why\n| B   | # note\n`);
  });

  it("keeps the spelling of the lines that stay", () => {
    const text = `${HEAD}  """\n  a \\"\\"\\"\r\n  \n old\n  """\n`;
    expect(withDocString(text, 'a """\n\nnew')).to.equal(text.replace(" old", "  new"));
  });

  for (const [row, expected] of [
    ["| 9 failures    |", "| 10 failures   |"],
    ["| 9 failures |", "| 10 failures |"],
    ["|9 failures|", "|10 failures|"],
    [
      "| 🥒 \\| 9 failures \\\\| 9 failures  | x | # 9 failures",
      "| 🥒 \\| 9 failures \\\\| 10 failures | x | # 9 failures",
    ],
  ]) {
    it(`turns ${row} into ${expected}`, () => {
      const replacements = [{ expected: "9 failures", actual: "10 failures" }];
      expect(updated(`${HEAD}${row}\r\n`, { place: "cell", replacements })).to.equal(`${HEAD}${expected}\r\n`);
    });
  }
});
