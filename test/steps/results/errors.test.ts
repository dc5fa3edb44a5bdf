import { expect } from "chai";
import { readFileSync } from "node:fs";
import { wholeLines } from "../../../src/common/result-cells";
import { readJunit } from "../../../src/steps/results/junit";
import { docString, fails, passes, table } from "../support";

const sample = (path: string) => readJunit(readFileSync(`${__dirname}/../fixtures/${path}`, "utf8"));
const classesIn = (path: string) =>
  Object.fromEntries(
    sample(path).examples.map(({ description, errors = [] }) => [
      description.trim(),
      errors.map(({ className }) => className).join(),
    ]),
  );

describe("what another runner's tests threw", () => {
  for (const runner of ["jest", "vitest", "mocha", "node-20", "node-24"]) {
    const path = `thrown/${runner}.xml`;

    it(`tells errors from failed assertions in the report of ${runner}`, () =>
      expect({ own: "", ...classesIn(path) }).to.eql({
        typo: "ReferenceError",
        plain: "Error",
        coded: "TypeError",
        asserts: "",
        matcher: "",
        aggregate: "ReferenceError",
        own: "",
      }));

    it(`has the same whole messages in the report of ${runner}`, () => {
      const [typo, plain, , , matcher] = sample(path).examples.map(({ bareMessage = "" }) => wholeLines(bareMessage));
      expect([typo, plain, matcher]).to.eql([
        ["ReferenceError: nope is not defined"],
        ["Error: lost", "a ten"],
        ["expected: 3", "got: 2"],
      ]);
    });
  }

  it("is known for Python and Java too", () => {
    expect(classesIn("reports/pytest.xml")).to.include({
      "test_jar.Jar test_chain": "ValueError",
      "test_jar.Jar test_colour": "",
    });
    expect(classesIn("reports/surefire.xml")).to.include({ "JarTest cause": "RuntimeException", "JarTest colour": "" });
  });
});

describe("the counts at the end of node:test's report", () => {
  const FAILED = '<testcase name="b" classname="test"><failure/></testcase>';
  const TODO = '<testcase name="b" classname="test"><skipped type="todo"/><failure/></testcase>';
  const suite = (inside = '<testcase name="a" classname="test"/>') => `<testsuite name="s">${inside}</testsuite>`;

  for (const [name, cases, failed, cancelled, isHidden] of [
    ["a parent that throws", suite(), 1, 0, true],
    ["a parent that times out", suite(), 0, 1, true],
    ["a parent beside another failure", suite() + FAILED, 2, 0, true],
    ["a parent beside a failed todo", suite(TODO), 1, 0, true],
    ["parents that fail with their subtest", suite(suite(FAILED)), 3, 0, false],
    ["a test that times out", FAILED, 0, 1, false],
  ] as const) {
    it(`${isHidden ? "show a" : "show no"} hidden failure for ${name}`, () => {
      const counts = `<!-- fail ${failed} -->\n<!-- cancelled ${cancelled} -->`;
      expect(readJunit(`<testsuites>${cases}${counts}</testsuites>`).errors).to.have.length(Number(isHidden));
    });
  }
});

describe("the errors of dillspec's own examples (slow)", () => {
  const ran = (body: string, flags = "") =>
    `Given a file named "a.spec.ts" with:${docString(
      `import assert from "node:assert";\nimport { afterEach, aggregateFailures, beOdd, expect, it } from "dillspec";\n${body}`,
    )}When I run \`dillspec a.spec.ts ${flags}\`\n`;
  const results = (...rows: string[]) => `Then the example results should be:${table(...rows)}`;
  const ODD = "expect(2).to(beOdd());";

  it("are all but failed expectations and assertions, in the results and in both kinds of file", () => {
    const examples = [
      ["text", 'throw "no lid";', "errored"],
      ["misuse", "expect(2).to(beOdd);", "errored"],
      ["class", "throw new (class Spill extends Error {})();", "errored"],
      ["assertion", "assert.equal(1, 2);", "failed"],
      ["gathered", `aggregateFailures(() => { ${ODD} assert.equal(1, 2); });`, "failed"],
      ["nested", `aggregateFailures(() => { ${ODD} aggregateFailures(() => { ${ODD} nope(); }); });`, "errored"],
    ];
    const spec = examples.map(([name, body]) => `it("${name}", () => { ${body} });`).join("\n");
    const rows = ["example | result", ...examples.map(([name, , result]) => `${name} | ${result}`)];
    const inFile = (name: string) => `And the test results in "${name}" should be:${table(...rows)}`;
    return passes(
      ran(spec, "-f json -o r.json -f junit -o r.xml") + results(...rows) + inFile("r.json") + inFile("r.xml"),
    );
  });

  for (const [place, spec] of Object.entries({
    "a hook": `afterEach(() => nope());\nit("a", () => { ${ODD} });`,
    "an aggregation": `it("a", () => aggregateFailures(() => { ${ODD} nope(); }));`,
  })) {
    it(`are not covered by the message of another failure, in ${place}`, () =>
      fails(
        ran(spec) +
          results("example | result | message", "a | failed | to be odd", " | | nope is not defined") +
          results("example | result | message", "a | failed | to be odd"),
        ["crashed with a ReferenceError", "nope is not defined"],
      ));
  }

  it("pair with the rows that own up to them, whatever the order", () =>
    passes(
      ran(`it("a", () => nope());\nit("a", () => { ${ODD} });`) +
        `Then only these examples should fail:${table("example | result", "a | ", "a | errored")}`,
    ));

  it("have an exact message with or without their class, but with no other", () =>
    fails(
      ran('it("a", () => nope());') +
        ["ReferenceError: ", "", "Error: "]
          .map((start) => results("example | result | exact message", `a | failed | ${start}nope is not defined`))
          .join(""),
      "is not exactly its row's",
    ));
});
