Feature: The `beEmpty` and `haveSize` matchers

  Both measure a string, any iterable, the keys of a plain object, or an instance with a `length`, `size` or
  `byteLength`. `beEmpty` first checks a value's own `isEmpty`, if it has one.

  Scenario: `beEmpty`
    Given a file named "empty.spec.ts" with:
      """ts
      import { beEmpty, describe, expect, it } from "dillspec";

      describe("emptiness", () => {
        it(() => expect("").to(beEmpty()));
        it(() => expect({}).to(beEmpty()));
        it(() => expect(new Set([1])).notTo(beEmpty()));

        // These two are meant to fail.
        it(() => expect([undefined]).to(beEmpty()));
        // @ts-expect-error
        it(() => expect(null).notTo(beEmpty()));
      });
      """
    When I run `dillspec empty.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                            |
      | expected [undefined] to be empty                  |
      | expected null not to be empty, but it has no size |

  Scenario: `haveSize` takes a number, a range or a matcher
    Given a file named "size.spec.ts" with:
      """ts
      import { aValueAtMost, beEven, describe, haveSize, isExpected, it, range } from "dillspec";

      describe(["dill", "salt"], () => {
        it(() => isExpected.to(haveSize(2)));
        it(() => isExpected.to(haveSize(range(1, 3))));
        it(() => isExpected.to(haveSize(beEven())));

        // These two are meant to fail.
        it(() => isExpected.to(haveSize(3)));
        it(() => isExpected.to(haveSize(aValueAtMost(1))));
      });
      """
    When I run `dillspec size.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                                                   |
      | expected ["dill", "salt"] to have size 3, but its size is 2              |
      | expected ["dill", "salt"] to have size (a value <= 1), but its size is 2 |
