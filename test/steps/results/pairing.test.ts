import { expect } from "chai";
import fc from "fast-check";
import type { ExampleResult } from "../../../src/common/formats/results";
import type { StaleTable } from "../../../src/common/formats/update";
import type { Expected } from "../../../src/steps/language/expected";
import { readExpectedResults } from "../../../src/steps/results/expected-results";
import { agrees, pairUp } from "../../../src/steps/results/pairing";
import { updatedTable } from "../../../src/steps/results/updated-table";

const HEADER = ["example", "result", "message"];
const expectedOf = (rows: readonly (readonly string[])[]) =>
  readExpectedResults(
    rows.map((cells, row) =>
      cells.map((text, column) => ({ text, written: text, place: "cell", cell: { row, column } }) as Expected),
    ),
    "all",
  );

describe("pairing rows with examples", () => {
  const name = fc
    .array(fc.constantFrom("a", "b", "ab"), { minLength: 1, maxLength: 2 })
    .map((words) => words.join(" "));
  const example = fc.record({
    description: name,
    status: fc.constantFrom("failed", "failed", "pending"),
    message: fc.constantFrom("x", "y", "x\ny"),
  }) as fc.Arbitrary<ExampleResult>;
  /** Rows that are mostly true of the examples, in another order. */
  const cases = fc.array(example, { minLength: 1, maxLength: 4 }).chain((examples) => {
    const rows = examples.map(({ description, status, message }) =>
      fc.tuple(
        fc.constantFrom(description, description.split(" ").at(-1)!, description.at(-1)!),
        fc.constantFrom(status, status, "failed"),
        fc.constantFrom("", message[0], "y"),
      ),
    );
    return fc.tuple(fc.constant(examples), fc.tuple(...rows.toReversed()));
  });

  /** Tries every order. */
  function canPair(examples: ExampleResult[], [row, ...others]: string[][]): boolean {
    if (!row) return true;
    return examples.some(
      ({ description, status, message }, index) =>
        ` ${description}`.endsWith(` ${row[0]}`) &&
        status === row[1] &&
        message.includes(row[2]) &&
        canPair(examples.toSpliced(index, 1), others),
    );
  }

  it("succeeds exactly if some order does, and the updated table always does", () => {
    let paired = 0;
    const property = fc.property(cases, ([examples, rows]) => {
      const expected = expectedOf([HEADER, ...rows]);
      const pairs = pairUp(expected, examples);
      expect(pairs.every(agrees)).to.equal(canPair(examples, rows));
      if (pairs.every(agrees)) paired++;
      const updated = expectedOf((updatedTable(expected, pairs) as StaleTable).rows.map(({ cells }) => cells));
      expect(pairUp(updated, examples).every(agrees)).to.equal(true);
    });
    fc.assert(property, { seed: 12, numRuns: 1500 });
    expect(paired).to.be.within(300, 1200);
  });

  for (const [rows, message] of [
    [[["a", "passed"]], "must name its columns: example, result"],
    [[["example", "result", "mesage"]], 'It has: "example", "result", "mesage"'],
    [[["example", "result", "result"]], "must name its columns"],
    [[HEADER, ["a", "ok", ""]], 'must be passed, failed, errored or pending, not "ok"'],
    [[HEADER, ["a", "", ""]], 'must be passed, failed, errored or pending, not ""'],
    [[HEADER, ["", "", "boom"]], "Row 2 of the table has a message, but no example"],
    [[HEADER, ["a", "passed", ""], ["", "failed", ""]], "Row 3 of the table has a result, but no example"],
  ] as const) {
    it(`refuses a table: ${message}`, () => expect(() => expectedOf(rows)).to.throw(message));
  }
});
