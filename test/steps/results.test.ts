import { expect } from "chai";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { MATCHES_MEDIA_TYPE } from "../../src/common/formats/matches";
import type { ExampleResult } from "../../src/common/formats/results";
import type { Expected } from "../../src/steps/language/expected";
import { readExpectedResults } from "../../src/steps/results/expected-results";
import { readJunit } from "../../src/steps/results/junit";
import { agrees, pairUp } from "../../src/steps/results/pairing";
import { readRspecJson } from "../../src/steps/results/rspec-json";
import { trueTable } from "../../src/steps/results/true-table";
import { docString, fails, passes, play, printing, script, table } from "./support";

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

  it("succeeds exactly if some order does, and the true table always does", () => {
    let paired = 0;
    const property = fc.property(cases, ([examples, rows]) => {
      const expected = expectedOf([HEADER, ...rows]);
      const pairs = pairUp(expected, examples);
      expect(pairs.every(agrees)).to.equal(canPair(examples, rows));
      if (pairs.every(agrees)) paired++;
      const mended = expectedOf(trueTable(expected, pairs).map(({ cells }) => cells));
      expect(pairUp(mended, examples).every(agrees)).to.equal(true);
    });
    fc.assert(property, { seed: 12, numRuns: 1500 });
    expect(paired).to.be.within(300, 1200);
  });

  for (const [rows, message] of [
    [[["a", "passed"]], "must name its columns: example, result"],
    [[["example", "result", "mesage"]], 'It has: "example", "result", "mesage"'],
    [[["example", "result", "result"]], "must name its columns"],
    [[HEADER, ["a", "ok", ""]], 'must be passed, failed or pending, not "ok"'],
    [[HEADER, ["a", "", ""]], 'must be passed, failed or pending, not ""'],
    [[HEADER, ["", "", "boom"]], "Row 2 of the table has a message, but no example"],
    [[HEADER, ["a", "passed", ""], ["", "failed", ""]], "Row 3 of the table has a result, but no example"],
  ] as const) {
    it(`refuses a table: ${message}`, () => expect(() => expectedOf(rows)).to.throw(message));
  }
});

describe("the results of the last dillspec command (slow)", () => {
  const SPEC = `Given a file named "a.spec.ts" with:${docString('import { it } from "dillspec";\nit("works", () => {});')}`;
  const RAN = `${SPEC}When I run \`dillspec a.spec.ts -f json\`\n`;
  const WORKS = table("example | result", "works | passed");
  const CHECK = `Then the example results should be:${WORKS}`;

  it("outlast another command, and do not wait for a server", () =>
    passes(`When I run \`sleep 60\` in the background\n${RAN}And I run \`ls\`\n${CHECK}`));

  for (const [name, later] of Object.entries({
    "a wrong call": "When I run `dillspec --no-such-flag`\n",
    "one that runs no specs": "When I run `dillspec --version`\n",
    "a failure that may have been on its way to the runner": "When I run `false`\n",
    "a crash that a script hides": script("dillspec a.spec.ts\ndillspec --no-such-flag || true"),
  })) {
    it(`are not those from before ${name}`, () => fails(RAN + later + CHECK, "and reported none"));
  }

  it("are missing if there was none", () =>
    fails(printing("1 example, 0 failures") + CHECK, "no command has run dillspec"));

  it("do not pass when nothing ran", () =>
    fails(
      `${SPEC}When I run \`dillspec a.spec.ts -e absent\`\nThen only these examples should fail:${table("example")}`,
      "no example ran",
    ));

  it("of a dry run are no pass in a file or a summary either", async () => {
    const dry = `${SPEC}When I run \`dillspec a.spec.ts --dry-run -f progress -f junit -o r.xml\`\n`;
    await fails(`${dry}Then the test results in "r.xml" should be:${WORKS}`, "was a dry run");
    await fails(`${dry}Then the examples should all pass`, "was a dry run");
  });

  it("of a dry run are counted only if the command line shows that it is one", async () => {
    const count = "Then there should be 1 example, 0 failures";
    await passes(`${SPEC}When I run \`dillspec a.spec.ts --dry-run\`\n${count}`);
    const hidden = `${SPEC}And a file named ".dillspec" with "--dry-run"\nWhen I run \`dillspec a.spec.ts\`\n`;
    await fails(hidden + count, "was a dry run");
  });

  it("of another runner's dry run are no pass when a package's script asked for it", async () => {
    const npmTest = (line: string) => `${printing(`> ${line}\n\n  1 passing (1ms)\n`)}Then the tests should all pass`;
    await fails(npmTest("mocha --dry-run"), "was a dry run");
    await passes(npmTest("mocha"));
  });

  it("are not read from a file that a later run failed to write", () =>
    fails(
      `${SPEC}When I run \`dillspec a.spec.ts -f junit -o r.xml\`\n${script("sleep 0.05")}` +
        `And I run \`dillspec --no-such-flag -o r.xml\`\nThen the test results in "r.xml" should be:${WORKS}`,
      'The file "r.xml" is older than',
    ));

  it("are no pass in a file whose runner failed for a reason that it left out", () =>
    fails(
      `${SPEC}${script("dillspec a.spec.ts -f junit -o r.xml; exit 1")}Then the test results in "r.xml" should be:${WORKS}`,
      "ended with exit status 1, though its report holds no failure",
    ));

  it("hold no code in any of the runner's formats, and are placed in the report", async () => {
    const code = [
      'import { aggregateFailures, eq, expect, it } from "dillspec";',
      'it("breaks", () => aggregateFailures(() => {',
      '  expect(1).to(eq(2), "too sour"); // only code',
      "  expect(1).to( // only code",
      "    eq(3), // only code",
      "  );",
      "}));",
    ].join("\n");
    const ran = `Given a file named "a.spec.ts" with:${docString(code)}When I run \`dillspec -f progress -f junit -o r.xml -f json -o r.json a.spec.ts\`\n`;
    const checks = ["the example results", 'the test results in "r.xml"', 'the test results in "r.json"'].map(
      (what) => (message: string) =>
        `Then ${what} should be:${table(HEADER.join(" | "), `breaks | failed | ${message}`)}`,
    );
    const { failures, attachments } = await play(ran + checks.map((check) => check("too sour")).join(""));
    expect(failures).to.eql([]);
    const matches = JSON.parse(attachments.find(({ mediaType }) => mediaType === MATCHES_MEDIA_TYPE)!.body);
    const [{ start, end }] = matches.at(-1).spans;
    expect(attachments[0].body.replace(/^.*\n/, "").slice(start, end + 1)).to.equal("too sour\n");
    for (const check of checks) await fails(ran + check("only code"), "lacks: only code");
  });
});

describe("other runners' files", () => {
  const sample = (name: string) => readFileSync(`${__dirname}/fixtures/reports/${name}`, "utf8");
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
