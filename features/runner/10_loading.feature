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
