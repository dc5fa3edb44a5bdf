Feature: The `match` matcher

  `match` checks a string against a regexp, or nested data against a pattern.

  Scenario: Strings
    A string in place of the regexp is looked for as it is, and is not read as a regexp.

    Given a file named "strings.spec.ts" with:
      """ts
      import { describe, isExpected, it, match } from "dillspec";

      describe("dill pickle", () => {
        it(() => isExpected.to(match(/^dill/)));
        it(() => isExpected.to(match("pick")));
        it(() => isExpected.notTo(match(/\d/)));

        // These three are meant to fail.
        it(() => isExpected.to(match(/^pickle/)));
        it(() => isExpected.to(match("d.ll")));
        it(() => isExpected.notTo(match(/ll/)));
      });
      """
    When I run `dillspec strings.spec.ts`
    Then the output should contain all of these:
      | 6 examples, 3 failures                    |
      | expected "dill pickle" to match /^pickle/ |
      | expected "dill pickle" to match "d.ll"    |
      | expected "dill pickle" not to match /ll/  |

  Scenario: Patterns
    In a pattern, a matcher, regexp, class or range stands for the values that it accepts, at any depth. All else is
    compared as by `eq`, so an object must have exactly the pattern's keys. `include`, `containExactly`,
    `haveAttributes` and the block matchers read their expected values in the same way.

    Given a file named "patterns.spec.ts" with:
      """ts
      import { aHashIncluding, describe, isExpected, it, match, range } from "dillspec";

      describe({ id: 7, tags: ["new", "sour"], lid: { width: 82, colour: "gold" } }, () => {
        it(() =>
          isExpected.to(match({ id: Number, tags: [/^n/, String], lid: aHashIncluding({ width: range(80, 90) }) })),
        );

        // These two are meant to fail.
        it(() => isExpected.to(match({ id: Number, tags: [/^n/, /^n/], lid: Object })));
        it(() => isExpected.to(match({ id: Number, tags: Array })));
      });
      """
    When I run `dillspec patterns.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 2 failures                                      |
      | at tags[1]: expected "sour" to match /^n/                   |
      | at lid: expected nothing, got { width: 82, colour: "gold" } |
