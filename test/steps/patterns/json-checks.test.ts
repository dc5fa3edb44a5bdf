import fc from "fast-check";
import { jsonDifference } from "../../../src/steps/patterns/json-difference";
import { jsonMismatch } from "../../../src/workspace/json-pattern";
import { docString, fails, passes } from "../support";

const comparing = (actual: string, pattern: string, how = "") =>
  `Given a file named "a.json" with:${docString(actual)}Then the file "a.json" should be JSON${how}:${docString(pattern)}`;

describe("should be JSON", () => {
  for (const [actual, pattern, how] of [
    ["null", '"[..]"'],
    ["7", "7.0", " including"],
    ['"a\\nb"', '"a[..]"'],
    ['{"a": null, "b": [{}]}', '{"b": "[..]", "a": "[..]"}'],
    ['{"a": {"b": 1}}', '{"a": {}}', " including"],
    ['[{"a": 1, "b": 2}]', '[{"a": 1}]', " including"],
    ["1e21", "1000000000000000000000"],
  ]) {
    it(`takes ${actual} for ${pattern}${how ?? ""}`, () => passes(comparing(actual, pattern, how)));
  }

  for (const [actual, pattern, how, message] of [
    ["{}", '{"a": "[..]"}', "", "to be the given JSON"],
    ['{"b": 1}', '{"a": "[..]"}', " including", "to include the given JSON"],
    ["{}", '{"constructor": "[..]"}', " including", "to include the given JSON"],
    ['{"a": "xy"}', '{"a": {"length": 2}}', " including", "to include the given JSON"],
    ['{"a": []}', '{"a": {}}', " including", "to include the given JSON"],
    ['{"a": 1, "b": 2}', '{"a": 1}', "", "to be the given JSON"],
    ['{"a": [{"id": 71}]}', '{"a": [{"id": "7[..]"}]}', "", "a[0].id"],
    ["[1, 2]", "[1]", " including", "to include the given JSON"],
    ["[1, 2]", "[2, 1]", " including", "to include the given JSON"],
    ['"abc"', '"b"', " including", "to include the given JSON"],
    ["9007199254740993", "9007199254740992", "", "9007199254740993"],
    ["", "1", "", "it is empty"],
    ["{}", "{a: 1}", "", "The doc string is not JSON: it has unexpected text at line 1, column 2"],
    ["{}", "{}", " including", "would check nothing"],
  ]) {
    it(`does not take ${actual} for ${pattern}${how}`, () => fails(comparing(actual, pattern, how), message));
  }

  it("leaves JSON's escapes to JSON under arubaEscapes", () =>
    passes(comparing('"a\\n\\"b"', '"a\\n\\"b"'), { settings: { arubaEscapes: true } }));

  it("takes [ROOT], and a variable as plain text or as a number", async () => {
    const printing = (json: string) =>
      'When I run `echo 12 [..]`\nAnd I remember /(\\d+)/ from the output as "N"\nAnd I remember / (.*)\\n/ from the output as "T"\n' +
      `And I run the following script:${docString(`echo '${json}' | sed "s|PWD|$PWD|"`)}` +
      `Then the stdout from the last command should be JSON:${docString('[${N}, "${T}", "[ROOT]/a"]')}`;
    await passes(printing('[12, "[..]", "PWD/a"]'));
    await fails(printing('[12, "other", "PWD/a"]'), "to be the given JSON");
  });
});

describe("the explanation of a JSON check", () => {
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(null, 0, 1, "a", "ab", "a[..]", "[..]"),
      fc.array(tie("json"), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom("a", "length"), tie("json"), { noNullPrototype: true }),
    ),
  }));

  it("finds a difference exactly when the check does", () => {
    const property = fc.property(json, json, fc.boolean(), (actual, pattern, including) => {
      const [comparison, a, b] = [{ root: "/w", including }, [actual], [pattern]];
      return jsonMismatch(a, b, comparison) === (jsonDifference(a, b, comparison) !== undefined);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
