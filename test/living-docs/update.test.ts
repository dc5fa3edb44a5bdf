import { expect } from "chai";
import fc from "fast-check";
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { editsFor, LeftAlone, splitLines } from "../../src/living-docs/update/edits";
import { replaceFile } from "../../src/living-docs/update/replace-file";
import type { StaleStep } from "../../src/common/formats/update";
import { tableLines } from "../../src/common/gherkin-table";
import { awkwardText, eachProject, parse } from "./support";

const firstStep = (text: string) => parse(text).document.feature!.children[0].scenario!.steps[0];

function mended(text: string, stale: StaleStep) {
  const lines = splitLines(text);
  for (const { start, removed, added } of editsFor(lines, firstStep(text), stale).reverse()) {
    lines.splice(start, removed, ...added);
  }
  return lines.join("");
}

const withDocString = (text: string, actual: string) =>
  mended(text, { place: "doc string", replacements: [{ expected: "", actual }] });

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
        expect(error).to.be.instanceOf(LeftAlone);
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
      const result = mended(text, { place: "cell", replacements: [{ expected, actual }] });
      expect(cellsOf(result)).to.eql([[neighbour, actual, neighbour]]);
    });
    fc.assert(property, { seed: 6, numRuns: 300 });
  });

  it("writes any table, and loses no comment", () => {
    const row = fc.record({ cells: fc.tuple(cell, cell), oldIndex: fc.constantFrom(undefined, 0, 1, 2) });
    const ends = fc.constantFrom("", "\r\n", "\r\n* next");
    const property = fc.property(fc.array(row, { minLength: 1, maxLength: 4 }), ends, (rows, end) => {
      const text = `${HEAD}\t| a |\n# one\n\t| b |\n\n# two\n\t| c |`.replaceAll("\n", "\r\n") + end;
      const result = mended(text, { place: "table", rows, newFailures: [], gone: [] });
      expect(cellsOf(result)).to.eql(rows.map(({ cells }) => cells));
      expect(parse(result).document.comments.map(({ text }) => text)).to.eql(["# one", "# two"]);
      expect(result).not.to.match(/(?<!\r)\n/);
      expect(result.endsWith(end) && result.endsWith("\n") === end.endsWith("\n")).to.equal(true);
    });
    fc.assert(property, { seed: 6, numRuns: 300 });
  });

  it("keeps each comment with its row", () => {
    const rows = [{ cells: ["a"], oldIndex: 0 }, { cells: ["new"] }, { cells: ["B"], oldIndex: 1 }];
    expect(mended(`${HEAD}| a |\n# why\n| b | # note\n`, { place: "table", rows, newFailures: [], gone: [] })).to.equal(
      `${HEAD}| a   |\n| new |\n# why\n| B   | # note\n`,
    );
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
      expect(mended(`${HEAD}${row}\r\n`, { place: "cell", replacements })).to.equal(`${HEAD}${expected}\r\n`);
    });
  }
});

describe("replacing a file", () => {
  const { workspace, write, read } = eachProject();
  const at = (name: string) => `${workspace().root}/${name}`;

  it("swaps in a new file behind a link, with the old mode", () => {
    write({ "real/a": "old" });
    chmodSync(at("real/a"), 0o664);
    symlinkSync("real/a", at("link"));
    const before = statSync(at("real/a"));
    replaceFile(at("link"), "old", "new");
    expect([read("real/a"), lstatSync(at("link")).isSymbolicLink()]).to.eql(["new", true]);
    expect(statSync(at("real/a")))
      .to.include({ mode: before.mode })
      .and.not.include({ ino: before.ino });
    expect(readdirSync(at("real"))).to.eql(["a"]);
  });

  for (const [bytes, before, mode, reason] of [
    [Buffer.from("edited"), "old", 0o644, "has changed"],
    [Buffer.from("caf\xe9", "latin1"), "caf\ufffd", 0o644, "not valid UTF-8"],
    [Buffer.from("old"), "old", 0o444, "read-only"],
  ] as const) {
    it(`declines: ${reason}`, () => {
      write({ a: bytes });
      chmodSync(at("a"), mode);
      expect(() => replaceFile(at("a"), before, "new")).to.throw(LeftAlone, reason);
      expect(workspace().files.read("a")).to.eql(bytes);
    });
  }
});

