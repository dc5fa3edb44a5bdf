import { expect } from "chai";
import fc from "fast-check";
import type { FileChange } from "../../../src/common/formats/facts";
import type { Match } from "../../../src/common/formats/matches";
import type { CommandRun, StepResult } from "../../../src/report/model";
import { renderResult } from "../../../src/site/pages/steps";
import { renderTranscript } from "../../../src/site/pages/transcript";
import { allOf, command, outputsIn, resultOf, step } from "../support";

const render = (...steps: StepResult[]) => renderResult(resultOf(steps), 1).markup;
const ran = (output: string, rest: Partial<CommandRun> = {}) => step("run", { commands: [command(output, rest)] });
const found = (start: number, end: number, rest: Partial<Match> = {}, index = 0): Match => ({
  isFound: true,
  spans: [{ command: index, start, end }],
  ...rest,
});

const shown = (...steps: StepResult[]) => outputsIn(render(...steps));
const checked = (...matches: Match[]) => step("check", { matches });

describe("marks in a command's output", () => {
  it("are where the check says, and may overlap", () => {
    expect(shown(ran("dill dill salt"), checked(found(5, 11), found(7, 14)))).to.deep.equal(["dill [di][ll s][alt]"]);
  });

  it("reach a command by its index, though it is reported later", () => {
    const steps = [ran("up", { index: 1 }), checked(found(0, 2)), ran("up", { index: 0 })];
    expect(shown(...steps)).to.deep.equal(["up", "[up]"]);
  });

  it("are left out where they cover all of a long output, or lie outside it", () => {
    const output = "a\n".repeat(8);
    expect(render(ran(output), checked(found(0, 14)))).to.contain("<mark");
    expect(render(ran(output), checked(found(0, 15), found(10, 99)))).not.to.contain("<mark");
  });

  it("unfold the background that holds them, as a failure does", () => {
    const background = { ...ran("dill"), origin: "background" } as const;
    const tag = (...steps: StepResult[]) => /<details.*?>/.exec(render(...steps))?.[0];
    expect(tag(background)).to.equal("<details>");
    expect(tag(background, checked(found(0, 4)))).to.equal("<details open>");
    expect(tag({ ...background, status: "failed" })).to.equal("<details open>");
  });

  it("tell which cells were found, and which a failed check lacks", () => {
    const matches = [
      found(0, 4, { cell: { row: 0, column: 1 } }),
      { cell: { row: 1, column: 0 }, isFound: false, spans: [] },
    ];
    const check = step("check", {
      table: [
        ["a", "dill"],
        ["salt", "b"],
      ],
      matches,
    });
    const cells = (status: StepResult["status"]) => allOf(/<td(.*?)>/g, render(ran("dill"), { ...check, status }));
    expect(cells("failed")).to.deep.equal(["", ' class="found" data-marks="1"', ' class="missing"', ""]);
    expect(cells("passed")[2]).to.equal("");
  });
});

describe("a command's output", () => {
  const lines = (count: number) => Array.from({ length: count }, (_, index) => `${index + 1}\n`).join("");

  it("folds around its marks when it is long", () => {
    const at = lines(49).length;
    expect(shown(ran(lines(100)), checked(found(at, at + 2)))[0]?.replaceAll("\n", " ")).to.equal(
      "1 2 3 4 5 {41 more lines}47 48 49 [50] 51 52 53 {42 more lines}96 97 98 99 100 ",
    );
    expect(shown(ran(lines(40)))).to.deep.equal([lines(40)]);
    expect(shown(ran(lines(41)))[0]).to.contain("15\n{11 more lines}27\n");
  });

  it("keeps its colours, under a mark too", () => {
    const colored = "\x1b[1;31mre\x1b[0md \x1b[38;5;196ma\x1b[38;2;1;2;3mb\x1b[0m";
    expect(shown(ran("red ab", { colored }), checked(found(1, 3)))).to.deep.equal([
      '<span style="color:var(--ansi-red);font-weight:700">r</span>[<span style="color:var(--ansi-red);font-weight:700">e</span>][d] ' +
        '<span style="color:rgb(255 0 0)">a</span><span style="color:rgb(1 2 3)">b</span>',
    ]);
  });

  it("is plain if the colours are of another text", () => {
    expect(shown(ran("red", { colored: "\x1b[31mgreen" }))).to.deep.equal(["red"]);
  });

  it("is a screen if it ran in a terminal", () => {
    expect(render(ran("a", { terminal: { columns: 40, rows: 5 } })))
      .to.contain('data-screen style="--columns:40"')
      .and.contain("40 × 5");
  });

  it("is all there, however it is coloured, marked and folded", () => {
    const chunk = fc.tuple(
      fc.constantFrom("", "\x1b[31m", "\x1b[0m", "\x1b[7m", "\x1b[48;5;250m"),
      fc.constantFrom("a", "\n", "b\n".repeat(20), "é "),
    );
    const spans = fc.array(fc.tuple(fc.nat(200), fc.nat(20)), { maxLength: 4 });
    const property = fc.property(fc.array(chunk, { minLength: 1 }), spans, (chunks, places) => {
      const output = chunks.map(([, text]) => text).join("");
      const marks = places.map(([start, length], id) => ({ start, end: start + length, id }));
      const page = renderTranscript(command(output, { colored: chunks.flat().join("") }), {
        marks,
        entries: [],
      }).markup;
      expect(page.replace(/<figcaption>.*?<\/figcaption>|<summary>.*?<\/summary>|<[^>]*>/g, "")).to.equal(output);
    });
    fc.assert(property, { seed: 15, numRuns: 200 });
  });
});

