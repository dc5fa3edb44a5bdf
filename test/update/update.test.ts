import { expect } from "chai";
import type { FileEdit, LeftLine, StaleStep } from "../../src/common/formats/update";
import { updateFiles } from "../../src/update/update";
import { eachProject } from "../support/project";
import { featureOf, findingOf } from "./support";

describe("edits of other files", () => {
  const { workspace, write, read } = eachProject();
  const STEPS = '* it is:\n"""\nold\n"""\n';
  const edit = (file: string, line: number, old: string, ...added: string[]): FileEdit => {
    return { file, line, removed: [old], added, summary: `now ${added.join()}` };
  };
  const files = (edits: FileEdit[], left: LeftLine[] = []): StaleStep => ({ place: "files", edits, left });
  const summaryOf = (...stale: StaleStep[]) =>
    updateFiles(
      stale.map((each) => findingOf(STEPS, each)),
      workspace().root,
    ).split("\n");

  it("are merged, verified and listed with what is left", () => {
    write({ "README.md": "\ufeffa\r\nb\r\nc\r\nd\r\ne" });
    const left = [{ file: "README.md", line: 5, reason: "it now throws" }];
    const summary = summaryOf(
      files([edit("./README.md", 1, "a", "A", "A2"), edit("README.md", 2, "b", "x")], left),
      files(
        [edit("README.md", 1, "a", "A", "A2"), edit("README.md", 2, "b", "y"), edit("README.md", 4, "?", "z")],
        left,
      ),
    );
    expect(read("README.md")).to.equal("\ufeffA\r\nA2\r\nb\r\nc\r\nd\r\ne");
    expect(summary.slice(0, -2)).to.eql([
      "dillspec made 1 update:",
      "  README.md:1: now A,A2",
      "It left 3 stale steps alone:",
      "  README.md:6: it now throws",
      "  README.md:3: two updates disagree about these lines",
      "  README.md:5: the file has changed since the run read it",
    ]);
  });

  it("go together with the updates of a feature's own steps", () => {
    write({ "a.feature": featureOf(STEPS) });
    const own: StaleStep = { place: "doc string", replacements: [{ expected: "old", actual: "12 ms" }], wildcards: [] };
    const summary = summaryOf(own, files([edit("a.feature", 1, "Feature: A", "Feature: A", "prose")]));
    expect(read("a.feature")).to.equal(featureOf(STEPS).replace("old", "12 ms").replace("\n", "\nprose\n"));
    expect(summary[2]).to.equal("  a.feature:5: the doc string, now of 1 line");
  });
});

describe("DILLSPEC_UPDATE in a parallel run", () => {
  const { workspace, write, read, install, run } = eachProject();
  const exactly = (command: string, text: string) =>
    `When I run \`${command}\`\nThen the output should contain exactly:\n  """\n  ${text}\n  """\n`;
  const counts = (row: string) =>
    `When I run \`echo 2 examples, 1 failure\`\nThen the output should contain all of these:\n  | ${row} |\n`;

  const many = (text: string, row: string) =>
    [
      `\ufeffFeature: Many\nBackground:\n${exactly("printf 'a\\nb\\n'", text)}`,
      ...["One", "Two", "Three"].map((name) => `Scenario: ${name}\n${counts(row)}`),
    ]
      .join("")
      .replaceAll("\n", "\r\n");

  const UNSAFE = {
    outline: `Scenario Outline: A\n${exactly("echo <x>", "old")}Examples:\n| x |\n| 1 |\n`,
    background: `Rule: R\nBackground:\n${exactly("mktemp -u XXXXXXXX", "old")}Scenario: A\n* I cd to "."\nScenario: B\n* I cd to "."\n`,
    later: `Scenario: A\n${exactly("echo new", "old")}And the exit status should be 3\n`,
    time: `Scenario: A\n${exactly("date +%T", "old")}`,
    folder: `Scenario: A\n${exactly("pwd", "old")}`,
  };

  it("updates each step once, and says why it leaves the others", async () => {
    install();
    await run("dillspec init");
    write({ "features/many.feature": many("old", "1 example, 0 failures") });
    for (const [name, text] of Object.entries(UNSAFE)) write({ [`features/${name}.feature`]: `Feature: F\n${text}` });
    workspace().env.DILLSPEC_UPDATE = "1";
    const { stderr, exitStatus } = await run("cucumber-js --parallel 2 -f message:run.ndjson");

    expect(read("features/many.feature"), stderr).to.equal(many("a\n  b", "2 examples, 1 failure"));
    for (const [name, text] of Object.entries(UNSAFE)) {
      expect(read(`features/${name}.feature`)).to.equal(`Feature: F\n${text}`);
    }
    const row = '"1 example, 0 failures" is now "2 examples, 1 failure"';
    expect(
      stderr
        .trim()
        .replace(/, \S+workspace,/, ", PATH,")
        .replace(/\d\d:\d\d:\d\d/, "TIME")
        .split("\n"),
    ).to.eql([
      "dillspec made 4 updates:",
      "  features/many.feature:5: the doc string, now of 2 lines",
      ...[12, 16, 20].map((line) => `  features/many.feature:${line}: ${row}`),
      "It left 5 stale steps alone:",
      "  features/background.feature:5: its 2 runs, as a background or in retries, had different output",
      '  features/folder.feature:4: the output holds a temporary path, PATH, which the next run will not repeat. "should look like:" takes [..] and [ROOT]',
      "  features/later.feature:4: a later step did not pass, so the output may be wrong",
      "  features/outline.feature:4: it is in an outline, whose rows share its text",
      '  features/time.feature:4: the output holds a time, TIME, which the next run will not repeat. "should look like:" takes [..] and [ROOT]',
      "No update applies to these failures:",
      "  features/later.feature:8: Expected the exit status of `echo new` to be 3, but it was 0.",
      "These fail, and did not before. Check that each is meant to:",
      ...[11, 15, 19].map((line) => `  features/many.feature:${line}: 1 failure, where there were 0`),
      "This run checked the old text. Review the changes, then run again.",
    ]);
    expect(exitStatus).to.equal(1);
    const envelopes = read("run.ndjson")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    const hooks = envelopes.flatMap(({ testCase }) => testCase?.testSteps ?? []).filter(({ hookId }) => hookId);
    const failed = envelopes.flatMap(({ testStepFinished: each }) =>
      each?.testStepResult.status === "FAILED" ? each : [],
    );
    expect(failed).to.have.length(13);
    expect(failed.filter(({ testStepId }) => hooks.some(({ id }) => id === testStepId))).to.eql([]);
    expect(read("reports/site/many.html")).not.to.contain("stale-step");
  });
});
