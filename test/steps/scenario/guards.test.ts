import { expect } from "chai";
import { fails, passes, play, printing, script, table } from "../support";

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
    await passes(`When I run \`sh -c 'echo on; until test -s a; do sleep 0.01; done; cat a'\` in the background
      Then the output should contain "on"
      And I write to "a" with "changed"
      And the output should contain "changed"`);
  });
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
      "When I run `sh -c 'read go; no-such-program'` in the background\nAnd I type \"go\"\nThen the stdout should not contain anything",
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

describe("text that is plain here, and means something elsewhere", () => {
  const secret = 'Given I set the environment variable "TOKEN" to "s3cret"\nWhen I run `printenv TOKEN`\n';
  const jarrc = 'Given a file named "~/.jarrc" with "x"\n';

  for (const steps of [
    'When I run `pwd`\nThen the output should not contain "[ROOT]"',
    "When I run `pwd`\nThen the output should not match /\\[ROOT\\]/",
    'When I run `echo took 3 ms`\nThen the output should not contain "took [..] ms"',
    `${secret}Then the output should not contain "\${TOKEN}"`,
    `${secret}Then the output should not contain any of these:${table("$TOKEN")}`,
    `${secret}Then the output should not match /^\${TOKEN}/`,
    `${jarrc}Then the file "$HOME/.jarrc" should not exist`,
    `${jarrc}Then the following files should not exist:${table("[ROOT]/.jarrc")}`,
    `${jarrc}Then the file "*rc" should not exist`,
    `Given a file "r" with '<testsuite><testcase name="a"><failure>id 3fa9b21c</failure></testcase></testsuite>'
    Then the test results in "r" should be:${table("example | result | message", "a | failed | 3fa9b2")}`,
    'When I run `echo 3fa9b21c`\nThen the output should contain "3fa9b2"',
    `${printing("1 example, 0 failures, 1 pending")}Then the output should contain "0 failures"`,
  ]) {
    it(`fails, but for the tag that it names: ${steps.split("Then ")[1].trim()}`, async () => {
      await fails(steps, "@as-written");
      await passes(steps, { tags: "@as-written" });
    });
  }

  it("is allowed where the other meaning is absent too", () =>
    passes(`When I run \`echo dill\`
      Then the output should not contain "[ROOT]"
      And the output should not contain "\${HOME}"
      And the file "$HOME/.jarrc" should not exist`));

  it("is forbidden within a longer number under the tag", () =>
    fails(`${printing("10 failures")}Then the output should not contain "0 failures"`, "found on line 1", {
      tags: "@as-written",
    }));

  it("may be any Unicode beside a replacement character that is valid UTF-8", () =>
    passes(
      `${script("printf '\\357\\277\\275' | tee f")}Then the output should not contain "✖"\nAnd the file "f" should not contain "✖"`,
    ));
});

describe("a command that is not the one meant", () => {
  const both = 'When I run `cat` in the background as "server"\nAnd I run `true`\n';

  it("is not stopped", async () => {
    for (const verb of ["stop", "terminate"])
      await fails(`${both}And I ${verb} the command started last`, "`cat` is still running");
    await passes("When I run `true`\nAnd I stop the command started last");
  });

  it("has no status read in its place, until it is named or another command has run", async () => {
    const stopped = `${both}And I stop the command "server"\n`;
    for (const check of ["the exit status should be 0", "it should pass"])
      await fails(`${stopped}Then ${check}`, "just stopped, `cat`");
    await passes(
      `${stopped}Then the exit status of "server" should be 143\nWhen I successfully run \`true\`\nThen it should pass`,
    );
  });
});
