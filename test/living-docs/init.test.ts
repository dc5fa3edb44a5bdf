import { expect } from "chai";
import { symlinkSync } from "node:fs";
import { eachProject } from "./support";

describe("dillspec init", () => {
  const { workspace, write, read, install, run } = eachProject();

  for (const type of ["module", "commonjs"]) {
    it(`makes a "${type}" project green, with its own steps loaded and its fixtures not`, async () => {
      install();
      write({
        "package.json": JSON.stringify({ type }),
        "features/top.js": 'console.log("top")',
        "features/support/deep/own.cjs": 'console.log("own")',
        "features/fixtures/app/main.js": 'throw new Error("a fixture was loaded")',
      });
      expect((await run("dillspec init")).stdout).not.to.contain("npm install");
      const { stdout, stderr, exitStatus } = await run("cucumber-js");
      expect(stdout).to.contain("own\ntop\n").and.contain("1 scenario (1 passed)");
      expect([stderr, exitStatus]).to.eql(["", 0]);
      expect(read("reports/site/getting-started.html")).to.contain("A matcher explains its failure");
    });
  }

  it("follows the type of the package that the folder is in", async () => {
    write({ "package.json": '{ "type": "module" }', "manual/notes": "" });
    workspace().files.cd("manual");
    await run("dillspec init");
    expect(read("cucumber.js")).to.match(/^export default/);
  });

  it("keeps every file that is there, and writes through no link", async () => {
    write({ "features/getting-started.feature": "mine", "reports/other": "" });
    symlinkSync("../target", workspace().files.resolve("reports/.gitignore"));
    const { stdout } = await run("dillspec init");
    expect(stdout).to.contain("Kept    features/getting-started.feature\nKept    reports/.gitignore");
    expect(read("features/getting-started.feature")).to.equal("mine");
    expect(workspace().files.stat("target")).to.equal(undefined);
  });

  it("hides no configuration of another name behind its own", async () => {
    write({ "cucumber.yml": "default:\n  requireModule: [dillspec/steps]\n" });
    const { stdout } = await run("dillspec init");
    expect(stdout).to.contain("in cucumber.yml").and.contain("dillspec/plugin").and.not.contain("requireModule");
    expect(workspace().files.stat("cucumber.js")).to.equal(undefined);
  });

  for (const [files, args, message] of [
    [{ "package.json": "{" }, "", /package\.json is not valid/],
    [{ features: "a file" }, "", /could not finish: ENOTDIR.*features/],
    [{}, "elsewhere", /takes no "elsewhere"/],
  ] as const) {
    it(`refuses with ${message}`, async () => {
      write(files);
      const { stderr, exitStatus } = await run(`dillspec init ${args}`);
      expect(stderr).to.match(message);
      expect(exitStatus).to.equal(2);
    });
  }
});
