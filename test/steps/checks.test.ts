import { expect } from "chai";
import fc from "fast-check";
import { unquote, writtenAs } from "../../src/common/escapes";
import { parseTranscript } from "../../src/common/formats/transcript";
import { docString, fails, passes, play, printing, script, table } from "./support";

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

describe("a scenario (slow)", () => {
  it("attaches each command's transcript once, a background command's too", async () => {
    const { attachments } = await play("When I run `echo hi`\nAnd I run `cat` interactively\nAnd I run `false`");
    expect(attachments.flatMap(({ body }) => parseTranscript(body) ?? [])).to.eql([
      { command: "echo hi", output: "hi\n", ending: "exit status 0" },
      { command: "false", output: "", ending: "exit status 1" },
      { command: "cat", output: "", ending: "ended by SIGTERM" },
    ]);
  });

  it("fails for a hang in the background, though the hang then exits with a failure", () =>
    fails(
      "Given the exit timeout is 0.1 seconds\nWhen I run `sleep 60` in background\nThen the exit status should not be 0",
      "timed out",
    ));

  it("pauses for start-up no longer than the command runs", () =>
    passes("Given I wait 600 seconds for a command to start up\nWhen I run `true` in background\nThen it should pass"));

  for (const [steps, message] of [
    ["When I run `sleep 60` for up to 0.1 seconds", "within 0.1 seconds."],
    ['When I run `true`\nAnd I type "x"', "Run it interactively"],
    ['When I run `cat` interactively\nAnd I close the stdin stream\nAnd I type "x"', "stdin stream was closed"],
    ['When I run `true`\nAnd I send the signal "HUP" to the command "true"', "it has ended"],
    ['Given the stop signal is "NOPE"', 'no signal "NOPE"'],
    ['Given an empty file "x" with mode "999"', "not a file mode"],
    ['Given I use a fixture named "absent"', "does not exist"],
    ['Then the file "x" should not match /a/', '"x" to exist'],
    ['Then the file "x" should not have permissions "0600"', '"x" to exist'],
    ['Given an empty file "x"\nThen the file "x" should not be equal to file "y"', '"y" to exist'],
    [`Given I set the environment variables to:${table("A | 1", "B | 2")}`, "needs the header"],
  ]) {
    it(`refuses ${JSON.stringify(steps)}`, () => fails(steps, message));
  }

  for (const [settings, message] of [
    [{ exitTimout: 1 }, 'no setting "exitTimout"'],
    [{ exitTimeout: "5" }, "exitTimeout must be a number above 0"],
    [{ arubaEscapes: "no" }, "must be true or false"],
    ["fast", "must be an object"],
  ] as const) {
    it(`refuses the settings ${JSON.stringify(settings)}`, () => fails("When I run `true`", message, { settings }));
  }
});
