import { expect } from "chai";
import { symlinkSync } from "node:fs";
import { availableParallelism } from "node:os";
import { eachProject } from "../support/project";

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
      expect(stdout).to.contain("own\n").and.contain("top\n").and.contain("1 scenario (1 passed)");
      expect([stderr, exitStatus]).to.eql(["", 0]);
      expect(read("reports/site/getting-started.html")).to.contain("A matcher explains its failure");
    });
  }

  it("writes no feature for a README without results", async () => {
    write({ "README.md": "An arrow, //=> 1, in prose.\n\n```js\nopen();\n```\n" });
    expect((await run("dillspec init")).stdout)
      .to.contain("Created cucumber.js")
      .and.not.match(/readme/i);
  });

  it("follows the type of the package that the folder is in", async () => {
    write({ "package.json": '{ "type": "module" }', "manual/notes": "" });
    workspace().files.cd("manual");
    await run("dillspec init");
    expect(read("cucumber.js")).to.match(/^export default/m);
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
    expect(stdout)
      .to.contain("of cucumber.yml")
      .and.contain("  requireModule: [dillspec/steps]\n  plugin: [dillspec/plugin]\n");
    expect(workspace().files.stat("cucumber.js")).to.equal(undefined);
  });

  it("starts no workers for a run that names just one feature", async () => {
    await run("dillspec init");
    const parallelFor = async (args: string) =>
      Number((await run(`node -p "require('./cucumber.js').default.parallel + ''" -- ${args}`)).stdout);
    expect(await parallelFor("--tags @a features/a.feature:3")).to.equal(0);
    for (const args of ["a.feature b.feature", "features/*.feature"])
      expect(await parallelFor(args)).to.equal(availableParallelism());
  });

  it("uses every core, and builds only a project that has a build script", async () => {
    write({ "a/package.json": '{ "scripts": { "build": "tsc" } }', "b/package.json": "{}" });
    const profileOf = async (folder: string) => {
      workspace().files.cd(`~/${folder}`);
      await run("dillspec init");
      return require(workspace().files.resolve("cucumber.js")).default;
    };
    const [built, plain] = [await profileOf("a"), await profileOf("b")];
    expect(built.parallel).to.equal(availableParallelism());
    expect(built.worldParameters).to.eql({ dillspec: { project: true, build: "npm run build" } });
    expect(plain.worldParameters).to.eql({ dillspec: { project: true } });
  });

  it("hints at a Cucumber that runs on this Node, and at no package on npm", async () => {
    const cucumber = parseInt(process.versions.node) < 22 ? 12 : 13;
    const [command] = (await run("dillspec init")).stdout.match(/^ +npm install.*/gm)!;
    expect(command).to.match(new RegExp(`--save-dev \\S+\\.tgz @cucumber/cucumber@${cucumber}$`));
  });

  it("writes declarations for editors, which dillspec steps refreshes and never takes from their author", async () => {
    const name = "features/dillspec-steps.d.ts";
    write({ "package.json": "{}" });
    await run("dillspec init");
    const current = read(name);
    expect(current).to.contain('Given("I( successfully) run {shellCommand}");');
    write({ [name]: current.slice(0, 200) });
    expect((await run("dillspec steps stdin")).stderr).to.equal(`dillspec: wrote ${name}\n`);
    expect(read(name)).to.equal(current);
    write({ [name]: "mine" });
    expect((await run("dillspec steps --declarations")).stderr).to.contain("was not written by dillspec");
    expect(read(name)).to.equal("mine");
  });

  it("writes declarations that define nothing where Cucumber loads every TypeScript file", async () => {
    write({ "package.json": "{}", "cucumber.yml": "default: --require-module dillspec/steps -r 'features/**/*.ts'" });
    await run("dillspec init");
    const { output, exitStatus } = await run("node features/dillspec-steps.ts");
    expect([output, exitStatus]).to.eql(["", 0]);
  });

  for (const [files, args, message] of [
    [{ "package.json": "{" }, "", /package\.json is not valid/],
    [{ features: "a file" }, "", /could not finish: ENOTDIR.*features/],
    [{}, "elsewhere", /takes no "elsewhere"/],
  ] as const) {
    it(`fails with ${message}`, async () => {
      write(files);
      const { stderr, exitStatus } = await run(`dillspec init ${args}`);
      expect(stderr).to.match(message);
      expect(exitStatus).to.equal(2);
    });
  }
});