describe("DILLSPEC_UPDATE in a parallel run", () => {
  const { workspace, write, read, install, run } = eachProject();
  const exactly = (command: string, text: string) =>
    `When I run \`${command}\`\nThen the output should contain exactly:\n  """\n  ${text}\n  """\n`;
  const counts = (row: string) =>
    `When I run \`echo 2 examples, 1 failure\`\nThen the output should contain all of these:\n  | ${row} |\n`;

  const many = (text: string, row: string) =>
    [
      `\ufeffFeature: Many\nBackground:\n${exactly("printf 'a\\nb\\n'", text)}`,
      ...["One", "Two", "Three"].map((name) => `Scenario: ${name}\n${counts(row)}`),
    ]
      .join("")
      .replaceAll("\n", "\r\n");

  const UNSAFE = {
    outline: `Scenario Outline: A\n${exactly("echo <x>", "old")}Examples:\n| x |\n| 1 |\n`,
    background: `Rule: R\nBackground:\n${exactly("mktemp -u XXXXXXXX", "old")}Scenario: A\n* I cd to "."\nScenario: B\n* I cd to "."\n`,
    later: `Scenario: A\n${exactly("echo new", "old")}And the exit status should be 3\n`,
    time: `Scenario: A\n${exactly("date +%T", "old")}`,
    folder: `Scenario: A\n${exactly("pwd", "old")}`,
  };

  it("mends each step once, and says why it leaves the others", async () => {
    install();
    await run("dillspec init");
    write({ "features/many.feature": many("old", "1 example, 0 failures") });
    for (const [name, text] of Object.entries(UNSAFE)) write({ [`features/${name}.feature`]: `Feature: F\n${text}` });
    workspace().env.DILLSPEC_UPDATE = "1";
    const { stderr, exitStatus } = await run("cucumber-js --parallel 2");

    expect(read("features/many.feature"), stderr).to.equal(many("a\n  b", "2 examples, 1 failure"));
    for (const [name, text] of Object.entries(UNSAFE)) {
      expect(read(`features/${name}.feature`)).to.equal(`Feature: F\n${text}`);
    }
    const row = '"1 example, 0 failures" is now "2 examples, 1 failure"';
    expect(
      stderr
        .trim()
        .replace(/, \S+workspace,/, ", PATH,")
        .replace(/\d\d:\d\d:\d\d/, "TIME")
        .split("\n"),
    ).to.eql([
      "dillspec made 4 updates:",
      "  features/many.feature:5: the doc string, now of 2 lines",
      ...[12, 16, 20].map((line) => `  features/many.feature:${line}: ${row}`),
      "It left 5 stale steps alone:",
      "  features/background.feature:5: its 2 runs, as a background or in retries, had different output",
      '  features/folder.feature:4: the output holds a temporary path, PATH, which the next run will not repeat. "should look like:" takes [..] and [ROOT]',
      "  features/later.feature:4: a later step did not pass, so the output may be wrong",
      "  features/outline.feature:4: it is in an outline, whose rows share its text",
      '  features/time.feature:4: the output holds a time, TIME, which the next run will not repeat. "should look like:" takes [..] and [ROOT]',
      "These fail, and did not before. Check that each is meant to:",
      ...[11, 15, 19].map((line) => `  features/many.feature:${line}: 1 failure, where there were 0`),
      "Some failures are yours to mend: no update is sure to be right for them.",
      "This run checked the old text. Review the changes, then run again.",
    ]);
    expect(exitStatus).to.equal(1);
    expect(read("reports/site/many.html")).not.to.contain("stale-step");
  });
});
