import { expect } from "chai";
import type { RunBlock } from "../../src/common/formats/examples";
import type { StepResult } from "../../src/report/model";
import { statusOfBlock } from "../../src/site/block-status";
import { allOf, command, featureRan, siteOf, step } from "./support";

const CODE = "a; //=> 1\nb;\n//=> 2";
const fence = (info = "js", code = CODE) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const block = (rest: Partial<RunBlock> = {}): RunBlock => ({
  file: "docs/a.md",
  line: 2,
  kind: "code",
  code: CODE,
  results: [
    { firstLine: 0, lastLine: 0 },
    { firstLine: 2, lastLine: 2 },
  ],
  ...rest,
});
const stale = (rest: Partial<RunBlock> = {}) =>
  block({ results: [{ firstLine: 0, lastLine: 0, failure: "got 3" }], ...rest });
const checker = (...blocks: RunBlock[]) =>
  featureRan(
    "@internal\nFeature: Checks\nScenario: b",
    [[step("the examples should hold", { blocks })]],
    "checks.feature",
  );

const words = (html: string) => html.replace(/<[^>]*>/g, "");

/** For each block of a page, the status of each line that has a sign. */
const signsIn = (page: string) =>
  allOf(/<figure(.*?)<\/figure>/gs, page).map((figure) =>
    allOf(/data-status="([\w ]+)"><span class="sign"/g, figure!).join(),
  );
const signs = (markdown: string, ...blocks: RunBlock[]) =>
  signsIn(siteOf([checker(...blocks)], { "docs/a.md": markdown })("docs/a.html"));

describe("a block of a Markdown page", () => {
  it("has a sign at each result, though the site excludes the scenario that ran it", () => {
    const page = siteOf([checker(block())], { "docs/a.md": fence() }, { exclude: "@internal" });
    expect(signsIn(page("docs/a.html"))).to.deep.equal(["passed,passed"]);
  });

  it("has none if its file or its text is not the one that ran", () => {
    expect(signs(fence(), block({ file: "docs/b.md" }))).to.deep.equal([""]);
    expect(signs(fence("js", CODE.replace("1", "5")), block())).to.deep.equal([""]);
  });

  it("is told from an identical block by its line", () => {
    expect(signs(fence().repeat(3), stale(), block({ line: 12 }))).to.deep.equal(["failed", "", "passed,passed"]);
  });

  it("keeps its signs when an edit moves it, unless another block could be meant or it would not run", () => {
    expect(signs(`\n${fence()}`, block())).to.deep.equal(["passed,passed"]);
    expect(signs(`\n${fence().repeat(2)}`, block())).to.deep.equal(["", ""]);
    expect(signs(`\n${fence()}`, block(), stale({ line: 20 }))).to.deep.equal([""]);
    expect(signs(fence("js skip"), block())).to.deep.equal([""]);
    expect(signs(`\n${fence("console")}`, block({ kind: "session" }))).to.deep.equal([""]);
  });

  it("shows a failure in any of the scenarios that ran it", () => {
    expect(signs(fence(), block(), stale(), block())).to.deep.equal(["failed,passed"]);
  });

  it("has the results of both the steps that checked it, where each skipped what the other checked", () => {
    const checking = (line: number) =>
      block({ results: block().results.map((each) => (each.firstLine === line ? each : { ...each, skipped: "No." })) });
    expect(signs(fence(), checking(0))).to.deep.equal(["passed,not run"]);
    expect(signs(fence(), checking(2), block({ results: [], skipped: "No." }), checking(0))).to.deep.equal([
      "passed,passed",
    ]);
  });

  it("counts as neither a pass nor a failure if the baseline excuses it, or if nothing in it was checked", () => {
    const result = { firstLine: 0, lastLine: 0 };
    expect(statusOfBlock(block({ results: [result, { ...result, failure: "got 3", isKnown: true }] }))).to.equal(
      "known",
    );
    expect(statusOfBlock(block({ results: [], failure: "no a", isKnown: true }))).to.equal("known");
    expect(statusOfBlock(block({ results: [], skipped: "No." }))).to.equal("not run");
    expect(statusOfBlock(block({ results: [{ ...result, skipped: "No." }] }))).to.equal("not run");
    expect(statusOfBlock(block({ results: [result, { ...result, skipped: "No." }] }))).to.equal("passed");
  });

  it("has the title that its fence gives", () => {
    const page = siteOf([], { "docs/a.md": fence('js title="My <jar>.js"') })("docs/a.html");
    expect(page).to.contain("<figcaption>My &lt;jar&gt;.js</figcaption>");
  });

  it("says that it ran if it has no result, and why it failed if it did", () => {
    const page = (run: RunBlock) => siteOf([checker(run)], { "docs/a.md": fence("ts run") })("docs/a.html");
    expect(page(block({ results: [] }))).to.contain("ran without error");
    expect(page(block({ results: [], failure: "a is not defined" })))
      .to.contain("a is not defined")
      .and.not.contain("ran without");
  });
});

