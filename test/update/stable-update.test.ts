import { expect } from "chai";
import type { ExampleResult } from "../../src/common/formats/results";
import { tableLines } from "../../src/common/gherkin-table";
import type { Text } from "../../src/steps/checks/text";
import type { Expected } from "../../src/steps/language/expected";
import { looksLike } from "../../src/steps/patterns/looks-like";
import { readExpectedResults, type Scope } from "../../src/steps/results/expected-results";
import { pairUp } from "../../src/steps/results/pairing";
import { updatedTable } from "../../src/steps/results/updated-table";
import { updated } from "./support";

const ID = "3fa9b21c-0000-4000-8000-00000000000a";
const GIVEN = `* a file with "2020-01-02" and "${ID}"\n`;

describe("the update of a pattern", () => {
  function update(written: string, actual: string) {
    const subject = { text: actual, rules: {}, placeholders: { root: "/w" } } as Text;
    const stale = looksLike(subject, { expectedDoc: { written } as Expected }).update!()!;
    const { step, said } = updated(`${GIVEN}* it looks like:\n"""\n${written}\n"""\n`, stale);
    return [step.docString?.content, said];
  }

  it("keeps what the scenario spells out, and names each new wildcard", () =>
    expect(update("wait 30s", `wait 60s\n${ID} on 2020-01-02\ntook 12 ms`)).to.eql([
      `wait 60s\n${ID} on 2020-01-02\ntook [..] ms`,
      'the doc string, now of 3 lines; added [..] for a duration, "12 ms"',
    ]));

  it("is not made if it would check less", () => {
    expect(update("a", "09:41:07")).to.eql(["a", "the new pattern would have only wildcards"]);
    expect(update("a\n...\nb\n...", "a\nc")[1]).to.contain("would check less");
  });
});

describe("the update of a results table", () => {
  function update(table: string[], examples: ExampleResult[], scope: Scope = "all") {
    const rows = table.map((row) => row.split("|"));
    const cells = rows.map((texts, row) =>
      texts.map((text, column) => ({ text, written: text, cell: { row, column } }) as Expected),
    );
    const expected = readExpectedResults(cells, scope);
    const stale = updatedTable(expected, pairUp(expected, examples));
    const { step, said } = updated(`${GIVEN}* results:\n${tableLines(rows).join("\n")}\n`, stale);
    return {
      rows: step.dataTable?.rows.map((row) => row.cells.map(({ value }) => value).join("|")),
      said: said.split("\n")[0],
    };
  }
  const failed = (description: string, message: string): ExampleResult => ({ description, status: "failed", message });

  it("adds the message column for a new failure, and only for that", () => {
    const examples = [failed("a", "lid stuck"), failed("b", "empty")];
    expect(update(["example|result", "a|passed", "b|failed"], examples).rows).to.eql([
      "example|result|message",
      "a|failed|lid stuck",
      "b|failed|",
    ]);
    expect(update(["example", "b"], examples, "failures").rows).to.eql(["example|message", "b|", "a|lid stuck"]);
    expect(update(["example|result", "c|passed", "b|failed"], examples.slice(1)).rows).to.eql([
      "example|result",
      "b|failed",
    ]);
  });

  it("keeps a date and an id of the scenario whole", () => {
    const message = `job ${ID} was due 2020-01-02T00:00:00.000Z`;
    expect(update(["example|result", "a|passed"], [failed("a", message)])).to.eql({
      rows: ["example|result|message", `a|failed|${message}`],
      said: "the table, now of 1 row",
    });
  });

  it("keeps a duration that a message spelt out", () =>
    expect(
      update(["example|result|message", "a|failed|gave up after 30s"], [failed("a", "gave up after 60s")]).rows,
    ).to.eql(["example|result|message", "a|failed|gave up after 60s"]));

  it("names all that it leaves out", () => {
    const examples = [failed("at 09:41:07 it opens", "took 12 ms too long\ntwo\nthree\nfour\nfive")];
    expect(update(["example|result|message"], examples)).to.eql({
      rows: ["example|result|message", "it opens|failed|took", "||too long", "||two", "||three"],
      said:
        'the table, now of 4 rows; left out a time, "09:41:07"; left out a duration, "12 ms"; ' +
        'left out the last 2 lines of the message of "it opens"',
    });
  });

  const threw = (className: string, text: string): ExampleResult => {
    const message = `${className}: ${text}`;
    return { ...failed("a", message), errors: [{ className, message }] };
  };

  for (const [column, old, example] of [
    ["message", "expected undefined to be a function", threw("TypeError", "undefined is not a function")],
    ["message", "", threw("ReferenceError", "x is not defined")],
    ["message", "expected 2 to be odd", threw("Error", "ENOENT")],
    ["exact message", "expected 2 to be odd", threw("SyntaxError", "expected 2 to be odd!")],
  ] as const) {
    it(`does not turn the ${column} "${old}" into ${example.message}`, () =>
      expect(update([`example|result|${column}`, `a|failed|${old}`], [example])).to.eql({
        rows: [`example|result|${column}`, `a|failed|${old}`],
        said: `"a" now throws ${example.message}, and an update does not turn a failure into a crash`,
      }));
  }

  it("follows a crash that the row owned up to, and writes a new one as errored", () => {
    const rowAfter = (row: string) => update(["example|result|message", row], [threw("TypeError", "no lid")]).rows?.[1];
    expect(["a|failed|TypeError: stuck", "a|errored|stuck", "a|passed|"].map(rowAfter)).to.eql([
      "a|failed|TypeError: no lid",
      "a|errored|TypeError: no lid",
      "a|errored|TypeError: no lid",
    ]);
  });

  it("writes an exact message whole, and keeps each row to its own column", () => {
    const examples = [failed("a", "one\n\n  two\nthree\nfour"), failed("b", "the lid is quite stuck")];
    const header = "example|result|message|exact message";
    expect(update([header, "a|failed||one", "b|failed|the lid is stuck|"], examples).rows).to.eql([
      header,
      ...["a|failed||one", "|||two", "|||three", "|||four"],
      "b|failed|the lid is quite stuck|",
    ]);
  });

  it("is not made if an exact message would not hold again", () => {
    const said = (message: string) =>
      update(["example|result|exact message", "a|failed|x"], [failed("a", message)]).said;
    expect(said("lost at 09:41:07")).to.contain('The column "message" takes a part');
    expect(said("a bell \x07")).to.equal('no cell can hold the exact message of "a"');
  });

  it("is not made if a failure would be left with no message", () => {
    const { rows, said } = update(["example|result", "a|passed"], [failed("a", "09:41:07")]);
    expect(rows).to.eql(["example|result", "a|passed"]);
    expect(said).to.contain("holds a time, 09:41:07");
  });
});
