Feature: Never green by accident

  Whatever would let a run pass without its checks having been made fails it instead. The report names the cause and
  the place, and the summary is still printed.

  Scenario: An expectation that is never finished, or never awaited
    Given a file named "lapses.spec.ts" with:
      """ts
      import { describe, expect, it, resolveTo } from "dillspec";

      describe("an example", () => {
        it("forgets the matcher", () => {
          expect(1 + 1 === 3);
        });
        it("forgets to await", () => {
          expect(Promise.resolve("dill")).to(resolveTo("dill"));
        });
      });
      """
    When I run `dillspec`
    Then the output should contain these in order:
      | expect(…) was given no matcher, so it checked nothing. |
      | # ./lapses.spec.ts:5                                   |
      | An async expectation was not awaited                   |
      | # ./lapses.spec.ts:8                                   |
      | 2 examples, 2 failures                                 |

  Scenario: Promises that nothing waits for, and a hook that leaves the example out
    Given a file named "unrun.spec.ts" with:
      """ts
      import { around, describe, eq, expect, it } from "dillspec";

      describe("a list", () => {
        it("is checked item by item", () => [1, 2].map(async (n) => expect(n).to(eq(n))));
      });

      describe("a transaction", () => {
        around(() => {});
        it("is never reached", () => {});
      });
      """
    When I run `dillspec`
    Then the output should contain these in order:
      | The example returned an array of promises, which nothing waits for. |
      | # ./unrun.spec.ts:4                                                 |
      | An around hook ended without running the example.                   |
      | # ./unrun.spec.ts:8                                                 |
      | 2 examples, 2 failures                                              |

  Scenario: Habits from another runner
    Given a file named "callback.spec.js" with:
      """js
      import { it } from "dillspec";

      it("calls back", (done) => setTimeout(done));
      """
    And a file named "foreign.spec.js" with:
      """js
      import { test } from "node:test";

      test("is not counted", () => {});
      """
    When I run `dillspec`
    Then the output should contain these in order:
      | it() passes no "done" callback or context.                                           |
      | # ./callback.spec.js:3                                                               |
      | test() comes from node:test, whose tests and hooks dillspec neither runs nor counts. |
      | # ./foreign.spec.js:3                                                                |
      | 0 examples, 0 failures, 2 errors occurred outside of examples                        |
    And the exit status should be 1

  Scenario: Code that exits, hangs, or throws something odd
    An example and each of its hooks may wait for 5 seconds, unless `{ timeout }` or `--timeout` says otherwise.

    Given a file named "derailed.spec.ts" with:
      """ts
      import { describe, it } from "dillspec";

      describe("an example", () => {
        it("exits", () => process.exit(0));
        it("hangs", { timeout: 20 }, () => new Promise(() => {}));
        it("throws a string", () => { throw "brine"; });
      });
      """
    When I run `dillspec`
    Then the output should contain these in order:
      | process.exit(0) was called                                       |
      | # ./derailed.spec.ts:4                                           |
      | Timed out after 20 ms: the promise of the example never settled. |
      | # ./derailed.spec.ts:5                                           |
      | "brine" was thrown by the example, and it is not an Error.       |
      | # ./derailed.spec.ts:6                                           |
      | 3 examples, 3 failures                                           |
    And the exit status should be 1

  Scenario: An error that nothing catches
    Given a file named "strays.spec.ts" with:
      """ts
      import { describe, eq, expect, it } from "dillspec";

      describe("an example", () => {
        it("drops a promise", () => {
          void Promise.reject(new Error("spilt"));
        });
        it("fails in a callback", () => new Promise((resolve) => setTimeout(() => resolve(expect(1).to(eq(2))))));
      });
      """
    When I run `dillspec`
    Then the output should contain these in order:
      | An unhandled rejection arrived. |
      | Error: spilt                    |
      | # ./strays.spec.ts:5            |
      | An uncaught exception arrived.  |
      | expected: 2                     |
      | # ./strays.spec.ts:7            |
      | 2 examples, 2 failures          |

  Scenario: An async `describe` body
    Given a file named "async_group.spec.ts" with:
      """ts
      import { describe, it } from "dillspec";

      describe("the cellar", async () => {
        await Promise.resolve();
        it("is declared too late", () => {});
      });
      """
    When I run `dillspec`
    Then the output should contain these in order:
      | describe() got an async body                                 |
      | # ./async_group.spec.ts:3                                    |
      | 0 examples, 0 failures, 1 error occurred outside of examples |
    And the exit status should be 1

  Scenario: `.only` left in for CI
    Given a file named "focus.spec.ts" with:
      """ts
      import { it } from "dillspec";

      it.only("was being worked on", () => {});
      it("matters too", () => {});
      """
    And I set the environment variable "CI" to "true"
    When I run `dillspec`
    Then the output should contain these in order:
      | .only is not allowed when CI is set                          |
      | # ./focus.spec.ts:3                                          |
      | 2 examples, 0 failures, 1 error occurred outside of examples |
    And the exit status should be 1

  Scenario: A timer that is left open does not hold the command up
    Given a file named "timer.spec.ts" with:
      """ts
      import { it } from "dillspec";

      it("leaves a timer", () => void setInterval(() => {}, 1000));
      """
    When I run `dillspec`
    Then the examples should all pass

  Scenario: An arrow too many
    Given a file named "arrow.spec.ts" with:
      """ts
      import { eq, expect, it } from "dillspec";

      it("never gets to its check", () => () => expect(1).to(eq(2)));
      """
    When I run `dillspec`
    Then the output should contain these in order:
      | The example returned a function, which nothing calls. |
      | 1 example, 1 failure                                  |

  Scenario: A check that comes after the last example
    Before it ends, the run waits for pending timers for up to 500 ms.

    Given a file named "late.spec.ts" with:
      """ts
      import { eq, expect, it } from "dillspec";

      it("does not wait for its callback", () => {
        setTimeout(() => expect(1).to(eq(2)), 100);
      });
      """
    When I run `dillspec`
    Then it should fail with "expected: 2"

  Scenario: A check that comes after a slow child process
    A child process, a request or a worker is waited for up to the example's timeout.

    Given a file named "late.spec.ts" with:
      """ts
      import { execFile } from "node:child_process";
      import { eq, expect, it } from "dillspec";

      it("does not wait for its callback", () => {
        execFile("sleep", ["1"], () => expect(1).to(eq(2)));
      });
      """
    When I run `dillspec`
    Then it should fail with "expected: 2"