describe("the examples of a spec file", () => {
  const content = ["describe(() => {", "  it(a);", "  it(() => {", "    b;", "  });", "  it(c);", "});"].join("\n");
  const written = (change: Partial<FileChange> = {}) =>
    step("write", {
      docString: { content },
      argument: { kind: "file", name: "a.spec.ts" },
      fileChanges: [{ path: "a.spec.ts", commandsBefore: 0, holdsDocString: true, ...change }],
    });
  const example = (line: number, status: "passed" | "failed" | "pending", file = "a.spec.ts") => ({
    description: "same",
    status,
    message: status === "passed" ? "" : `why ${line} in a`,
    file,
    line,
  });
  const specs = (examples: ReturnType<typeof example>[], isDryRun = false) =>
    ran("Pending:\n  1) same\nFailures:\n  1) same\n", {
      results: { examples, errors: [], echoes: [], isDryRun },
    });
  const signs = (...steps: StepResult[]) => allOf(/class="sign"[^>]* title="(\w+)/g, render(...steps));
  const three = [example(2, "passed"), example(3, "failed"), example(6, "pending")];

  it("each have a sign, and a reason after their last line that leads to the output", () => {
    const page = render(written(), specs(three));
    expect(signs(written(), specs(three))).to.deep.equal(["passed", "failed", "pending"]);
    expect(page).to.match(
      /\}\);\n<\/span><a class="reason" data-status="failed"[^>]* href="#example_1_0_2">why 3 in a</,
    );
    expect(page).to.match(
      /Pending:\n {2}<span class="entry" id="example_1_0_1">.*Failures:\n {2}<span class="entry" id="example_1_0_2">/s,
    );
  });

  it("are labelled as expected to fail only where a passed scenario checks the failure", () => {
    const labels = (...later: StepResult[]) =>
      allOf(/(Expected to fail|\d failed(?: as expected)?)</g, render(written(), specs(three), ...later));
    const outcomeOf = (index: number) => step("outcome", { checkedOutcomes: [index] });
    const checks = [outcomeOf(0), checked(found(31, 35))];
    for (const check of checks)
      expect(labels(check), check.text).to.deep.equal(["1 failed as expected", "Expected to fail"]);
    expect(labels()).to.deep.equal(["1 failed"]);
    expect(labels(checked(found(0, 7)))).to.deep.equal(["1 failed"]);
    expect(labels(ran("", { index: 1 }), outcomeOf(1))).to.deep.equal(["1 failed"]);
    expect(labels(outcomeOf(0), step("a check", { status: "failed" }))).to.deep.equal(["1 failed"]);
  });

  it("show the worst of those on one line", () => {
    expect(render(written(), specs([example(2, "passed"), example(2, "failed")]))).to.match(
      /data-status="failed"><a class="sign"/,
    );
  });

  it("are marked in the version that ran", () => {
    expect(render(written(), written(), specs(three))).to.match(/code lines".*code lines signed"/s);
    expect(signs(written({ path: "sub/a.spec.ts" }), specs([example(2, "passed", "sub/a.spec.ts")]))).to.deep.equal([
      "passed",
    ]);
  });

  it("are marked though the file was replaced while the command ran in the background", () => {
    expect(signs(written(), written({ commandsBefore: 1, holdsDocString: false }), specs(three))).to.have.length(3);
  });

  it("have no sign from another file, a dry run, an earlier run or a text that was replaced", () => {
    expect(signs(written(), specs([example(2, "passed", "sub/a.spec.ts")]))).to.deep.equal([]);
    expect(signs(written(), specs(three, true))).to.deep.equal([]);
    expect(signs(specs(three), written({ commandsBefore: 1 }))).to.deep.equal([]);
    expect(signs(written(), written({ holdsDocString: false }), specs(three))).to.deep.equal([]);
    const folderRemoved = written({ path: "sub", holdsDocString: false });
    expect(signs(written({ path: "sub/a" }), folderRemoved, specs([example(2, "passed", "sub/a")]))).to.deep.equal([]);
  });
});

