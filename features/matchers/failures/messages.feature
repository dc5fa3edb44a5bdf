Feature: Failure messages and diffs

  A message starts in RSpec's words, with values printed as JavaScript. What follows leads to the fault: the path to
  the first difference, and a diff in which `-` marks what was expected and `+` what was found.

  Scenario: A diff marks only what did not match
    Given a file named "diff.spec.ts" with:
      """ts
      import { describe, isExpected, it, match } from "dillspec";

      describe({ id: 7, sizes: [1, 2], label: "dill" }, () => {
        // This one is meant to fail.
        it(() => isExpected.to(match({ id: Number, sizes: [1, 2], label: "salt" })));
      });
      """
    When I run `dillspec diff.spec.ts`
    Then the output should contain these in order:
      | at label: expected "salt", got "dill" |
      | Diff:                                 |
      | id: 7,                                |
      | -  label: "salt",                     |
      | +  label: "dill",                     |
      | 1 example, 1 failure                  |
    And the output should not contain any of these:
      | -  id: |
      | +  id: |

  Scenario: Texts differ by line, and invisible differences are named
    Given a file named "texts.spec.ts" with:
      """ts
      import { describe, eq, expect, it } from "dillspec";

      describe("a label", () => {
        // These three are meant to fail.
        it(() => expect("dill\nsugar\nwater\n").to(eq("dill\nsalt\nwater\n")));
        it(() => expect("500\u00a0g").to(eq("500 g")));
        it(() => expect("dill").to(eq("dill\n")));
      });
      """
    When I run `dillspec texts.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 3 failures                      |
      | -salt                                       |
      | +sugar                                      |
      | character 3 should be U+0020, but is U+00A0 |
      | the final newline is missing                |

  Scenario: Long values are shortened around the difference
    A long list of failures shows the first ten and counts the rest. Both limits [can be set](configure.feature).

    Given a file named "long.spec.ts" with:
      """ts
      import { all, beNegative, describe, eq, expect, it } from "dillspec";

      const counts = Array.from({ length: 1000 }, (_, index) => index);

      describe("a thousand counts", () => {
        // These two are meant to fail.
        it(() => expect(counts.map((n) => (n === 600 ? -1 : n))).to(eq(counts)));
        it(() => expect(counts).to(all(beNegative())));
      });
      """
    When I run `dillspec long.spec.ts`
    Then the output should contain all of these:
      | 2 examples, 2 failures             |
      | got: [… 600 more, -1, … 399 more]  |
      | at [600]: expected 600, got -1     |
      | object at index 9 failed to match: |
      | ...and 990 more objects            |
