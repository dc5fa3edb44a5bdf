Feature: Gathering failures with `aggregateFailures`

  A failed expectation ends its example. Inside `aggregateFailures` it does not: the block runs on, and all its
  failures are reported together. A single failure is thrown as it is, and several as a
  `MultipleExpectationsNotMetError`.

  Scenario: Several failures at once
    The label is optional.

    Given a file named "aggregate.spec.ts" with:
      """ts
      import { aggregateFailures, beEmpty, describe, eq, expect, it, startWith } from "dillspec";

      const response = { status: 404, type: "text/plain", body: "" };

      describe("a response", () => {
        // This one is meant to fail.
        it("is a page", () =>
          aggregateFailures("the response", () => {
            expect(response.status).to(eq(200));
            expect(response.type).to(startWith("text/"));
            expect(response.body).notTo(beEmpty());
          }));
      });
      """
    When I run `dillspec aggregate.spec.ts`
    Then the output should contain these in order:
      | Got 2 failures from failure aggregation block "the response": |
      | expected: 200                                                 |
      | expected "" not to be empty                                   |
      | 1 example, 1 failure                                          |

  Scenario: Async blocks and other errors
    Await an async block. Any other error ends the block, and is listed after the failures.

    Given a file named "async.spec.ts" with:
      """ts
      import { aggregateFailures, describe, expect, it, resolveTo } from "dillspec";

      describe("a delivery", () => {
        // This one is meant to fail.
        it("is in order", async () => {
          await aggregateFailures(async () => {
            await expect(Promise.resolve(3)).to(resolveTo(4));
            throw new RangeError("no van");
          });
        });
      });
      """
    When I run `dillspec async.spec.ts`
    Then the output should contain these in order:
      | Got 1 failure and 1 other error from failure aggregation block |
      | expected the promise to resolve to 4, but it resolved to 3     |
      | RangeError: no van                                             |
      | 1 example, 1 failure                                           |

  Scenario: An arrow too many
    Given a file named "arrow.spec.ts" with:
      """ts
      import { aggregateFailures, eq, expect, it } from "dillspec";

      it("checks nothing", () => aggregateFailures(() => () => expect(1).to(eq(1))));
      """
    When I run `dillspec arrow.spec.ts`
    Then only these examples should fail:
      | example        | message                                                                   |
      | checks nothing | The block of aggregateFailures() returned a function, which nothing calls |
