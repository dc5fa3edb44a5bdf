import { expect } from "chai";
import { readFileSync, symlinkSync } from "node:fs";
import { passed, run } from "../ecosystem/support";
import { tarball, tools } from "./support";

const bin = (name: string, ...args: string[]) => tools().node(`node_modules/.bin/${name}`, ...args);

describe("the package", () => {
  it("satisfies publint", () => {
    expect(passed(bin("publint", "run", tarball(), "--strict"))).to.contain("All good");
  });

  it("satisfies Are the Types Wrong", () => {
    expect(passed(bin("attw", tarball(), "--no-definitely-typed"))).to.contain("No problems found");
  });

  it("loads no other package for someone who only wants matchers", () => {
    const script = `
      import { createRequire } from "node:module";
      import { all, beOdd, expect } from "dillspec";
      import "dillspec/should";
      expect([1, 3]).to(all(beOdd()));
      console.log(Object.keys(createRequire(import.meta.url).cache).join("\\n"));`;
    const files = passed(tools().node("--input-type=module", "--eval", script));
    const packages = files.match(/(?<=node_modules.)[^/\\]+/g);
    expect([...new Set(packages)]).to.eql(["dillspec"]);
  });

  it("has no script that npm would ask a user to allow", () => {
    const { scripts } = JSON.parse(readFileSync(tools().path("node_modules/dillspec/package.json"), "utf8"));
    expect(scripts).not.to.have.any.keys("preinstall", "install", "postinstall", "prepare");
  });

  it("is one instance, whether imported or required", () => {
    passed(tools().node("one-instance.mjs"));
  });
});

describe("a consumer's types", () => {
  before(() => {
    const project = tools();
    const names = passed(project.node("--print", 'Object.keys(require("dillspec")).join()')).trim().split(",");
    // `resultOf` cannot infer through the overloads of `change`, which matchers.ts calls instead.
    const functions = names.filter((name) => /^[a-z]/.test(name) && !/^isExpected$|chang/i.test(name));
    // With `declaration`, the compiler must be able to name the type of all that a consumer can export.
    const everyName = [
      'import * as d from "dillspec";',
      "declare function resultOf<Result>(make: (...args: any) => Result): Result;",
      ...names.map((name) => `export const its_${name} = d.${name};`),
      ...functions.map((name) => `export const from_${name} = resultOf(d.${name});`),
    ].join("\n");
    for (const extension of ["mts", "cts"]) {
      project.write(`types/every-name.${extension}`, everyName);
      for (const name of ["matchers", "entries"]) {
        project.write(`types/${name}.${extension}`, readFileSync(project.path(`types/${name}.ts`), "utf8"));
      }
    }
  });

  const tsc = (version: string, config: string) =>
    passed(tools().node(`node_modules/typescript-${version}/bin/tsc`, "--project", `types/${config}.json`));

  for (const version of ["5.9", "6", "7"]) {
    it(`check under TypeScript ${version}, for every entry`, () => void tsc(version, "tsconfig"));

    it(`are proved in a page by TypeScript ${version}, with Node's types and no tsconfig.json`, () => {
      const claims = [
        "const pid = [process.pid];",
        "//    ^? number[]",
        "type A = 'b' | 'a';",
        "//=> 'a' | 'b'",
        "type B = A;",
        "//=> 'a'",
      ];
      tools().write(`page-${version}/README.md`, `\`\`\`ts\n${claims.join("\n")}\n\`\`\`\n`);
      tools().write(`page-${version}/node_modules/.keep`, "");
      symlinkSync(
        tools().path(`node_modules/typescript-${version}`),
        tools().path(`page-${version}/node_modules/typescript`),
      );
      const { output } = run(tools().path(`page-${version}`), ["npx", "dillspec", "--doc", "--types"]);
      expect(output)
        .to.contain("3 examples, 1 failure")
        .and.match(/got type: "[ab]" \| "[ab]"/);
    });
  }

  it("check for a bundler, and need no types of Node or chai for the matchers", () => void tsc("7", "tsconfig.bare"));
  it("check in Jest and Vitest", () => void tsc("7", "tsconfig.hosts"));
});
