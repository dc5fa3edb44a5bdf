import { expect } from "chai";
import { eachMachine } from "../../support/machine";

describe("the project's packages", () => {
  const { write, open } = eachMachine();
  const IMPORT = (name: string) => `node -e 'import("${name}").then(({ herb }) => console.log(herb))'`;
  const REQUIRE = (name: string) => `node -p 'require("${name}").herb'`;

  for (const [manifest, code] of [
    [{ name: "jar", type: "module", exports: { ".": "./lib/a.js" } }, 'export const herb = "dill";'],
    [{ name: "jar", main: "lib/a.js" }, 'exports.herb = "dill";'],
    [{ name: "@pantry/jar", exports: "./lib/a.js" }, 'exports.herb = "dill";'],
    [{ name: "@pantry/jar", type: "module", main: "lib/a.js" }, 'export const herb = "dill";'],
  ] as const) {
    it(`are found from any folder, for ${JSON.stringify(manifest)}`, async () => {
      write({ "app/package.json": manifest, "app/lib/a.js": code });
      const workspace = open("app", { project: true });
      expect((await workspace.run("ls -A")).output).to.equal("");
      workspace.files.makeDirectory("deep");
      workspace.files.cd("deep");
      for (const line of [IMPORT, REQUIRE])
        expect((await workspace.run(line(manifest.name))).stdout).to.equal("dill\n");
      expect((await open("app").run(REQUIRE(manifest.name))).stderr).to.contain("Cannot find module");
    });
  }

  it("include those that a monorepo hoists or declares, and none that nobody declares", async () => {
    const named = (herb: string) => `exports.herb = "${herb}";`;
    write({
      "repo/package.json": { devDependencies: { tool: "1" } },
      "repo/packages/jar/package.json": {
        name: "jar",
        dependencies: { hoisted: "1", near: "2", absent: "1", "../x": "1" },
      },
      "repo/packages/jar/node_modules/near/index.js": named("near"),
      ...Object.fromEntries(
        ["hoisted", "tool", "stray"].map((name) => [`repo/node_modules/${name}/index.js`, named(name)]),
      ),
      "repo/node_modules/near/index.js": named("far"),
    });
    const workspace = open("repo/packages/jar", { project: true });
    const found = await Promise.all(["hoisted", "near", "tool", "stray"].map((name) => workspace.run(REQUIRE(name))));
    expect(found.map(({ stdout }) => stdout.trim())).to.eql(["hoisted", "near", "tool", ""]);
  });

  it("name a package.json that is not valid", () => {
    write({ "app/package.json": "{" });
    expect(() => open("app")).to.throw(/app.package\.json is not valid/);
  });
});
