Feature: Usage errors

  An expectation that cannot check anything throws a `MatcherUsageError`, which names the fix. Most of these do not
  compile, but spec files run with no type check, so they are caught at run time too.

  Scenario: Something that is not a matcher
    Given a file named "not_a_matcher.spec.ts" with:
      """ts
      import { all, beOdd, beWithin, describe, expect, it } from "dillspec";

      describe("misuse", () => {
        // These four are meant to fail.
        // @ts-expect-error
        it("forgets the call", () => expect(3).to(beOdd));
        // @ts-expect-error
        it("passes a value", () => expect(5).to(5));
        // @ts-expect-error
        it("leaves a chain unfinished", () => expect(5).to(beWithin(1)));
        // @ts-expect-error
        it("nests a value", () => expect([1]).to(all(1)));
      });
      """
    When I run `dillspec not_a_matcher.spec.ts`
    Then the output should contain all of these:
      | 4 examples, 4 failures                                                      |
      | MatcherUsageError: beOdd was not called. Write beOdd() to make the matcher. |
      | to() needs a matcher, but got 5. To compare with it, write eq(5).           |
      | beWithin(1) needs .of(value) or .percentOf(value).                          |
      | all() needs a matcher, but got 1. To compare with it, write eq(1).          |

  Scenario: Nothing to check, or an argument that would be ignored
    Given a file named "nothing.spec.ts" with:
      """ts
      import { describe, expect, include, it, output, raiseError } from "dillspec";

      const wanted: number[] = [];

      describe("misuse", () => {
        // These four are meant to fail.
        it("names no item", () => expect([1]).to(include(...wanted)));
        // @ts-expect-error
        it("gives a result for a block", () => expect(parseInt("7")).notTo(raiseError()));
        // @ts-expect-error
        it("misplaces a count", () => expect("aa").to(include("a").times(3)));
        // @ts-expect-error
        it("misplaces a text", () => expect(() => {}).to(output().toStdout("hi")));
      });
      """
    When I run `dillspec nothing.spec.ts`
    Then the output should contain all of these:
      | 4 examples, 4 failures                                                   |
      | include() needs at least one item; with none it checks nothing.          |
      | raiseError needs a function to call, but got 7.                          |
      | times() takes no arguments, but got 1. Write .exactly(n).times().        |
      | toStdout() takes no arguments, but got 1. Write output(text).toStdout(). |

  Scenario: An ambiguous negation
    Given a file named "ambiguous.spec.ts" with:
      """ts
      import { all, beOdd, bePositive, change, describe, expect, it } from "dillspec";

      let jars = 0;

      describe("misuse", () => {
        // These three are meant to fail.
        it("negates all", () => expect([1, 2]).notTo(all(beOdd())));
        it("negates a compound", () => expect(2).notTo(beOdd().and(bePositive())));
        it("negates an amount", () => expect(() => jars++).notTo(change(() => jars).by(2)));
      });
      """
    When I run `dillspec ambiguous.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 3 failures                                               |
      | Negating all(m) is ambiguous. Write to(none(m)) if no item may match |
      | Negating a.and(b) is ambiguous. Negate its parts instead             |
      | Negating a change by an amount is ambiguous.                         |

  Scenario: Jest's spelling
    Given a file named "habit.spec.ts" with:
      """ts
      import { describe, expect, it } from "dillspec";

      describe("habit", () => {
        // These three are meant to fail.
        // @ts-expect-error
        it("asks for identity", () => expect(1).toBe(1));
        // @ts-expect-error
        it("asks for equality", () => expect([1]).toEqual([1]));
        // @ts-expect-error
        it("negates", () => expect(1).not.toBe(2));
      });
      """
    When I run `dillspec habit.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 3 failures                                      |
      | .toBe is Jest's spelling. Write expect(…).to(be(value)).    |
      | .toEqual is Jest's spelling. Write expect(…).to(eq(value)). |
      | .not is Jest's spelling. Write expect(…).notTo(matcher).    |

  Scenario: A lazy value that was not called
    It is a usage error at any depth. As a function, it would differ from every value.

    Given a file named "uncalled.spec.ts" with:
      """ts
      import { describe, eq, expect, it, lazy } from "dillspec";

      describe("misuse", () => {
        const size = lazy(() => 2);

        // This one is meant to fail.
        it("nests the lazy value", () => expect<unknown>([2]).notTo(eq([size])));
      });
      """
    When I run `dillspec uncalled.spec.ts`
    Then the output should contain "A lazy value or subject was not called. Add () to get its value"
