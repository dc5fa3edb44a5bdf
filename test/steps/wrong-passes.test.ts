import { expect } from "chai";
import fc from "fast-check";
import { findForbidden, hasText } from "../../src/common/find-text";
import type { SpecResults } from "../../src/common/formats/results";
import { Search, searchRegExp } from "../../src/steps/checks/search";
import type { Text } from "../../src/steps/checks/text";
import { hasAnyRow } from "../../src/steps/checks/text-checks";
import type { Expected } from "../../src/steps/language/expected";
import { coloredText, plainText } from "../../src/workspace/display";
import { docString, fails, passes, play, printing, script, table } from "./support";

describe("a number at either end of expected text", () => {
  for (const [text, whole, cut] of [
    ["version 1.2", "version 1.2.3", "version 1.25.0"],
    ["total 3", "total 3.", "total 3.14"],
    ["total 3.", "total 3. Done", "total 3.14"],
    ["0% failed", "v. 0% failed", "100% failed"],
    ["5ms", "1, 5ms", "1.5ms"],
    [".5 s", "about .5 s", "1.5 s"],
    ["2.3 is out", "1.2.3 is out", "12.3 is out"],
    ["127.0.0.1", "127.0.0.1:80", "127.0.0.10"],
    ["-1", "-1, 2", "-12"],
    ["5 of 1.2", "1, 5 of 1.2", "1.5 of 1.2"],
    ["1.2 or 3", "1.2 or 3.", "1.2 or 3.5"],
    [".5 s", "1 .5 s", "21.5 s"],
    ["v2", "1v2", "v23"],
    ["3 a", "3 a1", "13 a"],
    ["total 3.", "total 3. 4", "total 3.4"],
    ["12.3 is out", "1.12.3 is out", "112.3 is out"],
    ["v20.", "v20.20.2", "v20.20"],
    ["10.0.", "10.0.1", "110.0.1"],
    ["v1.25", "v1.25.3", "v1.253"],
  ]) {
    it(`finds "${text}" in "${whole}", and not in "${cut}"`, () =>
      expect([hasText(whole, text), hasText(cut, text)]).to.eql([true, false]));
  }

  it("is plain text by itself", () =>
    expect([hasText("15", "5"), hasText("11.25", "1.2"), hasText("110.255", "10.25")]).to.eql([true, true, true]));

  it("is whole for a negated check only as a count before a word", () => {
    const forbids = (text: string) => findForbidden(`1${text}`, text) !== -1;
    expect(["10 failures", "1.25 s", "5% off", "5xx in 2 runs", "5"].filter(forbids)).to.eql(["5xx in 2 runs", "5"]);
  });

  it("is never found by a check and missed by its negation", () => {
    const text = (maxLength: number) => fc.string({ unit: fc.constantFrom(..."10. a%"), minLength: 1, maxLength });
    fc.assert(
      fc.property(
        text(10),
        text(4),
        (actual, wanted) => !hasText(actual, wanted) || findForbidden(actual, wanted) >= 0,
      ),
      { seed: 1, numRuns: 3000 },
    );
  });
});

/** A report of the spec runner, with the results that it would have written. */
function report(text: string, results: Partial<SpecResults>, neighbours: string[] = []): Text {
  return {
    name: "the output",
    text,
    rules: { neighbouringTexts: () => neighbours },
    specResults: () => [{ examples: [], errors: [], echoes: [], isDryRun: false, ...results }],
  } as unknown as Text;
}

const finds = (subject: Text, ...rows: string[]) => new Search(subject, rows).find(rows[0]) !== undefined;
const written = (regexp: RegExp) => ({ regexp, shown: "", needsWholeText: false, isAnchored: false });
const matches = (subject: Text, regexp: RegExp) => searchRegExp(subject, written(regexp)).range !== undefined;
const rowsOf = (...texts: string[]) => texts.map((text) => ({ text, written: text, place: "cell" }) as Expected);

