import { expect } from "chai";
import { hooks, pickleOf, playable } from "../../../features/support/player";
import { LOG_VARIABLE } from "../../../src/common/variables";
import { parseTranscript } from "../../../src/common/formats/transcript";
import { rejection } from "../../workspace/support";
import { fails, passes, play, table } from "../support";

describe("a scenario (slow)", () => {
  it("attaches each command's transcript once, a background command's too", async () => {
    const { attachments } = await play("When I run `echo hi`\nAnd I run `cat` interactively\nAnd I run `false`");
    expect(attachments.flatMap(({ body }) => parseTranscript(body) ?? [])).to.eql([
      { command: "echo hi", output: "hi\n", ending: "exit status 0" },
      { command: "false", output: "", ending: "exit status 1" },
      { command: "cat", output: "", ending: "ended by SIGTERM" },
    ]);
  });

  for (const how of ["in the background", "in a terminal"]) {
    it(`starts nothing ${how} under a name that is empty or in use`, async () => {
      for (const name of ["", "api"]) {
        const steps = `When I run \`cat\` interactively as "api"\nAnd I run \`echo second\` ${how} as "${name}"`;
        const { failures, attachments } = await play(steps);
        expect(failures.map(({ step }) => step)).to.eql([1]);
        expect(attachments.flatMap(({ body }) => parseTranscript(body)?.command ?? [])).to.eql(["cat"]);
      }
    });
  }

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

describe("a command in the background that fails (slow)", () => {
  const outer = process.env[LOG_VARIABLE];
  beforeEach(() => (process.env[LOG_VARIABLE] = "1"));
  afterEach(() => (outer === undefined ? delete process.env[LOG_VARIABLE] : (process.env[LOG_VARIABLE] = outer)));

  const warnings = async (steps: string) =>
    (await play(steps)).attachments.filter(({ body }) => String(body).startsWith("Warning: "));
  const crashed = 'When I run `sh -c "exit 3"` in the background\nThen the output should not contain anything\n';

  it("gets one warning", async () => {
    const [warning, ...others] = await warnings(crashed);
    expect(warning.body).to.contain("[exit status 3]");
    expect(others).to.eql([]);
  });

  it("gets none after a failure that has shown it, though a step of the user's own caught that", async () => {
    const attached: string[] = [];
    const world = { attach: (text: string) => void attached.push(text) };
    const [start, check] = pickleOf(crashed.replace("not contain anything", 'contain "a"')).steps.map(playable);
    await start(world);
    expect(await rejection(check(world))).to.contain("[exit status 3]");
    await hooks.After.call(world, {});
    expect(attached.filter((text) => String(text).startsWith("Warning: "))).to.eql([]);
  });

  it("gets none if its status was checked, or if it was stopped", async () => {
    expect(await warnings(`${crashed}And it should fail`)).to.eql([]);
    expect(await warnings("When I run `cat` interactively\nAnd I stop the command started last")).to.eql([]);
    expect(await warnings("When I run `cat` interactively\nAnd I run `false`")).to.eql([]);
  });
});

describe("a file that is too large to read", () => {
  it("fails with its path and its size", async () => {
    await fails(
      'Given a 600000000 byte file named "big"\nThen the file "big" should contain "a"',
      'Cannot read "big" as text: it has 600000000 bytes',
    );
    await fails(
      'Given a 3000000000 byte file named "big"\nThen the file "big" should be equal to file "big"',
      'Cannot read "big": File size',
    );
  });
});
