Feature: The `exist` matcher

  `exist` checks a value's own `exists` or `exist`, a method or a property. To rule out `null` and `undefined`, use
  `notTo(beNil())`.

  Scenario: Asking a value
    Given a file named "exist.spec.ts" with:
      """ts
      import { existsSync } from "node:fs";
      import { describe, exist, expect, it } from "dillspec";

      class Path {
        constructor(readonly name: string) {}
        exists(): boolean {
          return existsSync(this.name);
        }
      }

      describe("a path", () => {
        it(() => expect(new Path("exist.spec.ts")).to(exist()));
        it(() => expect(new Path("nowhere")).notTo(exist()));

        // These two are meant to fail.
        it(() => expect(new Path("nowhere")).to(exist()));
        it(() => expect({ name: "nowhere" }).notTo(exist()));
      });
      """
    When I run `dillspec exist.spec.ts`
    Then the output should contain all of these:
      | 4 examples, 2 failures                                                   |
      | expected Path { name: "nowhere" } to exist, but exists() returned false  |
      | expected { name: "nowhere" } not to exist, but it has no exists or exist |
