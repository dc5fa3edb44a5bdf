Feature: Lazy values

  `lazy` is RSpec's `let`: a value that is made on first use and kept for the rest of the example.

  Scenario: Redefining a value for a group
    `.is` reaches the other lazy values and the hooks of outer groups too. Inside it, the accessor gives the outer value.

    Given a file named "size.spec.ts" with:
      """ts
      import { describe, equal, expect, haveSize, it, lazy } from "dillspec";

      describe("a jar", () => {
        const size = lazy(() => 2);
        const jar = lazy(() => Array<string>(size()).fill("dill"));

        it("holds two", () => expect(jar()).to(haveSize(2)));
        it("is made once", () => expect(jar()).to(equal(jar())));

        describe("when large", () => {
          size.is(() => 9);
          it("holds nine", () => expect(jar()).to(haveSize(9)));

          describe("and doubled", () => {
            size.is(() => size() * 2);
            it("holds eighteen", () => expect(jar()).to(haveSize(18)));
          });
        });
      });
      """
    When I run `dillspec size.spec.ts`
    Then there should be 4 examples, 0 failures

  Scenario: A value that is made even if nothing asks for it
    `eager` is RSpec's `let!`. It makes its value before each example, in its turn among the `beforeEach` hooks.

    Given a file named "eager.spec.ts" with:
      """ts
      import { describe, eager, eq, expect, it, lazy } from "dillspec";

      describe("a pantry", () => {
        const shelf = lazy((): string[] => []);
        eager(() => shelf().push("dill"));
        lazy(() => shelf().push("sweet"));

        it("has what was made eagerly", () => expect(shelf()).to(eq(["dill"])));
      });
      """
    When I run `dillspec eager.spec.ts`
    Then there should be 1 example, 0 failures

  Scenario: A lazy value cannot outlive its example
    Given a file named "shared_state.spec.ts" with:
      """ts
      import { beforeAll, describe, it, lazy } from "dillspec";

      describe("a pantry", () => {
        const shelf = lazy((): string[] => []);
        beforeAll(() => shelf().push("dill"));

        it("is stocked", () => {});
      });
      """
    When I run `dillspec shared_state.spec.ts`
    Then the output should contain all of these:
      | 1 example, 1 failure                          |
      | A lazy value or subject lasts for one example |
      | # ./shared_state.spec.ts:5                    |

  Scenario: Forgetting to call a lazy value
    The accessor is a function, which is never nil. Only matchers that take a block accept it uncalled.

    Given a file named "lid.spec.ts" with:
      """ts
      import { beNil, describe, expect, it, lazy } from "dillspec";

      describe("a jar", () => {
        const lid = lazy(() => null);

        it("has a lid", () => expect(lid).notTo(beNil()));
      });
      """
    When I run `dillspec lid.spec.ts`
    Then the output should contain all of these:
      | 1 example, 1 failure                   |
      | A lazy value or subject was not called |

  Scenario: Forgetting to call it inside another value
    The list differs from every list of numbers, so `notTo` would prove nothing.

    Given a file named "sizes.spec.ts" with:
      """ts
      import { describe, eq, expect, it, lazy } from "dillspec";

      describe("a shelf", () => {
        const size = lazy(() => 1);

        it("has no small jar", () => expect<unknown[]>([size]).notTo(eq([1])));
      });
      """
    When I run `dillspec sizes.spec.ts`
    Then the output should contain all of these:
      | 1 example, 1 failure                                            |
      | A lazy value or subject was not called. Add () to get its value |