describe("a report's echo of code", () => {
  const echoes = ['go(() => {\n  raise("too <short>");\n})', "go("];
  const printed = report('  Failure/Error:\n    go(() => {\n      raise("too <short>");\n    })\n\n    no go\n', {
    echoes,
  });

  it("does not count, on any of its lines", () => {
    expect(
      ["too <short>", "go(() => {", "\n    go(", "      raise(", "})\n"].filter((text) => finds(printed, text)),
    ).to.eql([]);
    expect([/too .short/, /\}\)/, /^ {20}/m].filter((regexp) => matches(printed, regexp))).to.eql([]);
  });

  it("leaves the message, and a text that reaches beyond it", () => {
    expect(["go", "no go", "})\n\n    no go"].filter((text) => !finds(printed, text))).to.eql([]);
  });

  it("is only as long as the code that is really there, and may follow the label at once", () => {
    const short = report("before\nFailure/Error:go(\n\n  it went wrong in the end", { echoes });
    expect(["before", "go(", "it went"].map((text) => finds(short, text))).to.eql([true, false, true]);
  });

  it("is blanked in place, though the code holds the label too", () => {
    const nested = report('a\nFailure/Error: go("Failure/Error: b", c)\nd', {
      echoes: ['go("Failure/Error: b", c)', "b"],
    });
    expect(new Search(nested, []).searchedText).to.equal(`a\nFailure/Error:${" ".repeat(26)}\nd`);
  });

  it("is named as the reason", () => {
    expect(hasAnyRow(printed, { rows: rowsOf("raise") }).explain()).to.contain("only in the report's echo");
    expect(searchRegExp(printed, written(/raise/)).notes.join()).to.contain("only in the report's echo");
  });

  it("counts for a check that names the label", () => {
    expect(finds(printed, "too <short>", "Failure/Error:")).to.equal(true);
    expect(finds(printed, "Error:\n    go(")).to.equal(true);
    expect(matches(printed, /Failure\/Error:.*too/s)).to.equal(true);
  });

  it("does not count a second time, for a row that repeats what the row with the label spells out", () => {
    const quoting = 'Failure/Error:\n    go(() => {\n      raise("too <short>")';
    const found = [quoting, "too <short>", "go(", "})", "go"].map((text) => finds(printed, text, quoting));
    expect(found).to.eql([true, false, false, true, true]);
  });

  for (const [format, text] of [
    ["XML", '<failure>Failure/Error:\n  go(() =&gt; {\n    raise("too &lt;short&gt;");\n  })</failure>'],
    ["JSON", JSON.stringify(['Failure/Error:\n  go(() => {\n    raise("too <short>");\n  })'])],
    ["colour", '\x1b[31mFailure/Error:\x1b[0m\n \x1b[31m go(() => {\x1b[0m\n \x1b[31m raise("too <short>");\n})'],
  ]) {
    it(`is known in ${format}`, () => expect(finds(report(text, { echoes }), "raise")).to.equal(false));
  }

  it("is plain text in another runner's report", () =>
    passes(`${printing('Failure/Error: raise "x"')}Then the output should contain "raise"`));
});

