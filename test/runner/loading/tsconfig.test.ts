import { expect } from "chai";
import { tsconfigFor, withCompilerDefaults } from "../../../src/runner/loading/tsconfig";
import { project } from "../support";

const json = JSON.stringify;

describe("the tsconfig of a file", () => {
  for (const [version, given, expected] of [
    ["5.9.3", {}, { strict: false, target: "es5" }],
    ["5.9.3", { module: "NodeNext" }, { strict: false, target: "es2022" }],
    ["5.9.3", { strict: true, target: "esnext" }, {}],
    ["6.0.3", {}, {}],
  ] as const) {
    it(`has the defaults of TypeScript ${version} for ${json(given)}`, () => {
      const { folder } = project({
        "tsconfig.json": json({ compilerOptions: given }),
        "node_modules/typescript/package.json": json({ version }),
      });
      expect(withCompilerDefaults(tsconfigFor(`${folder}/a.ts`)!)).to.eql({ ...given, ...expected });
    });
  }

  it("is the reference that includes it, or else the first on top of the list", () => {
    const references = (...paths: string[]) => paths.map((path) => ({ path }));
    const { folder } = project({
      "tsconfig.json": json({
        files: [],
        references: references("./absent", "./app", "./nested.json"),
        compilerOptions: { jsx: "react", jsxFactory: "list" },
      }),
      "app/tsconfig.json": json({ compilerOptions: { jsxFactory: "app" } }),
      "nested.json": json({ files: [], references: references("./node.json", "./tsconfig.json") }),
      "node.json": json({ include: ["scripts"], compilerOptions: { jsxFactory: "node" } }),
    });
    expect(tsconfigFor(`${folder}/scripts/a.ts`)?.options).to.eql({ jsxFactory: "node" });
    expect(tsconfigFor(`${folder}/a.ts`)?.options).to.eql({ jsx: "react", jsxFactory: "app" });
  });
});
