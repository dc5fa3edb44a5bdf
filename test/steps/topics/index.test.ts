import { RESULTS_VARIABLE, type ExampleResult, type SpecResults } from "../../../src/common/formats/results";
import { docString, fails, passes, printing, script, table } from "../support";

/** Each row is a check, and a part of its message if it must fail. */
type Row = [check: string, message?: string];

/** Plays each check after `setUp`. Those that pass share one scenario, to save on commands. */
function after(title: string, setUp: string, rows: Row[]) {
  describe(`after ${title}`, () => {
    const passing = rows.filter(([, message]) => !message).map(([check]) => `Then ${check}\n`);
    if (passing.length > 0) it("the true checks pass", () => passes(setUp + passing.join("")));
    for (const [check, message] of rows) {
      if (message) it(`fails: ${JSON.stringify(check)}`, () => fails(`${setUp}Then ${check}`, message));
    }
  });
}

/** A check with `should`, which is true or not of what was set up, and the same with `should not`. */
const bothWays = (check: string, isTrue: boolean): Row[] => [
  [check, isTrue ? undefined : "Expected"],
  [check.replace("should", "should not"), isTrue ? "not to" : undefined],
];

describe("the verdict of a check", () => {
  after("a command that passed", printing("dill\nsalt 12\n"), [
    ...bothWays('the output should contain "salt"', true),
    ...bothWays('the output should contain "sugar"', false),
    ...bothWays('the output should contain exactly "dill\\nsalt 12"', true),
    ...bothWays('the output should contain exactly "dill"', false),
    ...bothWays("the output should match /^s.lt/", true),
    ...bothWays("the output should match /^alt/", false),
    ...bothWays("the exit status should be 0", true),
    ...bothWays("the exit status should be 1", false),
    ['the output should contain "sugar" or "salt"'],
    ['the output should contain "sugar" or "mace"', "it has none"],
    [`the output should contain all of these:${table("salt", "dill")}`],
    [`the output should contain all of these:${table("salt", "sugar")}`, "lacks 1 of 2"],
    [`the output should contain these in order:${table("dill", "salt")}`],
    [`the output should contain these in order:${table("salt", "dill")}`, "out of order: dill"],
    [`the output should contain these in order:${table("dill", "sugar")}`, "missing: sugar"],
    [`the output should contain one of the following:${table("sugar", "dill")}`],
    [`the output should contain one of the following:${table("sugar", "mace")}`, "it has none"],
    [`the output should not contain any of these:${table("sugar", "mace")}`],
    [`the output should not contain any of these:${table("sugar", "dill")}`, "has 1 of 2"],
    ["the output should not match /12/", "found on line 2: salt 12"],
    ["the output should be 13 bytes long"],
    ["the output should be 12 bytes long", "it is 13"],
    ['the output should not contain ""', "would check nothing"],
    ['the output should not contain exactly ""'],
    ['it should pass with "dill"'],
    ['it should pass with "sugar"', 'to contain "sugar"'],
    ["it should fail", "its exit status was 0"],
  ]);

  after("a command that failed", printing("no jar", 2), [
    ...bothWays("the exit status should be 2", true),
    ...bothWays("the exit status should be 0", false),
    ['it should fail with exactly "no jar"'],
    ["it should fail matching /j.r/"],
    ["it should fail matching /lid/", "to match"],
    ["it should pass", "its exit status was 2"],
  ]);

  after("a command that was not found", printing("", 127), [
    ["the exit status should be 127"],
    ["the exit status should not be 1"],
    ["the exit status should not be 0", "was not found"],
    ["it should fail", "was not found"],
  ]);

  after("writing files", 'Given a file named "d/a" with "dill"\nAnd a directory named "d/e"\n', [
    ...bothWays('the file "d/a" should exist', true),
    ...bothWays('the file "d/b" should exist', false),
    ...bothWays('the file "d/e" should exist', false),
    ...bothWays('the directory "d/e" should exist', true),
    ...bothWays('the directory "d/a" should exist', false),
    ...bothWays("a file matching %r<^d/a$> should exist", true),
    ...bothWays("a file matching %r<^a$> should exist", false),
    ...bothWays('a 4 byte file named "d/a" should exist', true),
    ...bothWays('a 5 byte file named "d/a" should exist', false),
    ...bothWays('the file "d/a" should contain "il"', true),
    ...bothWays('the file "d/a" should contain "salt"', false),
    ...bothWays('the file "d/a" should match /^d/', true),
    ...bothWays('the file "d/a" should match /^i/', false),
    [`the following files should exist:${table("d/a", "d/b")}`, '"d/b" to exist'],
    [`the following files should not exist:${table("d/b", "d/a")}`, '"d/a" not to exist'],
    [`the directory "d" should contain exactly:${table("e/", "./a")}`],
    [`the directory "d" should contain exactly:${table("a")}`, "extra:   e/"],
    [`the directory "d" should contain exactly:${table("a./", "e/")}`, "missing: a./"],
    [`the directory "." should contain exactly:${table("d")}`, "it is not empty"],
    ['the file "d/b" should exist', "The current directory holds: d, d/a, d/e"],
    ['the file "d/e" should exist', "but it is a directory"],
    ['the file "d/a" should contain "mace"', "The file:"],
    [`the directory "d" should contain exactly:${table("a", "e/", "b")}`, "missing: b"],
    [`the directory "d" should contain exactly:${table("a", "e")}`, "with a final /"],
  ]);
});