describe("a count", () => {
  const text =
    "Cannot find 'b'\nlater\nbroken\n3 examples, 1 failure, 1 pending, 1 error occurred outside of examples\n";
  const results: Partial<SpecResults> = {
    errors: ["Cannot find 'b', which is broken"],
    examples: [
      { description: "waits", status: "pending", message: "later" },
      { description: "fails", status: "failed", message: "broken" },
    ],
  };

  for (const [rows, isFound] of [
    [["3 examples"], false],
    [["1 failure"], false],
    [["broken\n3 examples, 1 failure"], false],
    [["3 examples, 1 failure, 1 pending"], false],
    [["3 examples, 1 failure", "1 error occurred"], false],
    [["3 examples, 1 failure", "1 pending", "broken"], false],
    [["3 examples, 1 failure", "1 pending", "1 error occurred"], true],
    [["3 examples, 1 failure", "later", "Cannot find 'b'"], true],
    [["3 examples, 1 failure, 1 pending, 1 error"], true],
    [["1 pending"], true],
  ] as const) {
    it(`is ${isFound ? "" : "not "}found with the rows ${JSON.stringify(rows)}`, () =>
      expect(finds(report(text, results), ...rows)).to.equal(isFound));
  }

  it("hides nothing in a regular expression either", () =>
    expect([/3 examples/, /^\d+ examples/m].map((each) => matches(report(text, results), each))).to.eql([false, true]));

  it("hides nothing with numbers of any length", () => {
    const isFound = (summary: string) => finds(report(summary, {}), summary.split(",")[0]);
    const endings = ["10 pending", "10 errors occurred outside of examples", "1 error occurred outside of examples"];
    const summaries = endings.flatMap((end) => [`20 examples, 10 failures, ${end}`, `1 example, 1 failure, ${end}`]);
    expect(summaries.filter(isFound)).to.eql([]);
  });

  it("is not excused by a row that only has the word in it", () => {
    const hiding = report("1 example, 0 failures, 1 pending", {});
    const rows = ["pending", "1 pending", "is pending", "pending changes", "depending"];
    expect(rows.filter((row) => finds(hiding, "1 example", row))).to.eql(["pending", "1 pending"]);
    const failing = report("1 example, 0 failures, 2 errors occurred outside of examples", {});
    expect(["2 errors", "no errors"].filter((row) => finds(failing, "1 example", row))).to.eql(["2 errors"]);
  });

  it("is judged by its own line, and only in a summary", () => {
    expect(finds(report("1 pending\n3 examples, 0 failures, 1 pending", {}), "1 pending\n3 examples")).to.equal(false);
    expect(finds(report("3 examples, 0 failures, seed 1\n1 pending", {}), "3 examples")).to.equal(true);
    expect(finds(report("found 3 examples, 1 pending", {}), "3 examples")).to.equal(true);
  });

  it("is not excused by any other row in another runner's report", () =>
    fails(
      `${printing("a\n1 example, 0 failures, 1 pending")}Then the output should contain all of these:${table("a", "1 example")}`,
      "would hide",
    ));

  const count = 'Then the output should contain "1 example, 0 failures"';
  const pending = printing("1 example, 0 failures, 1 pending");

  it("may leave the rest to a check next to it", () =>
    passes(`${pending}${count}\nAnd the output should contain "1 pending"`));

  it("may not leave it to a check of another command, or to a row that need not be there", async () => {
    await fails(
      `${printing("1 pending\n")}Then the output should contain "1 pending"\n${pending}${count}`,
      "would hide",
    );
    await fails(`${pending}${count} or "9 pending"`, "would hide");
  });
});

describe("a negated check", () => {
  const writing = (bytes: string) => script(`printf '${bytes}' | tee f`);
  const red = printing("\x1b[31mred\x1b[0m");

  for (const [steps, message] of [
    [`${red}Then the output should not match /\\e\\[/`, "escape codes are removed"],
    [`${red}Then the output should not contain "[31m"`, "escape codes are removed"],
    [`${red}Then the output should not contain any of these:${table("\\\\033[")}`, "escape codes are removed"],
    [`${red}Then the output should not contain exactly "\\e[31mred"`, "escape codes are removed"],
    [`${red}Then the output should not match /\\33\\[/`, "escape codes are removed"],
    [`${red}Then the output should not match /\\u{1b}/`, "escape codes are removed"],
    [`${red}Then the output should not contain "\\33["`, "escape codes are removed"],
    [`${writing("\\377\\376\\64\\4k\\0")}Then the file "f" should not match /key/`, "is UTF-16"],
    [`${writing("k\\0e\\0y\\0s\\0")}Then the file "f" should not match /key/`, "is UTF-16"],
    [`${writing("\\033[1m")}Then the file "f" should not contain "\\x1b["`, "Write \\e"],
    [`${writing("a\\r\\n")}Then the file "f" should not match /\\r/`, "CRLF is read as LF"],
    [`${writing("a\\r\\n")}Then the output should not contain "\\r\\n"`, "no escape"],
    [`${writing("\\0k\\0e\\0y\\0s\\0")}Then the output should not match /key/`, "is UTF-16"],
    [`${writing("\\1\\2k\\0e\\0y\\0")}Then the file "f" should not contain "key"`, "as UTF-16"],
    [`${writing("caf\\351")}Then the file "f" should not contain "café"`, "is not UTF-8"],
    [`${writing("caf\\351")}Then the file "f" should not match /caf\\xe9/`, "is not UTF-8"],
    [`${printing("café")}Then the output should not contain "caf\ufffd"`, "played.feature is not UTF-8"],
    [`Then the following files should not exist:${table("a.{js,ts}")}`, "no wildcards"],
    ['Then a 0 byte file named "a?" should not exist', "no wildcards"],
    ['Given an empty file "a1"\nThen the file "a[0-9]" should not exist', "no wildcards"],
    ['Given an empty file "x"\nAnd an empty file "d/a+b"\nThen the file "./d/a+[bc]" should not exist', "no wildcards"],
    ['When I run `ln -s nowhere link`\nThen the directory "link" should not exist', "link to nothing"],
    [`${script("exit 126")}Then the exit status should not be 0`, "was not executable"],
    [`Given a free port in "PORT"\n${red}Then the output should not contain "\${PROT}"`, "Did you mean ${PORT}?"],
  ]) {
    it(`is refused: ${steps.split("Then ")[1].trim()}`, () => fails(steps, message));
  }

  it("is allowed where it could have failed", () =>
    passes(`${writing("\\377\\330\\377\\340\\0JFIF")}
      Then the file "f" should not contain "secret"
      And the file "f" should not contain "\\e["
      And the file "f" should not match /\\r/
      And the file "pages/[id].tsx" should not exist
      And the output should not contain "<script>"`));

  it("is allowed beside escape codes and CRs that it does not look for", () =>
    passes(`${red}Then the output should not contain "green"
      And the output from the last command should not match /\\[31m|\\r\\r/
      ${writing("a\\r\\n")}Then the output from the last command should not contain "[31m"
      And the file "f" should not contain "\\x1b["
      And the file "f" should not match /b\\r/`));
});

