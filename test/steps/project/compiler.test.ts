import { expect } from "chai";
import { typeCheck } from "../../../src/steps/project/compiler";
import { eachMachine } from "../../support/machine";

describe("typeCheck", () => {
  const { at, write, install, open } = eachMachine();
  const QUICK = { lib: ["es5"], types: [], skipLibCheck: true, module: "preserve" };

  function check(files: Record<string, string>) {
    const workspace = open("app", { project: true });
    for (const [name, text] of Object.entries(files)) workspace.files.write(name, text);
    return typeCheck(
      workspace,
      Object.keys(files).filter((name) => name.endsWith(".ts")),
    );
  }
  const placesOf = async (files: Record<string, string>) =>
    (await check(files)).map(
      ({ file, line, text, code }) => `${file}:${line}:${/,(\d+)\): error/.exec(text)?.[1]} ${code}`,
    );

  it("checks each of several files as if it were alone, and gives each error's place", async () => {
    install("app", "typescript");
    write({ "app/tsconfig.json": { compilerOptions: QUICK } });
    const files = { "a.ts": "const n = 1;", "b (1).ts": "const n = 2;\n  const s: string = n;", "c.ts": "const = ;" };
    expect(await placesOf(files)).to.eql(["c.ts:1:7 1134", "b (1).ts:2:9 2322"]);
  });

  it("uses the references of a tsconfig.json that also has paths", async () => {
    install("app", "typescript");
    write({
      "app/tsconfig.json": {
        files: [],
        references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
        compilerOptions: { strict: false, paths: { "@/*": ["./src/*"] } },
      },
      "app/tsconfig.app.json": { compilerOptions: { ...QUICK, strict: true }, include: ["src"] },
      "app/tsconfig.node.json": { compilerOptions: { ...QUICK, strict: false }, include: ["scripts"] },
      "app/src/none.ts": "export const none = null;",
    });
    const files = {
      "a.ts": 'import { none } from "@/none";\nexport const s: string = none;',
      "scripts/b.ts": "export const s: string = null;",
    };
    expect(await placesOf(files)).to.eql(["a.ts:2:14 2322"]);
  });

  it("reads ${configDir} as the project's folder, and knows the project's imports", async () => {
    install("app", "typescript");
    const options = { paths: { "@/*": ["${configDir}/src/*"] }, typeRoots: ["${configDir}/types"], types: ["lid"] };
    write({
      "app/package.json": { imports: { "#jar": "./src/jar.ts" } },
      "app/tsconfig.json": { extends: "./config/base.json" },
      "app/config/base.json": { compilerOptions: { ...QUICK, ...options } },
      "app/types/lid/index.d.ts": "declare const lid: number;",
      "app/src/jar.ts": "export const jar: number = '';",
    });
    const found = await check({ "a.ts": 'import { jar } from "@/jar"; import * as b from "#jar"; jar + b.jar + lid;' });
    expect(found.map(({ code, isInFile }) => [code, isInFile])).to.eql([[2322, false]]);
    expect(found[0].file).to.equal(at("app/src/jar.ts"));
  });

  it("prefers a tsconfig.json that the scenario wrote, and finds the compiler by the name tsc6", async () => {
    write({
      "app/node_modules/typescript/package.json": { name: "@typescript/typescript6", bin: { tsc6: "tsc6.js" } },
      "app/node_modules/typescript/tsc6.js": `require(${JSON.stringify(require.resolve("typescript/lib/tsc.js"))});`,
      "app/tsconfig.json": { compilerOptions: { ...QUICK, strict: false } },
    });
    const tsconfig = JSON.stringify({ compilerOptions: { ...QUICK, strict: true } });
    expect(await placesOf({ "tsconfig.json": tsconfig, "a.ts": "const s: string = null;" })).to.eql(["a.ts:1:7 2322"]);
  });
});
