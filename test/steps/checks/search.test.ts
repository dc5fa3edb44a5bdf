import { expect } from "chai";
import type { SpecResults } from "../../../src/common/formats/results";
import { TextSearch, searchRegExp } from "../../../src/steps/checks/search";
import type { Text } from "../../../src/steps/checks/text";
import { hasAnyRow } from "../../../src/steps/checks/text-checks";
import type { Expected } from "../../../src/steps/language/expected";
import { fails, passes, printing, table } from "../support";

/** A report of the spec runner, with the results that it would have written. */
function report(text: string, results: Partial<SpecResults>, neighbours: string[] = []): Text {
  return {
    name: "the output",
    text,
    rules: { neighbouringTexts: () => neighbours },
    specResults: () => [{ examples: [], errors: [], echoes: [], isDryRun: false, ...results }],
  } as unknown as Text;
}

const finds = (subject: Text, ...rows: string[]) =>
  new TextSearch(subject, rowsOf(...rows)).find(rows[0]) !== undefined;
const written = (regexp: RegExp) => ({ regexp, shown: "", needsWholeText: false, isAnchored: false });
const matches = (subject: Text, regexp: RegExp) => searchRegExp(subject, written(regexp)).range !== undefined;
const rowsOf = (...texts: string[]) => texts.map((text) => ({ text, written: text, place: "cell" }) as Expected);

describe("a report's echo of code", () => {
  const echoes = ['go(() => {\n  raise("too <short>");\n})', "go("];
  const printed = report('  Failure/Error:\n    go(() => {\n      raise("too <short>");\n    })\n\n    no go\n', {
    echoes,
  });

  it("does not count, on any of its lines", () => {
    expect(
      ["too <short>", "go(() => {", "\n    go(", "      raise(", "})\n"].filter((text) => finds(printed, text)),
    ).to.eql([]);
    expect([/too .short/, /\}\)/, /^ {20}/m].filter((regexp) => matches(printed, regexp))).to.eql([]);
  });

  it("leaves the message, and a text that reaches beyond it", () => {
    expect(["go", "no go", "})\n\n    no go"].filter((text) => !finds(printed, text))).to.eql([]);
  });

  it("is only as long as the code that is really there, and may follow the label at once", () => {
    const short = report("before\nFailure/Error:go(\n\n  it went wrong in the end", { echoes });
    expect(["before", "go(", "it went"].map((text) => finds(short, text))).to.eql([true, false, true]);
  });

  it("is blanked in place, though the code holds the label too", () => {
    const nested = report('a\nFailure/Error: go("Failure/Error: b", c)\nd', {
      echoes: ['go("Failure/Error: b", c)', "b"],
    });
    expect(new TextSearch(nested, []).searchedText).to.equal(`a\nFailure/Error:${" ".repeat(26)}\nd`);
  });

  it("does not count for a text that is only white space", () =>
    expect(finds(report("Failure/Error: go(\t1)\n", { echoes: ["go(\t1)"] }), "\t")).to.equal(false));

  it("is named as the reason", () => {
    expect(hasAnyRow(printed, { rows: rowsOf("raise") }).explain()).to.contain("only in the report's echo");
    expect(searchRegExp(printed, written(/raise/)).notes.join()).to.contain("only in the report's echo");
  });

  it("counts for a check that names the label", () => {
    expect(finds(printed, "too <short>", "Failure/Error:")).to.equal(true);
    expect(finds(printed, "Error:\n    go(")).to.equal(true);
    expect(matches(printed, /Failure\/Error:.*too/s)).to.equal(true);
  });

  it("does not count a second time, for a row that repeats what the row with the label spells out", () => {
    const quoting = 'Failure/Error:\n    go(() => {\n      raise("too <short>")';
    const found = [quoting, "too <short>", "go(", "})", "go"].map((text) => finds(printed, text, quoting));
    expect(found).to.eql([true, false, false, true, true]);
  });

  for (const [format, text] of [
    ["XML", '<failure>Failure/Error:\n  go(() =&gt; {\n    raise("too &lt;short&gt;");\n  })</failure>'],
    ["JSON", JSON.stringify(['Failure/Error:\n  go(() => {\n    raise("too <short>");\n  })'])],
    ["colour", '\x1b[31mFailure/Error:\x1b[0m\n \x1b[31m go(() => {\x1b[0m\n \x1b[31m raise("too <short>");\n})'],
  ]) {
    it(`is known in ${format}`, () => expect(finds(report(text, { echoes }), "raise")).to.equal(false));
  }

  it("is plain text in another runner's report", () =>
    passes(`${printing('Failure/Error: raise "x"')}Then the output should contain "raise"`));
});

describe("the line that Node prints above an uncaught error", () => {
  const crash = (place: string, underline = "   ^^^", end = "") =>
    `${place}:7\nsay("dill")\n${underline}\n\nError\n${end}`;

  for (const [name, text] of Object.entries({
    "a script": crash("/my app/cli.js"),
    "a module": crash("file:///app/cli.mts?v=1"),
    "a script on Windows": crash("C:\\app\\cli.cjs").replaceAll("\n", "\r\n"),
    "a program with no extension": crash("/app/bin/cli", "\t^", "Node.js v20.20.2"),
    "code on the command line": crash("[eval]"),
    "Node itself": crash("node:internal/fs"),
    "a line too long for a caret": crash("/app/cli.js", "    "),
    "a file under node --test": crash("/app/a.test.js").replace(/^(?=.)/gm, "# "),
  })) {
    it(`does not count for ${name}`, () => {
      const subject = report(text, {});
      expect([finds(subject, "dill"), matches(subject, /dill/), finds(subject, "Error")]).to.eql([false, false, true]);
      expect(searchRegExp(subject, written(/dill/)).notes.join()).to.contain("that Node prints");
    });
  }

  it("does not count for a check that names dillspec's label either", () =>
    expect(finds(report(`${crash("/a.js")}Failure/Error: x`, {}), "dill", "Failure/Error:")).to.equal(false));

  it("is not confused with a compiler's own message, or with a list of places", () =>
    expect([crash("src/jar.sql"), crash("/app/cli.js", "")].filter((text) => !finds(report(text, {}), "dill"))).to.eql(
      [],
    ));
});

