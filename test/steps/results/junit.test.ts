import { expect } from "chai";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import type { ExampleResult } from "../../../src/common/formats/results";
import { readJunit } from "../../../src/steps/results/junit";
import { readRspecJson } from "../../../src/steps/results/rspec-json";
import { docString, fails, passes, script, table } from "../support";

describe("other runners' files", () => {
  const sample = (name: string) => readFileSync(`${__dirname}/../fixtures/reports/${name}`, "utf8");
  const outline = ({ examples }: { examples: readonly ExampleResult[] }) =>
    examples.map(({ description, status }) => `${description.trim()}: ${status}`);
  const JAR = [
    "A jar opens: passed",
    "A jar holds dill: failed",
    "A jar has a label: pending",
    "A jar when full spills: failed",
  ];

  for (const [name, expected] of Object.entries({
    "node-test.xml": ["/project/bad.jest.js: failed", ...JAR, "later: pending", "todo fails: pending", "h a: passed"],
    "jest.xml": [...JAR, "later: passed"],
    "mocha-xunit.xml": [...JAR, "h a: passed", 'h "after all" hook for "a": failed'],
    "mocha-junit.xml": JAR.toSpliced(2, 1),
    "vitest.xml": [
      "bad.vt.test.mjs: failed",
      ...JAR.map((line) => line.replace(/(jar|full) /g, "$1 > ")),
      ...["later: pending", "stray: passed"],
    ],
  })) {
    it(`reads ${name}, with messages and no stacks or code`, () => {
      const results = readJunit(sample(name));
      expect(outline(results)).to.eql(expected);
      const messages = results.examples.map(({ message }) => message).join("\n");
      expect(messages).to.contain("brine <everywhere>\nsecond line");
      expect(messages).not.to.match(/:5:12|syntax error here/);
    });
  }

  it("reads the groups of a test as Node 24 writes them", () => {
    const suites =
      '<testsuite name="a"><testsuite name="b"><testcase name="c" classname="a.b"/></testsuite></testsuite>';
    expect(outline(readJunit(`<testsuites>${suites}</testsuites>`))).to.eql(["a b c: passed"]);
  });

  it("reads a damaged file or throws a SyntaxError", () => {
    const damage = fc.tuple(
      fc.nat(3000),
      fc.nat(30),
      fc.constantFrom("", "<", '"', "&", "}", "null", "\0", "</testcase>"),
    );
    const property = fc.property(fc.constantFrom("vitest.xml", "rspec.json"), damage, (name, [at, length, text]) => {
      const damaged = sample(name).slice(0, at) + text + sample(name).slice(at + length);
      try {
        expect((name.endsWith(".xml") ? readJunit : readRspecJson)(damaged).examples).not.to.eql([]);
      } catch (error) {
        expect(error).to.be.instanceOf(SyntaxError);
      }
    });
    fc.assert(property, { seed: 12, numRuns: 300 });
  });

  it("reads RSpec's JSON", () => {
    const results = readRspecJson(sample("rspec.json"));
    expect(outline(results)).to.eql([...JAR.slice(0, 3), "A jar aggregates: failed"]);
    expect(results.examples[2].message).to.equal("no ink");
    expect(results.examples[3].message).to.contain("expected: 4").and.not.contain("r_spec.rb");
  });

  for (const [name, bytes] of Object.entries({
    "UTF-16": Buffer.from(
      '\ufeff<?xml version="1.0" encoding="UTF-8"?>\r\n<testsuite><testcase name="é"/></testsuite>',
      "utf16le",
    ),
    "Latin-1": Buffer.from(
      '<?xml version="1.0" encoding="ISO-8859-1"?><testsuite><testcase name="é"/></testsuite>',
      "latin1",
    ),
  })) {
    it(`reads a file in ${name}`, () =>
      passes(
        script(`echo ${bytes.toString("base64")} | base64 -d > r`) +
          `Then the test results in "r" should be:${table("example | result", "é | passed")}`,
      ));
  }

  const checking = (text: string) =>
    `Given a file named "r" with:${docString(text)}Then the test results in "r" should be:${table("example | result", "a | passed")}`;

  for (const [text, message] of [
    ['<testsuite errors="1"><testcase name="a"/></testsuite>', "counts a failure that none of its test cases has"],
    ['<testsuite><error message="no db"/><testcase name="a"/></testsuite>', "no db"],
    ['<testsuite><testcase name="a"><error/></testcase></testsuite>', '"a" failed'],
    ['<testsuite><testcase name="a" status="notrun"/></testsuite>', '"a" is pending'],
    ['<testsuite><testcase name="a"/>', "to be JUnit XML, but Missing end tag"],
    ["<html/>", "its root is <html>"],
    ["<testsuites/>", "no example ran"],
    ["", "to be JUnit XML"],
    ['{"numPassedTests": 1}', 'lacks the keys "examples" and "summary"'],
    ['{"examples": [{"status": "passed"}], "summary": {}}', "example 1 lacks a full_description"],
    [
      '{"examples": [{"full_description": "a", "status": "passed"}], "messages": ["no db"], "summary": {"errors_outside_of_examples_count": 1}}',
      "no db",
    ],
  ]) {
    it(`fails on ${text.slice(0, 60) || "an empty file"}`, () => fails(checking(text), message));
  }
});
