import { expect } from "chai";
import { factsOfType } from "../../../src/common/formats/facts";
import { docString, fails, passes, play, printing, script, table } from "../support";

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

  it("say how many examples --fail-fast left out, whatever the command printed", async () => {
    const spec = (...lines: string[]) =>
      `Given a file named "a.spec.ts" with:${docString(['import { it } from "dillspec";', ...lines].join("\n"))}`;
    const breaks = 'it("breaks", () => { throw new Error("--fail-fast left out 9 examples"); });';
    const check = `Then only these examples should fail:${table("example", "breaks")}`;
    const quiet = "When I run `dillspec a.spec.ts --fail-fast -f json -o r.json`\n";
    await fails(spec(breaks, 'it("works", () => {});') + quiet + check, "--fail-fast left out 1 example, which");
    await passes(`${spec(breaks)}When I run \`dillspec a.spec.ts --fail-fast\`\n${check}`);
  });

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
      `${SPEC}When I run \`dillspec a.spec.ts -f junit -o r.xml\`\n` +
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
        `Then ${what} should be:${table("example | result | message", `breaks | failed | ${message}`)}`,
    );
    const { failures, facts } = await play(ran + checks.map((check) => check("too sour")).join(""));
    expect(failures).to.eql([]);
    const [{ matches }] = factsOfType(facts, "text matched");
    const [{ start, end }] = matches.at(-1)!.spans;
    expect(factsOfType(facts, "command ran")[0].output.slice(start, end + 1)).to.equal("too sour\n");
    for (const check of checks) await fails(ran + check("only code"), "lacks: only code");
  });
});