describe("a runner's code frame", () => {
  const ofTests = (text: string): Text => ({ ...report(text, {}), hasCodeFrames: true });

  for (const [runner, text] of Object.entries({
    Jest: '      9 | say("dill")\n    > 10 | go()\n         | ^\n',
    Vitest: ' ❯ a.test.js:2:1\n      1| go()\n       | ^\n      2| say("dill")\n',
    "Jest in colour": '\x1b[31m>\x1b[39m 1 |\x1b[39m say("dill")\n',
  })) {
    it(`does not count in the report of ${runner}, but does in other output`, () =>
      expect([ofTests(text), report(text, {})].map((subject) => finds(subject, "dill"))).to.eql([false, true]));
  }

  it("is not confused with a table", () => expect(finds(ofTests(" 1 | dill\n 2 | salt\n"), "dill")).to.equal(true));
});

describe("a count", () => {
  const text = [
    "a jar\n  waits (PENDING: skipped for now)\nupload skipped\n",
    "Pending: (Failures listed here are expected)\n\n  1) a jar waits\n     # later\n",
    "Failures:\n\n  1) a jar fails\n     broken\n",
    "An error occurred while loading ./b.ts.\nCannot find 'b', which is broken\n",
    "Finished in 1 second\nbroken\n3 examples, 1 failure, 1 pending, 1 error occurred outside of examples\n",
  ].join("\n");

  for (const [rows, isFound] of [
    [["3 examples"], false],
    [["1 failure"], false],
    [["broken\n3 examples, 1 failure"], false],
    [["3 examples, 1 failure, 1 pending"], false],
    [["3 examples, 1 failure", "1 error occurred"], false],
    [["3 examples, 1 failure", "1 pending", "broken"], false],
    [["3 examples, 1 failure", "1 pending", "1 error occurred"], true],
    [["3 examples, 1 failure", "later", "Cannot find 'b'"], true],
    [["3 examples, 1 failure, 1 pending, 1 error"], true],
    [["1 pending"], true],
    [["3 examples, 1 failure", "1 error", "waits (PENDING: skipped for now)"], true],
    [["3 examples, 1 failure", "1 pending", "An error occurred while loading"], true],
    [["3 examples, 1 failure", "1 error", "skipped"], false],
    [["3 examples, 1 failure", "1 error", "a jar"], false],
    [["3 examples, 1 failure", "1 error", "Pending:"], false],
    [["3 examples, 1 failure", "1 error", "11 pending"], false],
    [["3 examples, 1 failure", "1 pending", "2 errors"], false],
  ] as const) {
    it(`is ${isFound ? "" : "not "}found with the rows ${JSON.stringify(rows)}`, () =>
      expect(finds(report(text, {}), ...rows)).to.equal(isFound));
  }

  it("hides nothing in a regular expression either", () =>
    expect([/3 examples/, /^\d+ examples/m].map((each) => matches(report(text, {}), each))).to.eql([false, true]));

  it("hides nothing with numbers of any length", () => {
    const isFound = (summary: string) => finds(report(summary, {}), summary.split(",")[0]);
    const endings = ["10 pending", "10 errors occurred outside of examples", "1 error occurred outside of examples"];
    const summaries = endings.flatMap((end) => [`20 examples, 10 failures, ${end}`, `1 example, 1 failure, ${end}`]);
    expect(summaries.filter(isFound)).to.eql([]);
  });

  it("is not excused by a row that only has the word in it", () => {
    const hiding = report("1 example, 0 failures, 1 pending", {});
    const rows = ["pending", "1 pending", "is pending", "pending changes", "depending"];
    expect(rows.filter((row) => finds(hiding, "1 example", row))).to.eql(["1 pending"]);
    const failing = report("1 example, 0 failures, 2 errors occurred outside of examples", {});
    expect(["2 errors", "no errors"].filter((row) => finds(failing, "1 example", row))).to.eql(["2 errors"]);
  });

  it("is judged by its own line, and only in a summary", () => {
    expect(finds(report("1 pending\n3 examples, 0 failures, 1 pending", {}), "1 pending\n3 examples")).to.equal(false);
    expect(finds(report("3 examples, 0 failures, seed 1\n1 pending", {}), "3 examples")).to.equal(true);
    expect(finds(report("found 3 examples, 1 pending", {}), "3 examples")).to.equal(true);
  });

  it("is not excused by any other row in another runner's report", () =>
    fails(
      `${printing("a\n1 example, 0 failures, 1 pending")}Then the output should contain all of these:${table("a", "1 example")}`,
      "would hide",
    ));

  const count = 'Then the output should contain "1 example, 0 failures"';
  const pending = printing("1 example, 0 failures, 1 pending");

  it("may leave the rest to a check next to it", () =>
    passes(`${pending}${count}\nAnd the output should contain "1 pending"`));

  it("may not leave it to a check of another command, or to a row that need not be there", async () => {
    await fails(
      `${printing("1 pending\n")}Then the output should contain "1 pending"\n${pending}${count}`,
      "would hide",
    );
    await fails(`${pending}${count} or "9 pending"`, "would hide");
  });
});
