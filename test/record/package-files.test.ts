import { expect } from "chai";
import { importName, packageOf } from "../../src/record/package-files";
import { eachProject } from "../support/project";

describe("the name of a package's file", () => {
  const { workspace, write } = eachProject();
  const exports = {
    ".": { types: "./dist/index.d.ts", import: "./dist/esm/index.mjs" },
    "./lid": "./dist/top.js",
    "./herbs/*": "./dist/herbs/*.js",
  };

  for (const [fields, file, expected] of [
    [{ exports }, "dist/esm/index.mjs", "@a/jar"],
    [{ exports }, "src/index.ts", "@a/jar"],
    [{ exports }, "src/top.tsx", "@a/jar/lid"],
    [{ exports }, "src/herbs/dill.ts", "@a/jar/herbs/dill"],
    [{ exports }, "src/brine.ts", undefined],
    [{ exports: { require: "./a.cjs" } }, "a.cjs", "@a/jar"],
    [{ main: "./build/jar.js" }, "source/jar.ts", "@a/jar"],
    [{}, "index.js", "@a/jar"],
    [{}, "lib/a.js", "@a/jar/lib/a.js"],
  ] as const) {
    it(`${file} is ${expected}`, () => {
      write({ "package.json": JSON.stringify({ name: "@a/jar", ...fields }), "dist/package.json": "{}", [file]: "" });
      const path = workspace().files.resolve(file);
      expect(importName(packageOf(path)!, path)).to.equal(expected);
    });
  }
});
