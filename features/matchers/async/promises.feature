Feature: The `resolveTo` and `rejectWith` matchers

  Both take a promise, or a function that returns one. The expectation is then a promise too: await it or return it.

  Scenario: `resolveTo`
    It takes a value, a pattern or nothing. A rejection fails the negation too, if you name a value.

    Given a file named "resolve.spec.ts" with:
      """ts
      import { beOdd, describe, expect, it, resolveTo } from "dillspec";

      async function count(name: string): Promise<number> {
        if (name !== "dill") throw new RangeError(`no ${name}`);
        return 7;
      }

      describe("counting", () => {
        it(() => expect(count("dill")).to(resolveTo(7)));
        it(() => expect(() => count("dill")).to(resolveTo(beOdd())));

        // These two are meant to fail.
        it(() => expect(count("dill")).to(resolveTo(8)));
        it(() => expect(count("salt")).notTo(resolveTo(8)));
      });
      """
    When I run `dillspec resolve.spec.ts`
    Then the output should contain all of these:
      | 4 examples, 2 failures                                                             |
      | expected the promise to resolve to 8, but it resolved to 7                         |
      | expected the promise not to resolve to 8, but it rejected with RangeError: no salt |

  Scenario: `rejectWith`
    It takes the arguments of [`raiseError`](../blocks/raise_error.feature).

    Given a file named "reject.spec.ts" with:
      """ts
      import { describe, expect, it, rejectWith } from "dillspec";

      const order = (name: string) => Promise.reject(new RangeError(`no ${name}`));

      describe("ordering", () => {
        it(() => expect(order("salt")).to(rejectWith(RangeError, "no salt")));
        it(() => expect(order("salt")).to(rejectWith().withMessage(/salt/)));

        // These two are meant to fail.
        it(() => expect(order("salt")).to(rejectWith(TypeError)));
        it(() => expect(Promise.resolve(7)).to(rejectWith(RangeError)));
      });
      """
    When I run `dillspec reject.spec.ts`
    Then the output should contain all of these:
      | 4 examples, 2 failures                                                                  |
      | expected the promise to reject with TypeError, but it rejected with RangeError: no salt |
      | expected the promise to reject with RangeError, but it resolved to 7                    |

  Scenario: Async blocks
    Every block matcher waits for an async block.

    Given a file named "blocks.spec.ts" with:
      """ts
      import { setImmediate as nextTurn } from "node:timers/promises";
      import { change, describe, expect, it, raiseError } from "dillspec";

      let jars = 0;
      async function deliver(count: number): Promise<void> {
        await nextTurn();
        if (count < 1) throw new RangeError("nothing to deliver");
        jars += count;
      }

      describe("a delivery", () => {
        it(() => expect(() => deliver(2)).to(change(() => jars).by(2)));
        it(() => expect(() => deliver(0)).to(raiseError(RangeError)));

        // This one is meant to fail.
        it(() => expect(() => deliver(0)).notTo(raiseError()));
      });
      """
    When I run `dillspec blocks.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 1 failure                                 |
      | expected no Error, got RangeError: nothing to deliver |

  Scenario: A forgotten `await`
    A promise is truthy, and differs from every result. The matchers of truth, equality and class fail both ways
    for one.

    Given a file named "forgotten.spec.ts" with:
      """ts
      import { be, beA, beTruthy, describe, eq, expect, it } from "dillspec";

      const isSealed = async () => false;

      describe("a jar", () => {
        it(async () => expect(await isSealed()).to(be(false)));
        it(() => expect(isSealed()).to(beA(Promise)));

        // These two are meant to fail.
        it(() => expect(isSealed()).to(beTruthy()));
        // @ts-expect-error
        it(() => expect(isSealed()).notTo(eq(false)));
      });
      """
    When I run `dillspec forgotten.spec.ts`
    Then the output should contain all of these:
      | 4 examples, 2 failures                                            |
      | expected [Promise] to be truthy, but it is a promise: await it    |
      | expected [Promise] not to eq false, but it is a promise: await it |