describe("a step's text", () => {
  it("sets off what it quotes, in either kind of quotes", () => {
    const page = render(step(`the jar's "lid" has '{ "a": 1 }' and the jars' "b"`)).replace(/&quot;|&#39;/g, "");
    expect(allOf(/class="quoted">(.*?)</g, page)).to.deep.equal(["lid", "{ a: 1 }", "b"]);
  });
});

describe("a spec report", () => {
  const output = "..\n\nFinished in 1 ms\n2 examples, 0 failures\n";
  const results = { examples: [], errors: [], echoes: [], isDryRun: false };
  const summaries = (...steps: StepResult[]) => allOf(/class="report"><summary>(.*?)<\/summary>/g, render(...steps));

  it("folds to its summary line if it has no failure, and is all there", () => {
    expect(summaries(ran(output, { results }))).to.deep.equal(["2 examples, 0 failures"]);
    expect(summaries(ran(output, { results }), checked(found(21, 31)))[0]).to.contain(">2 examples</mark>");
    expect(shown(ran(output, { results }))).to.deep.equal([output]);
  });

  it("stays open if a check points into it, if it has an error, or if the runner did not print it", () => {
    expect(summaries(ran(output, { results }), checked(found(0, 2)))).to.deep.equal([]);
    expect(summaries(ran("0 examples, 0 failures, 1 error occurred", { results }))).to.deep.equal([]);
    expect(summaries(ran(output))).to.deep.equal([]);
  });
});

describe("a check's doc string", () => {
  const check = (content: string, rest: Partial<StepResult> = {}) =>
    step("check", { docString: { content }, matches: [found(0, 10)], ...rest });
  const count = (...steps: StepResult[]) => render(...steps).split("dill").length - 1;

  it("is left out where it repeats the output above it", () => {
    expect(count(ran("dill\nsalt\n"), check("dill\nsalt"))).to.equal(1);
    expect(render(ran("dill\nsalt\n"), check("dill\nsalt"))).to.contain("as shown above");
  });

  it("shows if the check failed, or if the output comes later", () => {
    expect(count(ran("dill\nsalt\n"), check("dill\nsalt", { status: "failed" }))).to.equal(2);
    expect(count(check("dill\nsalt"), ran("dill\nsalt\n"))).to.equal(2);
  });

  it("shows if it is a pattern, folded if that is long", () => {
    expect(render(ran("dill\nsalt\n"), check("dill\n[..]")))
      .to.contain("[..]")
      .and.not.contain("<details");
    expect(render(ran("dill\nsalt\n"), check("[..]\n".repeat(6)))).to.contain("<summary>The pattern</summary>");
  });
});

describe("a type error", () => {
  const typeErrors = [{ file: "src/a.ts", line: 2, message: "TS2322: Type 'a' is wrong.\n  Very." }];
  const check = step('the file "src/a.ts" should not type-check', { typeErrors });

  it("shows once under its line, however many checks report it", () => {
    const file = step("write", {
      docString: { content: "one\ntwo\nthree" },
      fileChanges: [{ path: "src/a.ts", commandsBefore: 0, holdsDocString: true }],
    });
    const text = render(file, check, { ...check }).replace(/<[^>]*>/g, "");
    expect(text).to.contain("two\nType errorTS2322: Type &#39;a&#39; is wrong.\n  Very.three");
    expect(text.split("TS2322")).to.have.length(2);
  });

  it("shows under the check if no doc string has its line", () => {
    expect(render(step('a file named "src/a.ts" with "x"'), check)).to.contain("src/a.ts:2: TS2322");
  });
});

describe("a scenario that a hook skipped", () => {
  it("shows the hook's reason, and not the hook", () => {
    const attachments = [{ mediaType: "text/plain", body: "<git> is not on PATH", isBase64: false }];
    expect(render(step("dillspec", { origin: "hook", status: "skipped", attachments })))
      .to.contain('<p class="skip-reason"><b>Skipped.</b> &lt;git&gt; is not on PATH</p>')
      .and.not.contain("dillspec");
  });
});
