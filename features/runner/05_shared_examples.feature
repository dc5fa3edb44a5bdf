Feature: Shared examples

  `sharedExamples` returns a value that any file can import, and its parameters are typed.
  `itBehavesLike` declares the examples in a group of their own; `includeExamples` declares them in place.

  Scenario: One behaviour for two classes
    Given a file named "a_container.ts" with:
      """ts
      import { expect, haveSize, it, sharedExamples } from "dillspec";

      export const aContainer = sharedExamples("a container", (fill: (items: string[]) => Iterable<string>) => {
        it("starts empty", () => expect([...fill([])]).to(haveSize(0)));
        it("keeps duplicates", () => expect([...fill(["dill", "dill"])]).to(haveSize(2)));
      });
      """
    And a file named "containers.spec.ts" with:
      """ts
      import { describe, includeExamples, itBehavesLike } from "dillspec";
      import { aContainer } from "./a_container";

      describe(Array, () => {
        includeExamples(aContainer, (items) => items);
      });

      describe(Set, () => {
        itBehavesLike(aContainer, (items) => new Set(items));
      });
      """
    When I run `dillspec containers.spec.ts --format documentation`
    Then the output should contain:
      """
      Array
        starts empty
        keeps duplicates

      Set
        behaves like a container
          starts empty
          keeps duplicates (FAILED - 1)
      """
    And the output should contain all of these:
      | # ./a_container.ts:5                                                            |
      | 4 examples, 1 failure                                                           |
      | dillspec ./containers.spec.ts:9 # Set behaves like a container keeps duplicates |
