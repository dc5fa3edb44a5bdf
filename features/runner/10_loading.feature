Feature: Loading TypeScript

  Spec files and the files that they import run as they are, in an ESM project, a CommonJS project or a bare folder.
  Types are stripped and not checked: run `tsc` for that.

  Scenario: What a spec file may use
    Given a file named "tsconfig.json" with:
      """json
      { "compilerOptions": { "paths": { "@pantry/*": ["./src/*"] } } }
      """
    And a file named "src/jar.ts" with:
      """ts
      export enum Size { Small = 250, Large = 1000 }

      export class Jar {
        constructor(readonly size: Size) {}
      }
      """
    And a file named "prices.json" with:
      """json
      { "dill": 3 }
      """
    And a file named "jar.spec.ts" with:
      """ts
      import { describe, endWith, eq, equal, expect, it } from "dillspec";
      import { Jar, Size } from "@pantry/jar";
      import prices from "./prices.json" with { type: "json" };

      const again = await import("./src/jar.js");

      describe("a spec file", () => {
        it("has enums and parameter properties", () => expect(new Jar(Size.Large).size).to(eq(1000)));
        it("gets one module under any of its names", () => expect(again.Jar).to(equal(Jar)));
        it("imports JSON", () => expect(prices).to(eq({ dill: 3 })));
        it("knows where it is", () => expect(import.meta.url).to(endWith("/jar.spec.ts")));
      });
      """
    When I run `dillspec`
    Then there should be 4 examples, 0 failures

  Scenario: A file that does not load fails the run, and the others still run
    Given a file named "broken.spec.ts" with:
      """ts
      import { it } from "dillspec";

      it("is cut short", () => { const jar = ; });
      """
    And a file named "misspelt.spec.ts" with:
      """ts
      import { beOod, expect, it } from "dillspec";

      it("is odd", () => expect(1).to(beOod()));
      """
    And a file named "sound.spec.ts" with:
      """ts
      import { it } from "dillspec";

      it("runs", () => {});
      """
    When I run `dillspec`
    Then the output should contain these in order:
      | An error occurred while loading ./broken.spec.ts.            |
      | SyntaxError: Unexpected token                                |
      | # ./broken.spec.ts:3                                         |
      | The module "dillspec" has no export named "beOod".           |
      | # ./misspelt.spec.ts:1                                       |
      | 1 example, 0 failures, 2 errors occurred outside of examples |
    And the exit status should be 1

  Scenario: JSX
    `.tsx` and `.jsx` files are compiled as `tsconfig.json` says, and by default for `react/jsx-runtime`.

    Given a file named "tsconfig.json" with:
      """json
      { "compilerOptions": { "jsx": "react", "jsxFactory": "tag" } }
      """
    And a file named "label.spec.tsx" with:
      """tsx
      import { eq, expect, it } from "dillspec";

      const tag = (name: string, _props: null, text: string) => `${name}: ${text}`;

      it("has elements", () => expect(<label>dill</label>).to(eq("label: dill")));
      """
    When I run `dillspec`
    Then there should be 1 example, 0 failures

  Scenario: Modules are linked as Node links them
    Every name is connected before any module runs. A function can be called before its module's turn, and `export *`
    keeps its names in a cycle.

    Given a file named "index.ts" with:
      """ts
      export * from "./brine";
      export * from "./sizes";
      export default function () { return 5; }
      """
    And a file named "brine.ts" with:
      """ts
      import salt from "./index";

      export * from "./index";
      export const percent = salt();
      """
    And a file named "sizes.ts" with "export const large = 1000;"
    And a file named "cycle.spec.ts" with:
      """ts
      import { eq, expect, it } from "dillspec";
      import salt from "./index";
      import * as brine from "./brine";

      it("hoists a default function", () => expect([salt.name, brine.percent]).to(eq(["default", 5])));
      it("passes every name on", () => expect(Object.keys(brine)).to(eq(["large", "percent"])));
      """
    When I run `dillspec`
    Then there should be 2 examples, 0 failures

  Scenario: A misspelt re-export does not load
    The report follows the imports from the fault back to the spec.

    Given a file named "sizes.ts" with "export const LIMIT = 9;"
    And a file named "index.ts" with:
      """ts
      export { LIMT } from "./sizes";
      """
    And a file named "jar.spec.ts" with:
      """ts
      import { expect, beUndefined, it } from "dillspec";
      import { LIMT } from "./index";

      it("has no limit", () => expect(LIMT).to(beUndefined()));
      """
    When I run `dillspec`
    Then the output should contain these in order:
      | Failure/Error: export { LIMT } from "./sizes";   |
      | The module "./sizes" has no export named "LIMT". |
      | # ./index.ts:1                                   |
      | # ./jar.spec.ts:2                                |
    And the exit status should be 1

  Scenario: A custom condition leads to the source, and not to a stale build
    Given a file named "package.json" with:
      """json
      { "name": "pantry", "type": "module", "exports": { "source": "./src/index.ts", "default": "./dist/index.js" } }
      """
    And a file named "tsconfig.json" with:
      """json
      { "compilerOptions": { "module": "nodenext", "customConditions": ["source"] } }
      """
    And a file named "src/index.ts" with "export const jars = 2;"
    And a file named "dist/index.js" with "export const jars = 1;"
    And a file named "pantry.spec.ts" with:
      """ts
      import { eq, expect, it } from "dillspec";
      import { jars } from "pantry";

      it("is fresh", () => expect(jars).to(eq(2)));
      """
    When I run `dillspec`
    Then there should be 1 example, 0 failures

  Scenario: With verbatimModuleSyntax, a type must be imported as one
    Given a file named "tsconfig.json" with:
      """json
      { "compilerOptions": { "verbatimModuleSyntax": true } }
      """
    And a file named "jar.ts" with "export interface Jar { size: number }"
    And a file named "jar.spec.ts" with:
      """ts
      import { Jar } from "./jar";
      """
    When I run `dillspec`
    Then it should fail with:
      """
      The module "./jar" has no export named "Jar". If it is a type, verbatimModuleSyntax needs "type" before it.
      """

  Scenario: What needs another compiler says so
    Given a file named "clock.ts" with "export const now = () => Date.now();"
    And a file named "clock.spec.ts" with:
      """ts
      import { it } from "dillspec";
      import * as clock from "./clock";

      it("stops the clock", () => {
        Object.assign(clock, { now: () => 0 });
      });
      """
    When I run `dillspec`
    Then the output should contain these in order:
      | If this replaces a module's export: those are read-only, as in any ES module. |
      | --loader node --require ts-node/register compiles it to CommonJS              |
    And the exit status should be 1

  Scenario: Letting Node load everything
    With `--loader node`, dillspec compiles nothing. Node loads each file, through any compiler that you register.

    Given a file named "shout.cjs" with:
      """js
      const { readFileSync } = require("node:fs");

      require.extensions[".txt"] = (module, file) => (module.exports = readFileSync(file, "utf8").toUpperCase());
      """
    And a file named "label.txt" with "dill"
    And a file named "label.spec.mjs" with:
      """js
      import { eq, expect, it } from "dillspec";
      import { createRequire } from "node:module";

      it("is a module of Node's own", () => expect(typeof require).to(eq("undefined")));
      it("has what was registered", () => expect(createRequire(import.meta.url)("./label.txt")).to(eq("DILL")));
      """
    When I run `dillspec --loader node --require ./shout.cjs`
    Then there should be 2 examples, 0 failures