describe("the verdict on two directories", () => {
  const trees = script(
    "mkdir -p a/d/e; echo 1 > a/d/f; ln -s d/f a/l; for n in same text link less; do cp -RP a $n; done\necho 2 > text/d/f; rm link/l; ln -s d link/l; rmdir less/d/e",
  );
  const equals = (name: string) => `the directory "${name}" should be equal to directory "a"`;
  after("copying one", trees, [
    [equals("same")],
    [equals("text"), "both have d/f (- expected, + actual)"],
    [equals("link"), "+(a link to d)"],
    [equals("less"), "missing: d/e/"],
    [equals("./a"), "are one directory"],
    [equals("none"), '"none" to exist'],
    ['the directory "a" should be equal to directory "less"', "extra:   d/e/"],
  ]);
});

describe("the verdict on a summary", () => {
  after("a run that passed", printing("2 examples, 0 failures\n"), [
    ["the examples should all pass"],
    ['the examples should pass with "2 examples"'],
    ['the examples should pass with "dill"', 'to contain "dill"'],
    ["the examples should pass with regexp /dill/", "to match"],
    ["there should be 2 examples, 0 failures"],
    ["there should be 3 examples, 0 failures", "Expected 3 examples"],
    ["there should be 2 examples, 0 failures, 1 pending", "1 pending"],
    ["the examples should not pass", "not to pass"],
    ["the examples should fail", "to fail, but the summary"],
  ]);

  after("a run with one failure", printing("2 examples, 1 failure\n", 1), [
    ["the examples should fail"],
    ["the examples should not pass"],
    ["the examples should fail with 1 failure"],
    ["there should be 2 examples, 1 failure"],
    ["the examples should all fail", "all the examples to fail"],
    ["the examples should fail with 1 error", "Expected 1 error"],
    ["the examples should pass", "but the summary"],
  ]);

  after("a clean summary and a failed command", printing("2 examples, 0 failures\n", 1), [
    ["the examples should pass", "its exit status was 1"],
    ["the examples should not pass", "not to pass"],
  ]);

  after("an error outside of examples", printing("1 example, 0 failures, 1 error occurred outside of examples", 1), [
    ["the examples should fail with 1 error"],
    ["there should be 1 example, 0 failures", "1 error"],
  ]);

  after("Minitest's errors", printing("3 runs, 1 assertions, 1 failures, 2 errors, 0 skips", 1), [
    ["the tests should all fail"],
    ["the tests should fail with 1 failure"],
    ["the tests should fail with 2 errors"],
  ]);

  after("another runner's dry run", "When I run `sh -c 'echo 1 example, 0 failures' rspec spec --dry-run`\n", [
    ["there should be 1 example, 0 failures"],
    ["the examples should pass", "was a dry run"],
  ]);
});

