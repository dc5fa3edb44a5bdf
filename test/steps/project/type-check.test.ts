import { expect } from "chai";
import type { CheckResult } from "../../../src/steps/checks/check";
import type { Expected } from "../../../src/steps/language/expected";
import { compiledFile, typeChecks } from "../../../src/steps/project/type-check";
import type { Scenario } from "../../../src/steps/scenario/scenario";
import { rejection } from "../../workspace/support";
import { CUCUMBER, eachMachine } from "../../support/machine";

function assertHolds({ holds, explain }: CheckResult) {
  if (!holds) throw new Error(explain());
}
const checkCompiles = async (scenario: Scenario, path: string) =>
  assertHolds(typeChecks(await compiledFile.read(scenario, { path }), { path, not: false }));
const checkDoesNotCompile = async (scenario: Scenario, path: string, text: string | undefined) =>
  assertHolds(
    typeChecks(await compiledFile.read(scenario, { path }), {
      path,
      not: true,
      expected: text === undefined ? text : ({ text } as Expected),
    }),
  );

describe("a type check", () => {
  const { write, install, open, run } = eachMachine();
  const QUICK = { lib: ["es5"], types: [], skipLibCheck: true, module: "nodenext" };

  function scenarioWith(files: Record<string, string>, compilerOptions: object = {}) {
    install("app", "typescript");
    write({
      "app/package.json": { name: "jar", type: "module", types: "jar.d.ts" },
      "app/jar.d.ts": "export function fill(count: number): void;",
      "app/tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
      "app/tsconfig.app.json": { compilerOptions: { ...QUICK, ...compilerOptions }, include: ["src"] },
      "app/src/broken.ts": "export const ignored: number = '';",
    });
    const workspace = open("app", { project: true });
    for (const [name, text] of Object.entries(files)) workspace.files.write(name, text);
    return { workspace } as Scenario;
  }

  it("uses the project's module format, whatever it emits", async () => {
    const emitting = {
      verbatimModuleSyntax: true,
      composite: true,
      isolatedDeclarations: true,
      rootDir: "src",
      outDir: "dist",
    };
    const scenario = scenarioWith({ "a b/c.ts": 'import { fill } from "jar"; export const none = fill(1);' }, emitting);
    expect(await rejection(checkDoesNotCompile(scenario, "a b/c.ts", undefined))).to.match(
      /not to type-check, but it does\.$/,
    );
    expect((await scenario.workspace.run("find . -type f")).output).to.equal("./a b/c.ts\n");
  });

  it("uses the project's strictness, even if the project does not check", async () => {
    const scenario = scenarioWith(
      { "a.ts": "export const first: number = [1][0];" },
      { strict: true, noUncheckedIndexedAccess: true, noCheck: true },
    );
    expect(await rejection(checkCompiles(scenario, "a.ts"))).to.contain("│ a.ts(1,14): error TS2322");
  });

  for (const [files, text, reason] of [
    [
      { "a.ts": 'import { each } from "jra"; each((item) => item);' },
      undefined,
      "a module that was not found is no type error",
    ],
    [{ "a.ts": 'import "./b.js";', "b.ts": "export const b: number = '';" }, undefined, "the errors lie elsewhere"],
    [{ "a.ts": "const idle = 1; export {};" }, undefined, "all that is wrong is unused code"],
    [{ "a.ts": 'import { fill } from "jar"; fill();' }, "not assignable", "Expected 1 arguments"],
  ] as const) {
    it(`is not failed as meant when ${reason}`, async () => {
      const scenario = scenarioWith(files, { strict: true, noUnusedLocals: true });
      expect(await rejection(checkDoesNotCompile(scenario, "a.ts", text))).to.contain(reason);
    });
  }

  for (const check of [
    'the file "a.ts" should type-check',
    'this code should give the results shown:\n"""\nimport { fill } from "jar";\nfill(1); //=> 1\n"""',
  ]) {
    it(`names the setting when the project's package is not found: ${check.split("\n")[0]}`, () => {
      scenarioWith({});
      install("app", "dillspec", "@cucumber");
      const file = `Given a file "a.ts" with 'import { fill } from "jar"; fill(1);'`;
      write({ "app/features/a.feature": `Feature: F\nScenario: S\n${file}\nThen ${check}` });
      const { output } = run("app", ["node", CUCUMBER, "--require-module", "dillspec/steps"]);
      expect(output).to.contain('"jar" only with project: true');
    });
  }

  it("says so when the project has no TypeScript", async () => {
    const workspace = open("bare");
    workspace.files.write("a.ts", "");
    expect(await rejection(checkCompiles({ workspace } as Scenario, "a.ts"))).to.contain(
      'needs the package "typescript"',
    );
  });
});
