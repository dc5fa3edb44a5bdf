import { expect } from "chai";
import fc from "fast-check";
import { unquote, writtenAs } from "../../../src/common/escapes";
import { docString, fails, passes, play, printing, script, table } from "../support";

const allOf = (...rows: string[]) => `Then the output should contain all of these:${table(...rows)}`;

/** Each row is what a command prints, a check, and a part of the check's message if it must fail. */
function cases(rows: [printed: string, check: string, message?: string][], status = 0) {
  for (const [printed, check, message] of rows) {
    const steps = `${printing(printed, status)}Then ${check}`;
    it(`${message ? "fails" : "passes"}: ${JSON.stringify(check)} on ${JSON.stringify(printed)}`, () =>
      message ? fails(steps, message) : passes(steps));
  }
}

describe("checks", () => {
  describe("of numbers", () =>
    cases([
      ["10 failures", 'the output should contain "0 failures"', "part of a longer number"],
      ["1.5 seconds", 'the output should contain "5 seconds"', "part of a longer number"],
      ["x.spec.ts:95", 'the output should contain "x.spec.ts:9"', "part of a longer number"],
      ["10 failures, then 0 failures", 'the output should contain "0 failures"'],
      ["10 failures", 'the output should not contain "0 failures"'],
      ["HTTP 500", 'the output should not contain "HTTP 5"', "found on line 1"],
      ["HTTP 500", `the output should not contain any of these:${table("HTTP 5")}`, "found: HTTP 5"],
      ["abc123", 'the output should contain "bc12"', "part of a longer number"],
    ]));

  describe("of tables", () =>
    cases([
      ["b", `the output should contain all of these:${table("a", "b")}`, "missing: a"],
      ["a", `the output should contain all of these:${table("a | b")}`, "missing: b"],
      ["a", `the output should not contain all of these lines:${table("a", "b")}`, "found: a"],
      ["a", `the output should contain these in order:${table("a", "a")}`, "out of order: a"],
      ["a", `the output should contain all of these:${table("", "")}`, "only blank cells"],
      ["a", `the output should contain all of these:${docString("a")}`, "needs a table"],
      ["a", `the output should contain:${table("a")}`, "needs a doc string"],
      ["a", "the output should contain:", "needs a doc string"],
    ]));

  it("names a step that has a doc string or a table too many", async () => {
    for (const [kind, block] of [
      ["doc string", docString("a")],
      ["table", table("a")],
    ]) {
      const { failures } = await play(`When I run \`true\`\nThen it should pass${block}`);
      expect(failures).to.eql([
        { step: -1, message: `This step takes no ${kind}, but has one under it: it should pass` },
      ]);
    }
  });

  describe("of text", () =>
    cases([
      ["a", 'the output should contain ""', "would check nothing"],
      ["a", 'the output should contain "b" or ""', "would check nothing"],
      ["a", "the output should match //", "would check nothing"],
      ["a\n\n", 'the output should contain exactly "a"', "+"],
      ["a \n", 'the output should contain exactly "a"', "differs only in spacing"],
      ["a", 'the output should contain exactly ""', "to be empty"],
      ["a", 'the output should not contain exactly "a\\n"', "not to be exactly"],
      ["a\n", 'the output should not contain exactly "a"', "not to be exactly"],
      ["\n", "the output should not contain anything", "to be empty"],
      ["a\u200bb", 'the output should contain "ab"', "invisible characters"],
      ["cafe\u0301", 'the output should contain "caf\u00e9"', "Unicode normalization"],
      ["a\\nb", `the output should contain exactly:${docString("a\\nb")}`],
      ["a\\nb", `the output should contain:${docString("a\nb")}`, "only in escaping"],
      ["a\\nb", `the output should contain all of these:${table("a\\nb")}`, "write it as a\\\\nb"],
      ["a\\nb", `the output should contain all of these:${table("a\\\\nb")}`],
      ["a", 'the output from "ls" should not contain "b"', "No command `ls` has run"],
    ]));

  describe("of regular expressions", () =>
    cases([
      ["a\nb\n", "the output should match /\\Aa.b\\Z/"],
      ["a\nb\n", "the output should match /\\Ab/", "to match"],
      ["A7", "the output should match /^[[:upper:]]\\h\\z/"],
      ["é", "the output should match /^\\p{L}$/"],
      ["a", "the output should not match /\\Rb/", "have no \\R"],
      ["a", "the output should not match /(/", "Invalid regular expression"],
    ]));

  describe("of a passing run's summary", () =>
    cases([
      ["10 examples, 10 failures", "the examples should all pass", "10 failures"],
      ["2 examples, 0 failures, 2 pending", "the examples should all pass", "at least one run"],
      ["2 examples, 0 failures, 1 pending", "the examples should all pass"],
      ["1 example, 0 failures, 1 error occurred outside of examples", "the specs should pass", "1 error"],
      ["1 example, 1 failure\n1 example, 0 failures", "the specs should pass", "1 failure"],
      ["2 scenarios (1 undefined, 1 passed)", "the features should all pass", "1 undefined"],
      ["3 scenarios (1 undefined, 1 pending, 1 passed)", "the features should all pass", "but the summary"],
      ["3 scenarios (1 failed, 1 undefined, 1 passed)", "the features should all pass", "but the summary"],
      ["1 example, 0 failures\n0 examples, 0 failures", "the specs should pass", "at least one run"],
      ["1 example, 0 failures\n2 examples, 0 failures", "there should be 1 example, 0 failures", "but the summary"],
      ["0 scenarios", "the features should all pass", "at least one run"],
      ["1 example, 0 failures", "the features should all pass", "it has none"],
      ["1 runs, 1 assertions, 0 failures, 0 errors, 0 skips", "the tests should all pass"],
      ["1 example, 1 failure", "the example should fail", "its exit status was 0"],
      ["1 example, 0 failures", "the example should not fail", "is unclear"],
    ]));

  describe("of a failing run's summary", () =>
    cases(
      [
        ["0 examples, 0 failures, 1 error occurred outside of examples", "the specs should fail", "to fail"],
        ["0 examples, 0 failures, 1 error occurred outside of examples", "the specs should not pass"],
        ["12 examples, 12 failures", "the specs should fail with 2 failures", "Expected 2 failures"],
        ["2 examples, 1 failure, 1 pending", "there should be 2 examples, 1 failure", "1 pending"],
        ["2 scenarios (2 failed)", "the features should all fail"],
      ],
      1,
    ));

  it("read escapes as Aruba does under arubaEscapes", () =>
    passes(printing("a\\nb\tc") + allOf("a\\nb\\tc"), { settings: { arubaEscapes: true } }));

  it("see the two streams in the order written", () =>
    passes(
      script("for n in 1 2 3; do echo o$n; echo e$n >/dev/stderr; done") +
        'Then the output should contain exactly "o1\\ne1\\no2\\ne2\\no3\\ne3"',
    ));

  it("show each transcript once, however many rows are missing", async () => {
    const message = await fails(printing("unrelated words") + allOf("xyz", "qqq"), ["missing: xyz", "missing: qqq"]);
    expect(message.split("unrelated words")).to.have.length(2);
  });

  it("keep the message short after a flood of output (slow)", async () => {
    const message = await fails(`When I run \`seq 300000\`\n${allOf("done")}`, ["left out", "│ 300000"]);
    expect(message.length).to.be.below(30_000);
  });

  it("do not take an earlier run's output for a restarted server's", () =>
    fails(
      'When I run `echo ready`\nAnd I run `true` in the background\nAnd I wait for output to contain "ready"',
      "The command ended first",
    ));

  it("can be given any text in quotes", () => {
    const text = fc.string({ unit: fc.constantFrom(...'ant"\\\n\t\x1b é') });
    fc.assert(
      fc.property(text, (each) => unquote(writtenAs(each, "quotes")) === each),
      { seed: 1 },
    );
  });
});