describe("the verdict on example results", () => {
  const opens: ExampleResult = { description: "A jar opens", status: "passed", message: "" };
  const leaks: ExampleResult = { description: "A jar leaks", status: "failed", message: "lost 12 ml\nof brine" };
  const waits: ExampleResult = { description: "A jar waits", status: "pending", message: "no lid" };

  /** A command that reports as the runner does, without the cost of starting Node. */
  function reporting(results: Partial<SpecResults>) {
    const line = JSON.stringify({ examples: [], errors: [], echoes: [], isDryRun: false, ...results });
    return script(`printf '%s\\n' null '${line}' >> "$${RESULTS_VARIABLE}"`);
  }
  const results = (...rows: string[]) =>
    `the example results should be:${table("example | result | message", ...rows)}`;
  const failures = (...rows: string[]) => `only these examples should fail:${table("example | message", ...rows)}`;

  after("a pass and a failure", reporting({ examples: [opens, leaks] }), [
    [results("leaks | failed | lost 12", " | | of brine", "A jar opens | passed | ")],
    [results("opens | failed | ", "leaks | passed | "), '"A jar opens" passed, but its row says failed'],
    [results("leaks | failed | "), '"A jar opens" passed, and has no row'],
    [results("opens | passed | ", "leaks | failed | ", "leaks | failed | "), "no example is left"],
    [results("pens | passed | ", "leaks | failed | "), 'no example is left for the row "pens"'],
    [results("opens | passed | ", "leaks | failed | lost 1"), "lacks: lost 1"],
    [results("opens | passed | ", "leaks | failed | lost", " | | of vinegar"), "lacks: of vinegar"],
    [results("opens | passed | brine", "leaks | failed | "), "it has no message"],
    [failures("leaks | brine")],
    [failures(), '"A jar leaks" failed, and has no row'],
    [failures("leaks | ", "opens | "), "passed, but its row says failed"],
  ]);

  after("a pending example", reporting({ examples: [opens, waits] }), [
    [results("opens | passed | ", "waits | pending | no lid")],
    [failures(), '"A jar waits" is pending, and has no row'],
  ]);

  after("an error outside of examples", reporting({ examples: [opens], errors: ["no db"] }), [[failures(), "no db"]]);
  after("no example", reporting({}), [[failures(), "no example ran"]]);
  after("a dry run", reporting({ examples: [opens], isDryRun: true }), [[failures(), "was a dry run"]]);
  after("no run", printing("1 example, 0 failures"), [[failures(), "no command has run dillspec"]]);

  const passed = reporting({ examples: [opens] });
  after("a run, and a command that is none", `${passed}When I run \`true dillspecs\`\n`, [[failures()]]);
  after("two runs", passed + reporting({ examples: [leaks] }), [[failures(), "has no row"]]);
  for (const [title, later] of Object.entries({
    "a command that failed": "When I run `false`\n",
    "a run that died": script(`echo null >> "$${RESULTS_VARIABLE}"`),
    "a call of dillspec that reported nothing": "When I run `true dillspec`\n",
    "such a call by a path, with arguments": "When I run `true bin/dillspec --version`\n",
  })) {
    after(`a run, and ${title}`, passed + later, [[failures(), "and reported none"]]);
  }

  describe("in a file", () => {
    const xml = (inside = "") => `<testsuite><testcase name="opens">${inside}</testcase></testsuite>`;
    const inFile = (status = "passed") =>
      `the test results in "r.xml" should be:${table("example | result", `opens | ${status}`)}`;
    const writing = (text: string, status: number) => script(`echo '${text}' > r.xml; exit ${status}`);
    const written = `Given a file named "r.xml" with:${docString(xml())}`;
    const old = `${written}When I run \`touch -t 200001010000 r.xml\`\n`;

    after("a run that passed", writing(xml(), 0), [[inFile()], [inFile("failed"), "its row says failed"]]);
    after("an earlier failure", `When I run \`false\`\n${script(`echo '${xml()}' > r.xml`)}`, [[inFile()]]);
    after("a run that failed", writing(xml("<failure/>"), 1), [[inFile("failed")]]);
    after(
      "a failure beside a pass",
      writing(xml().replace("<testcase", '<testcase name="leaks"><failure/></testcase>$&'), 1),
      [[`${inFile()}| leaks | failed |\n`]],
    );
    after("a failure that the report leaves out", writing(xml(), 1), [[inFile(), "its report holds no failure"]]);
    after(
      "a run in the background",
      `Given a file "a" with:${docString(xml())}When I run \`sh -c 'read go; cp a r.xml'\` in the background\nAnd I type "go"\n`,
      [[inFile()]],
    );
    after("a dry run", `${reporting({ isDryRun: true })}`.replace("printf", `echo '${xml()}' > r.xml; printf`), [
      [inFile(), "was a dry run"],
    ]);
    after("a later run that was not asked for the file", old + passed, [[inFile()]]);
    after("such a failure and at once another command", `${writing(xml(), 1)}When I run \`true\`\n`, [
      [inFile(), "its report holds no failure"],
    ]);
    after("a failure that follows the file at once", `${written}When I run \`false\`\n`, [
      [inFile(), "is older than `false`"],
    ]);
    after(
      "a file from the future, and a failure",
      `${written}When I run \`touch -t 209901010000 r.xml\`\nAnd I run \`false\`\n`,
      [[inFile(), "is older than `false`"]],
    );
    after("a run that dates its file back", script(`echo '${xml()}' > r.xml; touch -t 200001010000 r.xml; exit 1`), [
      [inFile(), "its report holds no failure"],
    ]);
    after("a failure, and a step that writes the file", `When I run \`false\`\n${written}`, [[inFile()]]);
    after(
      "a failure, and a change of directory",
      `${written.replace("r.xml", "d/r.xml")}When I run \`false\`\nAnd I cd to "d"\n`,
      [[inFile(), "is older than `false`"]],
    );
    after(
      "a server that ran meanwhile",
      `When I run \`cat\` in the background\n${writing(xml(), 0)}And I stop the command \`cat\`\n`,
      [[inFile()]],
    );
    after("a later failure", `${old}When I run \`false\`\n`, [[inFile(), "is older than `false`"]]);
  });
});
