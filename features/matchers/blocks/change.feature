Feature: The `change` matcher

  `change` reads a value, calls the block, and reads the value again. Give it a function, as in
  `change(() => jar.size)`, or an object and the name of a property or method, as in `change(jar, "size")`.

  Scenario: From and to
    Given a file named "from_to.spec.ts" with:
      """ts
      import { change, describe, expect, it, lazy } from "dillspec";

      describe("sealing a jar", () => {
        const jar = lazy(() => ({ state: "open" }));
        const seal = () => (jar().state = "sealed");

        it(() => expect(seal).to(change(() => jar().state)));
        it(() => expect(seal).to(change(jar(), "state").from("open").to("sealed")));
        it(() => expect(seal).to(change(jar(), "state").to(/^s/)));

        // These three are meant to fail.
        it(() => expect(seal).to(change(jar(), "state").from("new")));
        it(() => expect(seal).to(change(() => jar().state).to("broken")));
        it(() => expect(() => {}).to(change(() => jar().state)));
      });
      """
    When I run `dillspec from_to.spec.ts`
    Then the output should contain all of these:
      | 6 examples, 3 failures                                                  |
      | expected `Object#state` to have initially been "new", but was "open"    |
      | expected `jar().state` to have changed to "broken", but is now "sealed" |
      | expected `jar().state` to have changed, but is still "open"             |

  Scenario: By an amount
    `by` takes a number or a matcher. For an array, it takes the new items.

    Given a file named "by.spec.ts" with:
      """ts
      import { beforeEach, change, describe, expect, it } from "dillspec";

      describe("adding two jars", () => {
        const shelf: number[] = [];
        const addTwo = () => shelf.push(1, 2);
        beforeEach(() => {
          shelf.length = 0;
        });

        it(() => expect(addTwo).to(change(() => shelf.length).by(2)));
        it(() => expect(addTwo).to(change(() => shelf.length).byAtLeast(1)));
        it(() => expect(addTwo).to(change(() => shelf).by([1, 2])));

        // These two are meant to fail.
        it(() => expect(addTwo).to(change(() => shelf.length).by(-2)));
        it(() => expect(addTwo).to(change(() => shelf.length).byAtMost(1)));
      });
      """
    When I run `dillspec by.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                                                     |
      | expected `shelf.length` to have changed by -2, but was changed by 2        |
      | expected `shelf.length` to have changed by at most 1, but was changed by 2 |

  Scenario: No change, at any depth
    `change` sees a mutation deep inside the value. Its negation takes `from`, but is a usage error with `to`
    or `by`.

    Given a file named "unchanged.spec.ts" with:
      """ts
      import { change, describe, expect, it } from "dillspec";

      describe("sorting", () => {
        const order = { sizes: [3, 1, 2] };

        it(() => expect(() => [...order.sizes].sort()).notTo(change(() => order)));

        // This one is meant to fail.
        it(() => expect(() => order.sizes.sort()).notTo(change(() => order)));
      });
      """
    When I run `dillspec unchanged.spec.ts`
    Then the output should contain all of these:
      | 2 examples, 1 failure                                                                                  |
      | expected `order` not to have changed, but did change from { sizes: [3, 1, 2] } to { sizes: [1, 2, 3] } |
      | it changed at sizes[0]                                                                                 |
