Feature: The `eventually` matcher

  `eventually` tries a matcher again and again until it holds. Give `expect` a function to call at each try, or an
  object that changes. A try that throws counts as a miss. `timeout` is 1000 ms by default, and `interval` 20 ms.

  Its negation is a usage error. To wait until something stops holding, write `eventually(not(m))`.

  Scenario: Waiting for a state
    Given a file named "eventually.spec.ts" with:
      """ts
      import { beNegative, beZero, describe, eventually, expect, include, it, lazy, not } from "dillspec";

      describe("a queue", () => {
        const queue = lazy(() => {
          const jobs = ["wash"];
          setTimeout(() => jobs.pop(), 10);
          return jobs;
        });

        it(() => expect(() => queue().length).to(eventually(beZero())));
        it(() => expect(queue()).to(eventually(not(include("wash")))));

        // This one is meant to fail.
        it(() => expect(() => queue().length).to(eventually(beNegative(), { timeout: 50 })));
      });
      """
    When I run `dillspec eventually.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 1 failure                                |
      | expected to eventually be negative, but after 50 ms: |
