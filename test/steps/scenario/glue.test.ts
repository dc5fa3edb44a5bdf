import { expect } from "chai";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, symlinkSync } from "node:fs";
import { root } from "../../../scripts/entries";
import { allEnd, eachWorkspace, STUBBORN, until } from "../../workspace/support";
import { docString, script } from "../support";

const CUCUMBER = `${root}/node_modules/.bin/cucumber-js`;
const STEPS = `${root}/dist/steps.js`;

/** A host with a World of its own, which keeps neither `parameters` nor `attach`, and a very short timeout. */
const HOST = `
  const { After, Given, defineParameterType, setDefaultTimeout, setWorldConstructor, world } = require("@cucumber/cucumber");
  const assert = require("node:assert");
  const steps = () => require(${JSON.stringify(STEPS)});
  setWorldConstructor(class { workspace = "the host's"; });
  setDefaultTimeout(20);
  defineParameterType({ name: "count", regexp: /\\d+/, transformer: () => "converted" });
  Given("the World is the host's", function () {
    assert.deepStrictEqual({ ...this }, { workspace: "the host's" });
    assert.strictEqual(steps().workspaceOf(world), steps().workspaceOf(this));
    assert.strictEqual(steps().workspaceOf(this).settings.exitTimeout, 42);
  });`;

const GUEST_FEATURE = `Feature: A guest
  Scenario Outline: Alone in its folder
    Given an empty file named "<name>"
    When I run \`sh -c "sleep 0.1; ls"\`
    Then the output should contain exactly "<name>"
    And the exit status should be 0
    And the World is the host's
    Examples:
      | name |
      | a    |
      | b    |
      | c    |

  Scenario: A retry starts afresh
    Then the file "left" should not exist
    Given an empty file named "left"
    ${script('test -e "$NOTES/tried" || { touch "$NOTES/tried"; exit 1; }')}
    Then it should pass`;

describe("the steps in a host's Cucumber", () => {
  const project = eachWorkspace();

  function cucumber(...args: string[]) {
    const { root: cwd, files } = project();
    files.makeDirectory("tmp");
    symlinkSync(`${root}/node_modules`, `${cwd}/node_modules`);
    const env = { PATH: process.env.PATH, TMPDIR: `${cwd}/tmp`, NOTES: cwd };
    // In a group of its own, as a terminal's job is.
    const child = spawn(process.execPath, [CUCUMBER, ...args], { cwd, env, detached: true });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
    return { pid: child.pid!, ended: once(child, "close").then(([status]) => ({ status, output })) };
  }

  const leftFolders = () => readdirSync(project().files.resolve("tmp"));
  const notes = (name: string) => (project().files.stat(name) ? String(project().files.read(name)) : "");

  for (const [order, first, second, parallel] of [
    ["first, in one process", "host.js", STEPS, "0"],
    ["last, in parallel", STEPS, "host.js", "2"],
  ]) {
    it(`work beside a World that is loaded ${order}, with retries`, async () => {
      project().files.write("host.js", HOST);
      project().files.write(
        "entry.js",
        [first, second].map((file) => `require(require("node:path").resolve("${file}"));`).join("\n"),
      );
      project().files.write("features/guest.feature", GUEST_FEATURE);
      const settings = ["--world-parameters", '{"dillspec":{"exitTimeout":42}}'];
      const { status, output } = await cucumber("-r", "entry.js", "--parallel", parallel, "--retry", "1", ...settings)
        .ended;
      expect(output)
        .to.contain("4 scenarios (4 passed)")
        .and.not.match(/Warning: /);
      expect(status).to.equal(0);
      expect(leftFolders()).to.have.length(1, "only the failed attempt's folder");
    });
  }

  it("read a feature with a byte-order mark or CRLF as a clean one", async () => {
    const clean = `# language: en\n@keep-ansi-escape-sequences\nFeature: Saved anyhow\nScenario: One
      Given a file named "list" with:${docString("dill\n\nsalt")}
      ${script("cat list\necho\nprintf '\\033[0m'")}
      Then a 10 byte file named "list" should exist
      And the output should contain exactly "dill\\n\\nsalt\\n\\e[0m"
      And the output should contain all of these:\n| dill |\n| salt |\n`;
    const crlf = clean.replaceAll("\n", "\r\n");
    [clean, crlf, `\ufeff${clean}`, `\ufeff${crlf}`, `\ufeff${crlf.slice(crlf.indexOf("@"))}`].forEach((text, index) =>
      project().files.write(`features/${index}.feature`, text),
    );
    expect((await cucumber("-r", STEPS).ended).output).to.contain("5 scenarios (5 passed)");
  });

  it("print a failure once, keep its folder, announce, and leave no process", async () => {
    project().files.write(
      "features/fails.feature",
      `@announce\nFeature: Fails\nScenario: One
      ${script(`{\n${STUBBORN}\n} >"$NOTES/pids"\necho out; echo err >&2`)}
      Then the output should contain "absent"`,
    );
    const { status, output } = await cucumber("-r", STEPS).ended;
    const folder = project().files.resolve(`tmp/${leftFolders().join()}/run/workspace`);
    expect(status).to.equal(1);
    expect(output.split('Expected the output to contain "absent"'), output).to.have.length(2);
    expect(output).to.contain(`The workspace is kept at ${folder}`);
    expect(output).to.contain(`$ cd ${folder}\n$ sh (script)\n<<-STDOUT\nout\nSTDOUT\n<<-STDERR\nerr\nSTDERR\n`);
    expect(output).not.to.match(/^\s+at /m);
    await allEnd(notes("pids"), 3);
  });

  it("announce the output of a command that has one stream", async () => {
    const scenarios = [
      "@merge-streams\nScenario: Merged\nWhen I run `echo one`",
      "Scenario: Terminal\nWhen I run `printf two` in a terminal\nThen it should pass",
      `Scenario: Session\nThen this shell session should run as shown:${docString("$ echo three\nthree")}`,
    ];
    project().files.write("features/a.feature", `@announce-stderr\nFeature: One stream\n${scenarios.join("\n")}`);
    const { status, output } = await cucumber("-r", STEPS).ended;
    expect(status, output).to.equal(0);
    for (const text of ["one", "two", "three"]) expect(output).to.contain(`<<-OUTPUT\n${text}\nOUTPUT\n`);
  });

  for (const [signal, parallel] of [
    ["SIGINT", "0"],
    ["SIGINT", "2"],
    ["SIGKILL", "0"],
  ]) {
    it(`leave no process after ${signal}, with --parallel ${parallel}`, async () => {
      const hang = script(`{\n${STUBBORN}\necho ready; } >"$NOTES/pids"\nwait`);
      project().files.write("features/hangs.feature", `Feature: Hangs\nScenario: One\n${hang}`);
      const { pid, ended } = cucumber("-r", STEPS, "--parallel", parallel);
      await until(() => notes("pids").includes("ready"));
      process.kill(-pid, signal);
      await ended;
      await allEnd(notes("pids"), 3);
    });
  }
});
