import { expect } from "chai";
import { summariesIn } from "../../../src/steps/checks/summaries";
import { fails, passes, printing } from "../support";

const node = (mark: string, counts: string) =>
  counts
    .split(", ")
    .map((line) => `${mark} ${line}\n`)
    .join("") + `${mark} duration_ms 151.06\n`;

describe("the summary of tests", () => {
  for (const [tool, text, expected] of [
    ["node:test's TAP", node("#", "tests 6, suites 2, pass 1, fail 1, cancelled 1, skipped 1, todo 2"), [6, 2, 0, 3]],
    ["node:test with an empty file", `# Subtest: /a.js\nok 1 - /a.js\n${node("#", "tests 1, pass 1")}`, [0, 0, 0, 0]],
    [
      "node:test with a broken file",
      `✖ a.js (3.1ms)\n✔ adds (1ms)\n${node("ℹ", "tests 2, pass 1, fail 1")}`,
      [1, 0, 1, 0],
    ],
    [
      "node:test with a suite named as a file",
      `▶ a.js\n  ✔ b (1ms)\n✔ a.js (2ms)\n${node("ℹ", "tests 1, pass 1")}`,
      [1, 0, 0, 0],
    ],
    [
      "node:test with a space in an empty file's path",
      `✔ my tests/a.js (2ms)\n${node("ℹ", "tests 1, pass 1")}`,
      [0, 0, 0, 0],
    ],
    ["node:test with a test that names a file", `✔ loads a.js (2ms)\n${node("ℹ", "tests 1, pass 1")}`, [1, 0, 0, 0]],
    ["Mocha", "\n  2 passing (7ms)\n  1 pending\n  3 failing\n\n  1) A jar", [6, 3, 0, 1]],
    [
      "Jest",
      "FAIL ./bad.js\n  ● Test suite failed to run\n\nTest Suites: 2 failed, 2 total\nTests:       2 failed, 1 skipped, 1 todo, 1 passed, 5 total\n",
      [5, 2, 1, 2],
    ],
    [
      "Vitest",
      "⎯⎯ Failed Suites 1 ⎯⎯\n Test Files  2 failed (2)\n      Tests  2 failed | 2 passed | 1 skipped | 1 todo (6)\n     Errors  1 error\n",
      [6, 2, 2, 2],
    ],
    [
      "Jest, which repeats the files that did not load",
      `${["a.js", "b.js", "a.js"].map((file) => ` FAIL  ./${file} (5.1 s)\n  ● Test suite failed to run\n`).join("")}Test Suites: 2 failed, 2 total\nTests:       0 total\n`,
      [0, 0, 2, 0],
    ],
    [
      "node:test with an empty file that a suite's name starts with",
      `▶ a.js works\n✔ a.js (2ms)\n${node("ℹ", "tests 1, pass 1")}`,
      [0, 0, 0, 0],
    ],
    [
      "node:test after an earlier run",
      `✖ a.js (3ms)\n${node("ℹ", "tests 1, fail 1")}✖ adds (1ms)\n${node("ℹ", "tests 2, pass 1, fail 1")}`,
      [2, 1, 0, 0],
    ],
    ["Vitest with no tests", " Test Files  1 passed (1)\n      Tests  no tests\n", [0, 0, 0, 0]],
  ] as const) {
    it(`is read from ${tool}`, () => {
      const [{ total, failed, errors, pending }] = summariesIn(text, "test", (name) => name === "my tests/a.js");
      expect([total, failed, errors, pending]).to.eql(expected);
    });
  }

  it("does not pass when an earlier tool's failed", () =>
    fails(
      `${printing(`  1 passing (1ms)\n  1 failing\n${node("#", "tests 1, pass 1")}`)}Then the tests should all pass`,
      'is "1 passing (1ms), 1 failing", then "tests 1, pass 1"',
    ));
});

describe("a summary", () => {
  for (const [framework, text, expected] of [
    ["example", "30 examples, 12 failures, 10 pending", [30, 12, 10]],
    ["feature", "30 scenarios (12 failed, 10 skipped, 8 passed)", [30, 12, 10]],
    ["test", "30 runs, 40 assertions, 12 failures, 11 errors, 10 skips", [30, 12, 10]],
    ["test", "  11 passing (17ms)\n  10 pending\n  12 failing", [33, 12, 10]],
    ["test", "# tests 30\n# pass 11\n# skipped 10\n# fail 12", [30, 12, 10]],
    ["test", "Test Suites: 1 total\nTests: 12 failed, 10 skipped, 11 passed, 33 total", [33, 12, 10]],
    ["test", " Test Files  1 failed (1)\n   Tests  12 failed | 11 passed | 10 skipped (33)", [33, 12, 10]],
  ] as const) {
    it(`is read whole, and not from the middle of a line: ${text.replaceAll("\n", ", ")}`, () => {
      const [{ total, failures, pending }] = summariesIn(text, framework, () => false);
      expect([total, failures, pending]).to.eql(expected);
      expect(summariesIn(`expected: ${text}`, framework, () => false)).to.eql([]);
    });
  }
});

describe("Cucumber's summary", () => {
  for (const status of ["ambiguous", "undefined", "pending", "failed"]) {
    it(`does not pass with a scenario that is ${status}, whatever the exit status`, () =>
      fails(`${printing(`2 scenarios (1 ${status}, 1 passed)`)}Then the features should pass`, "but the summary is"));
  }
});

for (const [tags, spell] of [
  ["@keep-line-endings", (line: string) => `${line}\r\n`],
  ["@keep-ansi-escape-sequences", (line: string) => `\x1b[31m${line}\x1b[0m\n`],
] as const) {
  describe(`a summary under ${tags}`, () => {
    const check = (...lines: string[]) => `${printing(lines.map(spell).join(""))}Then the tests should all pass`;

    it("is found", () => passes(check("  1 passing (1ms)"), { tags }));
    it("is read to its last line", () => fails(check("  1 passing (1ms)", "  1 failing"), "1 failing", { tags }));
  });
}
