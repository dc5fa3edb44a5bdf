Feature: Joining matchers with `and`, `or` and `not`

  Any two matchers join with `.and()` or `.or()`, and the result is a matcher like any other. A chain groups from the
  left: `a.or(b).and(c)` means `(a or b) and c`.

  Scenario: `and` and `or`
    A failure lists each part that did not hold.

    Given a file named "compound.spec.ts" with:
      """ts
      import { beEmpty, describe, endWith, eq, include, isExpected, it, match, startWith } from "dillspec";

      describe("pickle", () => {
        it(() => isExpected.to(startWith("p").and(endWith("e"))));
        it(() => isExpected.to(eq("relish").or(eq("pickle"))));

        // These two are meant to fail.
        it(() => isExpected.to(startWith("x").and(include("ck")).and(endWith("y"))));
        it(() => isExpected.to(beEmpty().or(match(/^\d+$/))));
      });
      """
    When I run `dillspec compound.spec.ts`
    Then the output should contain these in order:
      | expected "pickle" to start with "x" |
      | ...and:                             |
      | expected "pickle" to end with "y"   |
      | expected "pickle" to be empty       |
      | ...or:                              |
      | expected "pickle" to match /^\\d+$/ |
      | 4 examples, 2 failures              |
    And the output should not contain any of these:
      | expected "pickle" to include |

  Scenario: `not`
    `not(m)` is `notTo` for use inside another matcher. Negating a whole compound is a usage error, as it is ambiguous, so
    negate its parts.

    Given a file named "not.spec.ts" with:
      """ts
      import { all, beEmpty, describe, include, isExpected, it, not, startWith } from "dillspec";

      describe(["dill", "salt"], () => {
        it(() => isExpected.to(include("dill").and(not(include("sugar")))));
        it(() => isExpected.to(all(not(beEmpty()))));

        // These two are meant to fail.
        it(() => isExpected.to(all(not(startWith("s")))));
        it(() => isExpected.notTo(include("oil").or(include("sugar"))));
      });
      """
    When I run `dillspec not.spec.ts`
    Then the output should contain all of these:
      | 4 examples, 2 failures                              |
      | expected ["dill", "salt"] to all not start with "s" |
      | expected "salt" not to start with "s"               |
      | Negating a.or(b) is ambiguous                       |

  Scenario: Block matchers share one call
    Given a file named "blocks.spec.ts" with:
      """ts
      import { change, describe, expect, it, not, output, raiseError } from "dillspec";

      let tries = 0;
      function open(): never {
        tries++;
        console.error("stuck");
        throw new Error("the lid is stuck");
      }

      describe("opening a jar", () => {
        it(() =>
          expect(open).to(
            raiseError(/stuck/)
              .and(output("stuck\n").toStderr())
              .and(change(() => tries).by(1)),
          ),
        );

        // This one is meant to fail.
        it(() =>
          expect(open).to(
            raiseError(/stuck/)
              .and(output().toStderr())
              .and(not(change(() => tries))),
          ),
        );
      });
      """
    When I run `dillspec blocks.spec.ts`
    Then the output should contain all of these:
      | 2 examples, 1 failure                                            |
      | expected `tries` not to have changed, but did change from 1 to 2 |
