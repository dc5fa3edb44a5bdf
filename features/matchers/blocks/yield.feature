Feature: The `yield…` matchers

  These check how code calls a callback. The block gets the callback as its argument, and passes it on to the code
  under test. Only calls made before the block ends count, or before its promise settles.

  Scenario: `yieldControl` counts the calls
    It takes the counts of [`include`](../collections/include.feature).

    Given a file named "control.spec.ts" with:
      """ts
      import { describe, expect, it, yieldControl } from "dillspec";

      function repeat(count: number, work: () => void): void {
        for (let done = 0; done < count; done++) work();
      }

      describe("repeat", () => {
        it(() => expect((callback) => repeat(1, callback)).to(yieldControl()));
        it(() => expect((callback) => repeat(2, callback)).to(yieldControl().twice()));
        it(() => expect((callback) => repeat(0, callback)).notTo(yieldControl()));

        // These two are meant to fail.
        it(() => expect((callback) => repeat(0, callback)).to(yieldControl()));
        it(() => expect((callback) => repeat(2, callback)).to(yieldControl().atLeast(3).times()));
      });
      """
    When I run `dillspec control.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                                                   |
      | expected given block to yield control but did not yield                  |
      | expected given block to yield control at least 3 times but yielded twice |

  Scenario: `yieldWithArgs` and `yieldWithNoArgs` check a single call
    Given a file named "args.spec.ts" with:
      """ts
      import { bePositive, describe, expect, it, yieldWithArgs, yieldWithNoArgs } from "dillspec";

      const weigh = (report: (name: string, grams: number) => void) => report("dill", 20);
      const finish = (done: () => void) => done();

      describe("a callback", () => {
        it(() => expect((callback) => weigh(callback)).to(yieldWithArgs()));
        it(() => expect((callback) => weigh(callback)).to(yieldWithArgs("dill", bePositive())));
        it(() => expect((callback) => finish(callback)).to(yieldWithNoArgs()));

        // These two are meant to fail.
        it(() => expect((callback) => weigh(callback)).to(yieldWithArgs("dill", 25)));
        it(() => expect((callback) => weigh(callback)).to(yieldWithNoArgs()));
      });
      """
    When I run `dillspec args.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                                                                    |
      | expected given block to yield with arguments, but yielded with unexpected arguments       |
      | at [1]: expected 25, got 20                                                               |
      | expected given block to yield with no arguments, but yielded with arguments: ["dill", 20] |

  Scenario: `yieldSuccessiveArgs` checks every call in order
    A call with several arguments is matched as an array of them.

    Given a file named "successive.spec.ts" with:
      """ts
      import { describe, expect, it, yieldSuccessiveArgs } from "dillspec";

      const countDown = (tick: (n: number) => void) => [3, 2, 1].forEach((n) => tick(n));

      describe("several calls", () => {
        it(() => expect((callback) => countDown(callback)).to(yieldSuccessiveArgs(3, 2, 1)));
        it(() => expect((callback) => ["a"].forEach(callback)).to(yieldSuccessiveArgs(["a", 0, Array])));

        // This one is meant to fail.
        it(() => expect((callback) => countDown(callback)).to(yieldSuccessiveArgs(3, 2)));
      });
      """
    When I run `dillspec successive.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 1 failure                                                                            |
      | expected given block to yield successively with arguments, but yielded with unexpected arguments |
      | expected: [3, 2]                                                                                 |
      | got: [3, 2, 1]                                                                                   |

  Scenario: Arguments that change after the call
    They are judged, and shown, as they were when the callback got them.

    Given a file named "later.spec.ts" with:
      """ts
      import { expect, it, yieldWithArgs } from "dillspec";

      function pack(onJar: (jar: { sealed: boolean }) => void): void {
        const jar = { sealed: false };
        onJar(jar);
        jar.sealed = true;
      }

      it(() => expect(pack).to(yieldWithArgs({ sealed: false })));

      // This one is meant to fail.
      it(() => expect(pack).to(yieldWithArgs({ sealed: true })));
      """
    When I run `dillspec later.spec.ts`
    Then the output should contain all of these:
      | 2 examples, 1 failure                   |
      | at [0].sealed: expected true, got false |
