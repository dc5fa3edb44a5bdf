import { expect } from "chai";
import { eachMachine } from "../../support/machine";

describe("a spec in a scenario with project: true", () => {
  const { write, open } = eachMachine();
  const dual = (folder: string, fields: object) => ({
    [`${folder}/package.json`]: {
      exports: { source: "./src/index.ts", import: "./dist/index.mjs", require: "./dist/index.cjs" },
      ...fields,
    },
    [`${folder}/src/index.ts`]: 'export const build = "source";',
    [`${folder}/dist/index.mjs`]: 'export const build = "import";',
    [`${folder}/dist/index.cjs`]: 'exports.build = "require";',
  });

  /** The `build` that each specifier exports. */
  async function builds(specifiers: string[], files: Record<string, string> = {}) {
    const workspace = open("app", { project: true });
    const imports = specifiers.map((specifier, index) => `import { build as b${index} } from "${specifier}";`);
    const log = `console.error(${specifiers.map((_, index) => `b${index}`).join()});`;
    for (const [name, text] of Object.entries({ ...files, "deep/a.spec.ts": imports.join("") + log }))
      workspace.files.write(name, text);
    return (await workspace.run("dillspec deep/a.spec.ts")).output.split("\n")[0];
  }

  function writeProject(type: string, more: Record<string, object> = {}) {
    const imports = { "#build": { import: "./dist/index.mjs", require: "./dist/index.cjs" } };
    write({
      ...dual("app", { name: "jar", type, imports, dependencies: { lid: "1" } }),
      ...dual("app/node_modules/lid", { name: "lid" }),
      ...more,
    });
  }

  it("gets the ES module builds in an ESM project", async () => {
    writeProject("module");
    expect(await builds(["jar", "lid", "#build"])).to.equal("import import import");
  });

  it("gets the CommonJS builds in a CommonJS project", async () => {
    writeProject("commonjs");
    expect(await builds(["jar", "lid", "#build"])).to.equal("require require require");
  });

  it("follows a package.json that the scenario wrote", async () => {
    writeProject("module");
    expect(await builds(["jar", "lid"], { "package.json": "{}" })).to.equal("require require");
  });

  it("has the project's aliases, but gets the build for the project's own name", async () => {
    const compilerOptions = { customConditions: ["source"], paths: { "@/*": ["./src/*"], jar: ["./src"] } };
    writeProject("module", { "app/tsconfig.json": { compilerOptions } });
    expect(await builds(["jar", "@/index"])).to.equal("import source");
  });

  it("follows a tsconfig.json that the scenario wrote", async () => {
    writeProject("module", { "app/tsconfig.json": { compilerOptions: { paths: { "@/*": ["./src/*"] } } } });
    const tsconfig = JSON.stringify({ compilerOptions: { paths: { "@/*": ["./own/*"] } } });
    const files = { "tsconfig.json": tsconfig, "own/index.ts": 'export const build = "own";' };
    expect(await builds(["@/index"], files)).to.equal("own");
  });

  it("may still be CommonJS in an ESM project, as may a file that Node runs", async () => {
    writeProject("module");
    const workspace = open("app", { project: true });
    workspace.files.write("a.spec.js", 'console.log(require("jar").build);');
    for (const program of ["dillspec", "node"])
      expect((await workspace.run(`${program} a.spec.js`)).stdout).to.match(/^require\n/);
  });
});
