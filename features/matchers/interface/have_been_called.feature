Feature: The `haveBeenCalled` matcher

  `haveBeenCalled` reads the calls that a spy of `node:test`, Jest, Vitest or sinon has recorded. `.with(...patterns)`
  counts only the calls with exactly those arguments, and the counts are those of
  [`include`](../collections/include.feature).

  Scenario: Arguments and counts
    A failure lists the calls.

    Given a file named "spy.spec.ts" with:
      """ts
      import { mock } from "node:test";
      import { beEven, describe, expect, haveBeenCalled, it } from "dillspec";

      describe("filling jars", () => {
        const fill = mock.fn((herb: string, jars: number) => {});
        fill("dill", 2);
        fill("mint", 3);

        it(() => expect(fill).to(haveBeenCalled().twice()));
        it(() => expect(fill).to(haveBeenCalled().with("dill", beEven()).once()));
        it(() => expect(fill).notTo(haveBeenCalled().with("sage", Number)));

        // These two are meant to fail.
        it(() => expect(fill).to(haveBeenCalled().with("mint", beEven())));
        it(() => expect(mock.fn()).to(haveBeenCalled()));
      });
      """
    When I run `dillspec spy.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                                                      |
      | called with ("mint", (be even)), but it was called twice, and no call matched |
      | call 1: ("dill", 2)                                                         |
      | call 2: ("mint", 3)                                                         |
      | at [1]: expected 3 to be even                                               |
      | expected the spy to have been called, but it was never called               |

  Scenario: A function that is no spy
    It records no calls, so the matcher does not apply, and `notTo` fails too.

    Given a file named "plain.spec.ts" with:
      """ts
      import { expect, haveBeenCalled, it } from "dillspec";

      function fill(): void {}

      // This one is meant to fail.
      it(() => expect(fill).notTo(haveBeenCalled()));
      """
    When I run `dillspec plain.spec.ts`
    Then the output should contain "but it records no calls: use a spy of node:test, Jest, Vitest or sinon"
