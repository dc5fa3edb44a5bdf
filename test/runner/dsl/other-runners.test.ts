import { expect } from "chai";
import { otherRunnerHint } from "../../../src/runner/dsl/other-runners";
import { HEAD, project } from "../support";

const CASES: [source: string, hint: string][] = [
  ['import { test } from "dillspec"; test("a", () => {});', "dillspec has no test. Write it(…)"],
  ['const { test } = require("dillspec"); test("a", () => {});', "dillspec has no test."],
  ['const { test } = require("dillspec"); test.each([1]);', "dillspec has no each. Declare them in a loop"],
  ['test("a", () => {});', "dillspec has no test."],
  ['xit("a", () => {});', "Write it.skip(…)"],
  ["before(() => {});", "Write beforeAll(…)"],
  ["vi.fn();", 'Use mock from "node:test"'],
  ['describe("a", () => {});', 'Import describe from "dillspec"'],
  [`${HEAD}it.each([1])("a", () => {});`, "dillspec has no it.each. Declare them in a loop"],
  [`${HEAD}it.skip.each\`a\`("a", () => {});`, "dillspec has no it.skip.each."],
  [`${HEAD}describe.each([1])("a", () => {});`, "dillspec has no describe.each."],
  [`${HEAD}it.todo("a");`, "An example with no body is listed as pending"],
  [`${HEAD}it.fails("a", () => {});`, "Call pending("],
  [`${HEAD}it.skipIf(true)("a", () => {});`, "Call skip("],
];

describe("a spec that was written for another runner", () => {
  for (const loader of ["dillspec", "node"]) {
    it(`fails with what to write instead, under --loader ${loader}`, () => {
      const files = CASES.map(([source], index) => [
        `${index + 10}.spec.${source.includes("require") ? "cjs" : "mjs"}`,
        source,
      ]);
      const { messages, status } = project(Object.fromEntries(files)).json(["--loader", loader]);
      CASES.forEach(([, hint], index) => expect(messages[index]).to.include(hint));
      expect(status).to.equal(1);
    });
  }

  it("is not suspected for a method of the user's own", () => {
    for (const message of [
      "model.fit is not a function",
      "pattern.test is not a function",
      "kit.each is not a function",
    ])
      expect(otherRunnerHint(message)).to.equal(undefined);
  });
});
