Feature: Subjects and one-liners

  A one-liner is an example with no text. It checks the group's subject with `isExpected`, and its matcher names it.

  Scenario: The subject that a group implies
    It is the nearest first argument of a `describe` that is not a string, or else the outermost one.
    A class is constructed, afresh for each example.

    Given a file named "implied.spec.ts" with:
      """ts
      import { beA, beEmpty, describe, eq, haveAttributes, isExpected, it, should } from "dillspec";

      class Jar {
        pickles = 0;
      }

      describe("dill", () => {
        describe("as a word", () => {
          it(() => isExpected.to(eq("dill")));
        });
      });

      describe(Jar, () => {
        it(() => should(beA(Jar)));

        describe("#pickles", () => {
          it(() => isExpected.to(haveAttributes({ pickles: 0 })));
        });

        describe([1], () => {
          it(() => isExpected.notTo(beEmpty()));
        });
      });
      """
    When I run `dillspec implied.spec.ts --format documentation`
    Then the output should contain:
      """
      dill
        as a word
          is expected to eq "dill"

      Jar
        is expected to be a kind of Jar
        #pickles
          is expected to have attributes { pickles: 0 }
        [1]
          is expected not to be empty
      """
    And the examples should all pass

  Scenario: A subject of your own
    `subject` sets it for the group and those inside, and returns a typed accessor.

    Given a file named "explicit.spec.ts" with:
      """ts
      import { describe, expect, haveSize, include, isExpected, it, subject } from "dillspec";

      describe("a shelf", () => {
        const shelf = subject(() => ["dill"]);

        it("takes another jar", () => {
          shelf().push("sweet");
          isExpected.to(haveSize(2));
        });
        it("is new in each example", () => expect(shelf()).to(haveSize(1)));

        // This one is meant to fail.
        it(() => isExpected.to(include("sweet")));
      });
      """
    When I run `dillspec explicit.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 1 failure                     |
      | 1) a shelf is expected to include "sweet" |
      | expected ["dill"] to include "sweet"      |