describe("a step that changes files", () => {
  const ran = "When I run `true`\nThen it should pass\n";

  for (const [step, meant] of [
    ['a file named "a" with "b"', 'the file "a" should contain'],
    ['a directory named "a"', 'the directory "a" should exist'],
    ['I remove the file "a" with full force', 'the file "a" should not exist'],
  ]) {
    it(`is refused under Then: ${step}`, () => fails(`${ran}And ${step}`, meant));
  }

  it("is refused before a check too", async () => {
    const { failures } = await play(`${ran}And an empty file "a"\nAnd the file "a" should exist`);
    expect(failures.map(({ step }) => step)).to.eql([2]);
  });

  it("is refused before a check of a terminal whose command has ended (slow)", async () => {
    const { failures } = await play(`When I run \`echo done\` in a terminal
      Then the exit status should be 0
      And an empty file "a"
      And the terminal should contain "done"`);
    expect(failures.map(({ step }) => step)).to.eql([2]);
    expect(failures[0].message).to.contain("changes files and checks nothing");
  });

  it("is allowed before a command, for a running one, and under another keyword (slow)", async () => {
    await passes(`${ran}And an empty file "a"\nAnd I successfully run \`cat a\`\nGiven an empty file "b"`);
    await passes(`When I run \`sh -c 'echo on; until cat a; do sleep 0.01; done'\` in the background
      Then the output should contain "on"
      And I write to "a" with "changed"
      And the output should contain "changed"`);
  });
});

describe("a check of a running command (slow)", () => {
  const started = (text: string) => `Given a file "s" with:${docString(text)}When I run \`sh s\` interactively\n`;
  const impatient = 'When I wait for the output to contain "o"\nGiven the exit timeout is 0.1 seconds\n';

  it("passes on a number that nothing follows", () =>
    passes(`${started("printf 'on 80'; read a")}Then the output should contain "on 80"`));

  it("remembers a value without waiting for the end", () =>
    passes(`${started("echo on 80; read a")}And I remember /on (\\d+)/ from stdout as "N"
      And I run \`printenv N\`
      Then the output from the last command should contain exactly "80"`));

  it("does not pass on what more output could undo", () =>
    fails(`${started("echo ok; read a")}${impatient}Then the output should match /\\Aok\\Z/`, "timed out"));

  it("says after a timeout what it was waiting for", () =>
    fails(`${started("echo on 80; read a")}${impatient}Then the output should contain "on 8"`, [
      "timed out",
      "longer number",
    ]));

  it("says after a timeout how to name one command", () =>
    fails(
      `${printing("a")}${started("echo on; read a")}${impatient}Then the output should contain "b"`,
      "To read one",
    ));

  it("counts earlier waits by stream and by command", async () => {
    const wait = (channel: string) => `And I wait for ${channel} to contain "up"\n`;
    const both = started("echo up; echo up >&2");
    await passes(`${both}${wait("stdout")}${wait("stderr")}And I stop the command if output contains "up"`);
    await fails(`${both}${wait("stdout")}${wait("stderr")}${wait("output")}`, "once more");
    await passes(`${started("echo up")}${wait("output")}Then it should pass\n${started("echo up")}${wait("output")}`);
  });
});