describe("a block that did not simply pass or fail", () => {
  const site = (markdown: string, ...blocks: RunBlock[]) => siteOf([checker(...blocks)], { "docs/a.md": markdown });
  const verdicts = (page: string) => allOf(/<p class="verdict">(.*?)<\/p>/g, page).map((each) => words(each!));

  it("is known if the baseline excuses it, with its message, and needs no attention", () => {
    const excused = { failure: "got 3", isKnown: true };
    for (const run of [
      block({ results: [{ firstLine: 0, lastLine: 0, ...excused }] }),
      block({ results: [], ...excused }),
    ]) {
      const page = site(fence(), run);
      expect(words(page("docs/a.html"))).to.match(/known failure.*got 3/i);
      expect(words(page("index.html")))
        .to.contain("1 code block1 known")
        .and.not.contain("Needs attention");
    }
  });

  it("fails if another of its results is not excused", () => {
    const results = [
      { firstLine: 0, lastLine: 0, failure: "got 3", isKnown: true },
      { firstLine: 2, lastLine: 2, failure: "got 4" },
    ];
    const front = words(site(fence(), block({ results }))("index.html"));
    expect(front).to.contain("1 code block1 failed").and.contain("Needs attention: 1failed The example at docs/a.md:4");
  });

  it("says why it did not run", () => {
    const skipped = block({ results: [], skipped: "It needs a browser." });
    const markdown = fence() + fence("js skip", "c") + fence("js", "d") + fence("json", "1");
    expect(verdicts(site(markdown, skipped)("docs/a.html"))).to.deep.equal([
      "It needs a browser. not run",
      "It is marked skip. not run",
      "It has nothing to check, or it has changed since the run. not run",
    ]);
    expect(verdicts(site(fence())("docs/a.html"))).to.deep.equal(["No scenario checks this page. not run"]);
  });

  it("says that it type-checks if it was only compiled, unless another step ran it", () => {
    const [compiled, ran] = [block({ results: [], isOnlyCompiled: true }), block({ results: [] })];
    const verdict = (...blocks: RunBlock[]) => verdicts(site(fence(), ...blocks)("docs/a.html")).join();
    expect(verdict(block({ results: [], skipped: "No." }), compiled)).to.equal("type-checks");
    expect([verdict(compiled, ran), verdict(ran, compiled)]).to.deep.equal(["ran without error", "ran without error"]);
  });

  it("has a sign if it is checked as output, though it names no language", () => {
    expect(signs(fence('output="jar --help"'), stale())).to.deep.equal(["failed"]);
    expect(signs(fence(""), stale())).to.deep.equal([""]);
  });

  it("has not passed if every result was skipped", () => {
    const page = site(fence(), block({ results: [{ firstLine: 0, lastLine: 0, skipped: "It is prose." }] }));
    expect(words(page("docs/a.html"))).to.contain("Not runIt is prose.");
    expect(words(page("index.html"))).to.contain("1 code block1 not run");
  });
});

describe("a block of a description", () => {
  it("has a sign at each result", () => {
    const described = featureRan(`Feature: a\nScenario: b\n${fence().replace(/^/gm, "    ")}`);
    const page = siteOf([described, checker(block({ file: "a.feature", line: 4 }))])("a.html");
    expect(signsIn(page)).to.deep.equal(["passed,passed"]);
  });
});

describe("a block that is a step's doc string", () => {
  const text = "this shell session should run as shown:";
  const code = "$ jar\nfull";
  const source = `Feature: a\nScenario: b\n* ${text}\n"""\n${code}\n"""`;
  const asSession = { docString: { content: code }, argument: { kind: "session" } } as const;
  const own = (failure?: string) =>
    block({ file: undefined, kind: "session", code, results: [{ firstLine: 0, lastLine: 1, failure }] });
  function stepsOf(rest?: Partial<StepResult>) {
    const steps = rest && [[step(text, { ...asSession, commands: [command("transcript")], ...rest })]];
    const feature = { ...featureRan(source, steps), writtenArguments: new Map([[3, asSession.argument]]) };
    return allOf(/<ol class="steps.*?>(.*)<\/ol>/gs, siteOf([feature])("a.html"))[0]!;
  }

  it("shows alone, with no step text or transcript", () => {
    expect(words(stepsOf({ blocks: [own()] }))).to.equal(`${code}\n`);
    expect(signsIn(stepsOf({ blocks: [own()] }))).to.deep.equal(["passed"]);
  });

  it("shows a failure once, and the step's message if no result explains it", () => {
    expect(words(stepsOf({ blocks: [own("got empty")], status: "failed", message: "report" }))).to.equal(
      `${code}\ngot empty`,
    );
    expect(words(stepsOf({ status: "failed", message: "no shell" }))).to.equal(`${code}\nno shell`);
  });

  it("has no sign if it did not run, and says why", () => {
    expect([words(stepsOf()), signsIn(stepsOf())]).to.deep.equal([`${code}\n`, [""]]);
    const skipped = stepsOf({ status: "skipped" });
    expect([words(skipped), signsIn(skipped)]).to.deep.equal([`${code}\nIts step was skipped. not run`, [""]]);
  });

  it("is counted on the front page with the blocks of pages, which need attention if they fail", () => {
    const markdown = { "docs/a.md": fence() + fence("ts", "c") + fence("console", "$ d") + fence("json", "1") };
    const ran = featureRan(source, [[step(text, { ...asSession, blocks: [own()] })]]);
    const page = siteOf([ran, checker(stale())], markdown, { exclude: "@internal" });
    const front = page("index.html");
    expect(words(front)).to.contain("4 code blocks1 failed2 not run1 passed").and.contain("The example at docs/a.md:2");
    expect(front).to.contain('href="docs/a.html#_line-2"');
    expect(page("docs/a.html")).to.contain('id="_line-2"');
  });
});
