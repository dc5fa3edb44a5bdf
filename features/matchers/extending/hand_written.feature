Feature: Matchers written by hand

  Any object with `matches(actual)` and `failureMessage(actual)` is a matcher, at the top or inside another. It may
  add `doesNotMatch`, `failureMessageWhenNegated` and `description`.

  Scenario: A class as a matcher
    `failureMessage` is called straight after the match, so the object may remember what it saw. It has no `.and()` of
    its own, but may be the argument of one.

    Given a file named "hand_written.spec.ts" with:
      """ts
      import { all, describe, expect, haveSize, it } from "dillspec";

      class BeSorted {
        description = "be sorted";
        private index = -1;

        matches(list: number[]): boolean {
          this.index = list.findIndex((item, at) => at > 0 && item < list[at - 1]!);
          return this.index < 0;
        }

        failureMessage(): string {
          return `the order breaks at index ${this.index}`;
        }
      }

      describe("a list", () => {
        it(() => expect([1, 2]).to(haveSize(2).and(new BeSorted())));
        it(() => expect([[1], [2, 3]]).to(all(new BeSorted())));

        // These two are meant to fail.
        it(() => expect([1, 3, 2]).to(new BeSorted()));
        it(() => expect([1, 2]).notTo(new BeSorted()));
      });
      """
    When I run `dillspec hand_written.spec.ts`
    Then the output should contain all of these:
      | 4 examples, 2 failures           |
      | the order breaks at index 2      |
      | expected [1, 2] not to be sorted |