describe("a long table that fails", () => {
  const rows = Array.from({ length: 900 }, (_, index) => `row ${index} is lost`);

  for (const phrase of ["all of these", "these in order", "one of the following"]) {
    it(`explains the first rows and counts the rest: ${phrase}`, async () => {
      const message = await fails(
        `${printing("a")}Then the output should contain ${phrase}:${table(...rows)}`,
        "and 890 more",
      );
      expect(message.match(/missing: /g)).to.have.length(10);
    });
  }
});

describe("under @keep-line-endings", () => {
  const tagged = { tags: "@keep-line-endings" };
  const writing = (bytes: string) => script(`printf '${bytes}' | tee f`);

  for (const subject of ["the output", 'the file "f"']) {
    it(`${subject} keeps its CRs and its final newline`, async () => {
      await passes(
        `${writing("a\\r\\nb")}Then ${subject} should match /a\\r\\nb/\nAnd ${subject} should not contain "a\\nb"`,
        tagged,
      );
      await fails(`${writing("a\\n")}Then ${subject} should contain exactly "a"`, "its line endings differ", tagged);
      await fails(`${writing("a\\n")}Then ${subject} should look like:${docString("a")}`, "a final newline", tagged);
      await passes(`${writing("a\\n")}Then ${subject} should look like:${docString("[..]a\n")}`, tagged);
    });
  }
});

describe("a check of order", () => {
  const apart = `${script("echo a; echo b >&2")}Then the stderr should contain "b"\n`;

  it("names the tag if the streams were apart, and not otherwise", async () => {
    const twice = `Then the output should contain these in order:${table("a", "b", "a")}`;
    await fails(apart + twice, "@merge-streams");
    expect(await fails(script("echo a; echo b >&2") + twice, "out of order")).not.to.contain("@merge-streams");
  });

  it("has one pipe under the tag, which cannot be read apart", () =>
    fails(apart.trim(), "cannot be read alone", { tags: "@merge-streams" }));
});

describe("a quoted \\r", () => {
  it("gets a hint when a later check fails", () =>
    fails(
      'When I run `head -n 1` interactively\nAnd I type "y\\r"\nThen it should pass with exactly "y"',
      "is a backslash and an r",
    ));

  it("gets none inside a command line", async () =>
    expect(
      await fails("When I run `printf 'a\\r'`\nThen the output should contain \"b\"", "to contain"),
    ).not.to.contain("backslash"));
});
