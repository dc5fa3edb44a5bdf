import { expect } from "chai";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { pickleOf } from "../../features/support/player";
import { root } from "../../scripts/entries";
import { LOG_VARIABLE } from "../../src/common/variables";
import { register, type Cucumber } from "../../src/steps/register";

describe("defining the steps", () => {
  it("loads no other bundle, keeps each definition's location, and restores the stack trace limit", () => {
    const program = `
      const { supportCodeLibraryBuilder: builder } = require("@cucumber/cucumber");
      builder.reset(process.cwd(), () => "id");
      Error.stackTraceLimit = 33;
      const before = new Set(Object.keys(require.cache));
      require("./dist/steps.js");
      const { stepDefinitions, beforeTestCaseHookDefinitions, beforeTestRunHookDefinitions } = builder.finalize();
      const all = [...stepDefinitions, ...beforeTestCaseHookDefinitions, ...beforeTestRunHookDefinitions];
      console.log(JSON.stringify({
        loaded: Object.keys(require.cache).filter((file) => !before.has(file)).map((file) => path.basename(file)),
        locations: [...new Set(all.map(({ uri }) => uri))],
        limit: Error.stackTraceLimit,
      }));`;
    expect(JSON.parse(execFileSync(process.execPath, ["-e", program], { cwd: root, encoding: "utf8" }))).to.eql({
      loaded: ["steps.js", "register.js"],
      locations: [path.join("dist", "register.js")],
      limit: 33,
    });
  });
});

describe("the help with an undefined step, on Cucumber 13", () => {
  const outer = process.env[LOG_VARIABLE];
  afterEach(() => (outer === undefined ? delete process.env[LOG_VARIABLE] : (process.env[LOG_VARIABLE] = outer)));

  it("is attached when our formatter prints the log", async () => {
    process.env[LOG_VARIABLE] = "1";
    const hooks: Record<string, (this: object, argument: object) => unknown> = {};
    const definers = ["BeforeAll", "Before", "AfterStep", "After", "defineStep"].map((name) => [
      name,
      (...args: never[]) => (hooks[name] = args.at(-1)!),
    ]);
    register({ ...Object.fromEntries(definers), version: "13.0.0" } as Cucumber);
    const attached: string[] = [];
    const world = { attach: (text: string) => attached.push(text) };
    await hooks.Before.call(world, { pickle: pickleOf("Then the exit code should be 0"), gherkinDocument: {} });
    await hooks.After.call(world, { result: { status: "UNDEFINED" } });
    expect(attached).to.have.length(1);
    expect(attached[0]).to.contain("nearest: the exit status should be 0");
  });
});