describe("escape codes", () => {
  const code = fc.constantFrom(
    ...["\x1b[0m", "\x1b[4:3m", "\x1b[38;5;1m", "\x1b[?25l", "\x1b[2 q", "\x9b1m", "\x1b(B", "\x1b7", "\x1bc"],
    ...["\x1b]0;my title\x07", "\x1b]8;;http://a/é b\x1b\\", "\x1bPq#0\x1b\\"],
  );
  const piece = fc.oneof(
    code.map((text) => ({ text, isCode: true })),
    fc.string({ unit: fc.constantFrom(..."m0;[] é\r\n\x07\\") }).map((text) => ({ text, isCode: false })),
  );

  it("are removed, and nothing else is", () =>
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const output = pieces.map(({ text }) => text).join("");
        const texts = pieces.flatMap(({ text, isCode }) => (isCode ? [] : [text]));
        expect(plainText(output)).to.equal(texts.join("").replaceAll("\r\n", "\n"));
        // eslint-disable-next-line no-control-regex
        expect(coloredText(output).replace(/\x1b\[[\d;:]*m/g, "")).to.equal(plainText(output));
      }),
      { seed: 1 },
    ));

  it("hide no text when they are not closed", () =>
    expect(plainText("\x1b]0;title\nerror\x07")).to.equal("0;title\nerror\x07"));
});

describe("a negated check of the output of a script that was not found", () => {
  const TYPO = script("no-such-program --check");

  it("is refused", () => fails(`${TYPO}Then the stdout should not contain "Error"`, "so a program was not found"));

  it("holds beside a check of that status", () =>
    passes(`${TYPO}Then the stdout should not contain anything\nAnd the exit status should be 127`));

  it("is refused when another command ran after it", () =>
    fails(
      `${TYPO}And I run \`true\`\nThen the exit status should be 0\nAnd the stdout should not contain "Error"`,
      "add after it: the exit status should be 127",
    ));

  it("is refused when it ends in the background", () =>
    fails(
      "When I run `sh -c 'sleep 0.2; no-such-program'` in the background\nThen the stdout should not contain anything",
      "so a program was not found",
    ));

  it("is refused in a terminal too (slow)", async () => {
    const run = "When I run `sh -c no-such-program` in a terminal\n";
    for (const check of [
      'Then the terminal should not contain "Error"',
      "Then the terminal should not match /Error/",
    ]) {
      await fails(run + check, "so a program was not found");
      await fails(`${run}And I run \`true\`\n${check}`, "add after it: the exit status should be 127");
      await passes(`${run}${check}\nAnd the exit status should be 127`);
      await passes(`${TYPO}And I run \`echo fine\` in a terminal\n${check}`);
    }
  });

  it("holds for a later command alone, or once the script's failure was checked", async () => {
    await passes(`${TYPO}And I run \`true\`\nThen the stdout from the last command should not contain anything`);
    for (const check of ["the exit status should be 127", 'the stderr should contain "not found"'])
      await passes(`${TYPO}Then ${check}\nWhen I run \`true\`\nThen the stdout should not contain anything`);
  });
});

describe("a failure of Node's own", () => {
  it("is not the failure that was meant, if the script is not there", () =>
    fails("When I run `node clii.js --bad`\nThen it should fail", "There is no clii.js in the scenario's folder."));

  it("counts when it is named, or when the script ran and missed a module", async () => {
    await passes('When I run `node clii.js`\nThen it should fail with "Cannot find module"');
    await passes(`Given a file named "a.js" with "require(require('path').resolve(process.argv[2]))"
      When I run \`node a.js plugin.js\`\nThen it should fail`);
  });
});
