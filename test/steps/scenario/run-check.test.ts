import { expect } from "chai";
import { runCheck } from "../../../src/steps/scenario/run-check";
import { Scenario } from "../../../src/steps/scenario/scenario";
import { output } from "../../../src/steps/scenario/subjects";
import { docString, fails, passes, printing, table } from "../support";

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

  it("does not count what it read just before the subject became readable", async () => {
    const scenario = new Scenario({ attach: () => undefined });
    await scenario.workspace.start("cat");
    let reads = 0;
    const subject = { ...output, read: () => ++reads, isReadable: () => reads > 0, show: undefined };
    const judge = () => ({ holds: true, explain: () => "" });
    const judged = runCheck(scenario, { subject, kind: "positive", judge }, { channel: "output" });
    expect(await judged.finally(() => scenario.finish())).to.equal(2);
  });

  it("does not read results that the runner is still writing", async () => {
    const halfWritten = started(
      `printf 'null\\n{"exam' > "$DILLSPEC_RESULTS_FILE"; echo 'Failure/Error: on'; touch done; read a`,
    );
    const wait = 'Given the io wait timeout is 0.01 seconds\nWhen I wait for the output to contain "on"';
    const written = `${halfWritten}Then the file "done" should exist\n`;
    expect(await fails(written + wait, "imed out", { settings: { settleTime: 0 } })).not.to.contain("incomplete");
  });

  it("stops a command beside a server, though it has ended right after the text", async () => {
    const server = "When I run `cat` in the background\n";
    const stop = 'When I stop the command if output contains "up"';
    await passes(`${server}${started("echo up")}Then it should pass\n${stop}`);
    await fails(`${server}And I run \`echo up\`\n${stop}`, "has already ended");
  });

  it("counts earlier waits by stream and by command", async () => {
    const wait = (channel: string) => `And I wait for ${channel} to contain "up"\n`;
    const both = started("echo up; echo up >&2");
    await passes(`${both}${wait("stdout")}${wait("stderr")}And I stop the command if output contains "up"`);
    await fails(`${both}${wait("stdout")}${wait("stderr")}${wait("output")}`, "once more");
    await passes(`${started("echo up")}${wait("output")}Then it should pass\n${started("echo up")}${wait("output")}`);
  });
});

describe("a check that activity could undo (slow)", () => {
  // With so long a settle time, only the command's end lets a check go on. With so short a one, a blocked command does.
  const [PATIENT, QUICK] = [{ settings: { settleTime: 600 } }, { settings: { settleTime: 0.001 } }];
  const started = (text: string, how = "interactively") =>
    `Given a file "s" with:${docString(text)}When I run \`sh s\` ${how}\n`;
  /** Work that prints nothing. */
  const WORK = "i=0; while [ $i -lt 20000 ]; do i=$((i+1)); done";
  const ready = 'And I wait for the output to contain "on"\n';

  for (const [before, then, check, message] of [
    ["touch a", "rm a", 'the file "a" should exist', '"a" to exist'],
    [":", "touch a", 'the file "a" should not exist', '"a" not to exist'],
    ["echo ok > a", "echo bad > a", 'the file "a" should contain "ok"', 'to contain "ok"'],
    ["echo 1 > a", "echo 2 > a", `the file "a" should be JSON:${docString("1")}`, "the given JSON"],
    [":", "touch a", `the directory "." should contain exactly:${table("s")}`, "extra:   a"],
    ["printf 'v: ok'", "echo ' not'", "the output should match /v: ok$/", "to match"],
    ["printf 'v: ok'", "echo ' not'", "the output should match /v:(?= ok$)/", "to match"],
    ["echo v:; printf ok", "echo ' not'", "the output should match /v:(?=\\nok$)/", "to match"],
    ["printf 'port 80'", "echo 80", 'the output should contain "port 80"', "longer number"],
    ["printf 'total 3.'", "echo 14", `the output should contain all of these:${table("total 3")}`, "longer number"],
    ["printf 'v: ok'", "echo ' not'", `the output should look like:${docString("on\nv: ok\n...")}`, "+v: ok not"],
  ]) {
    it(`waits for the command to settle: ${check.split("\n")[0]}`, () =>
      fails(`${started(`echo on; ${before}; ${WORK}; ${then}`)}${ready}Then ${check}`, message, PATIENT));
  }

  it("reads a whole screen once it has settled", () =>
    fails(
      `${started(`echo Done; ${WORK}; echo oops`, "in a terminal")}Then the terminal should look like:${docString("Done")}`,
      "+oops",
      PATIENT,
    ));

  it("remembers the whole of a value", () =>
    passes(
      `${started(`printf 'id a-'; ${WORK}; echo b`)}And I remember /id (\\w+(?:-\\w+)*)/ from the output as "ID"
      And I run \`echo \${ID}\`
      Then the output from the last command should contain exactly "a-b"`,
      PATIENT,
    ));

  it("does not wait if the line goes on after the match, or if nothing runs", async () => {
    await passes(
      `${started("echo on 80; read a")}Then the output should contain "on 80"\nAnd the output should match /80$/`,
      PATIENT,
    );
    await passes('When I run `touch a`\nThen the file "a" should exist\nAnd the file "b" should not exist', PATIENT);
  });

  it("passes beside a server that is idle, however its output was read", async () => {
    const checks = 'Then the file "lock" should exist\nAnd the file "error.log" should not exist';
    await passes(started("touch lock; echo on; read a") + ready + checks, QUICK);
    await passes(`${started("touch lock; echo on; read a")}Then the output should contain "on"\n${checks}`, QUICK);
  });

  it("is judged beside a command that never settles", () =>
    passes(`${started("echo on; while :; do :; done")}${ready}Then the file "a" should not exist`, QUICK));

  for (const [when, kind, holdsFrom, isReset] of [
    ["holds at once", "positive", 1, false],
    ["had to wait until it held", "positive", 2, true],
    ["had to wait for a command's end", "at end", 1, true],
  ] as const) {
    it(`${isReset ? "gets a spinner's long wait again" : "shares a spinner's wait"} after a check that ${when}`, async () => {
      const scenario = new Scenario({ attach: () => undefined });
      const command = await scenario.workspace.start("cat");
      let [reads, resets] = [0, 0];
      scenario.settler.reset = () => void resets++;
      const subject = { ...output, read: () => ++reads, show: undefined };
      const judge = (read: number) => ({ holds: read >= holdsFrom, explain: () => "" });
      if (kind === "at end") setImmediate(() => command.closeInput());
      await runCheck(scenario, { subject, kind, judge }, { channel: "output" }).finally(() => scenario.finish());
      expect(resets > 0).to.equal(isReset);
    });
  }

  it("waits for a file that comes with no output, and says when it has not come", async () => {
    await passes(
      `${started(`read a; ${WORK}; touch a; read b`)}And I type "go"\nThen the file "a" should exist`,
      QUICK,
    );
    const impatient = `Given the io wait timeout is 0.01 seconds\n${started("read a")}`;
    await fails(
      `${impatient}Then the file "a" should exist`,
      'Timed out after 0.01 seconds (ioWaitTimeout). Expected the file "a"',
    );
  });

  it("fails, and does not hang, if the current directory is gone", () =>
    fails(
      `Given a directory named "d"\nAnd I cd to "d"\n${started("rm -r ../d; echo on; read a")}${ready}Then a file matching /a/ should not exist`,
      "ENOENT",
      QUICK,
    ));
});
