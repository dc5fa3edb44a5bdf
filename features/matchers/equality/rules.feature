Feature: The rules of equality

  These rules hold for `eq`, and wherever another matcher compares an expected value with an actual one. Two values
  are equal or not whichever side each is on.

  Scenario: Primitives, keys and classes
    `NaN` equals `NaN`. A key that holds `undefined` is still a key. Two objects must be of the same class.

    Given a file named "plain.spec.ts" with:
      """ts
      import { describe, eq, expect, it } from "dillspec";

      class Jar {
        size = 2;
      }

      describe("eq", () => {
        it(() => expect(NaN).to(eq(NaN)));
        it(() => expect(new Jar()).to(eq(new Jar())));

        // These three are meant to fail.
        // @ts-expect-error
        it(() => expect("1").to(eq(1)));
        it(() => expect({ lid: undefined }).to(eq({})));
        it(() => expect(new Jar()).to(eq({ size: 2 })));
      });
      """
    When I run `dillspec plain.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 3 failures                  |
      | got: "1"                                |
      | at lid: expected nothing, got undefined |
      | the class should be Object, but is Jar  |

  Scenario: Built-in containers, errors and cycles
    `eq` looks inside a `Map`, `Set`, `Date`, `RegExp`, typed array, `URL`, `URLSearchParams` and `Headers`. Errors
    are compared by class, message, own fields and cause, and not by stack.

    Given a file named "built_in.spec.ts" with:
      """ts
      import { describe, eq, expect, it } from "dillspec";

      function ring(): object {
        const link = { next: {} };
        link.next = link;
        return link;
      }

      describe("eq", () => {
        it(() => expect(new Set([{ id: 1 }, { id: 2 }])).to(eq(new Set([{ id: 2 }, { id: 1 }]))));
        it(() => expect(new Date(0)).to(eq(new Date("1970-01-01"))));
        it(() => expect(new URL("https://example.com")).to(eq(new URL("https://example.com/"))));
        it(() => expect(new TypeError("bad jar")).to(eq(new TypeError("bad jar"))));
        it(() => expect(ring()).to(eq(ring())));

        // These two are meant to fail.
        it(() => expect(new Map([["dill", 1]])).to(eq(new Map([["dill", 2]]))));
        it(() => expect(new Error("leak", { cause: "lid" })).to(eq(new Error("leak", { cause: "glass" }))));
      });
      """
    When I run `dillspec built_in.spec.ts`
    Then the output should contain all of these:
      | 7 examples, 2 failures                |
      | at get("dill"): expected 2, got 1     |
      | at cause: expected "glass", got "lid" |

  Scenario: Classes with private state
    `eq` reads [`#private` fields](hidden_state.feature). If the class has an `equals` method, that decides instead.

    Given a file named "private.spec.ts" with:
      """ts
      import { describe, eq, expect, haveAttributes, it } from "dillspec";

      class Weight {
        readonly #grams: number;
        constructor(grams: number) {
          this.#grams = grams;
        }
        get grams(): number {
          return this.#grams;
        }
      }

      class ComparableWeight extends Weight {
        equals(other: Weight): boolean {
          return this.grams === other.grams;
        }
      }

      describe("a weight", () => {
        it(() => expect(new Weight(5)).to(haveAttributes({ grams: 5 })));
        it(() => expect(new ComparableWeight(5)).to(eq(new ComparableWeight(5))));
        it(() => expect(new Weight(5)).to(eq(new Weight(5))));

        // This one is meant to fail.
        it(() => expect(new ComparableWeight(5)).to(eq(new ComparableWeight(6))));
      });
      """
    When I run `dillspec private.spec.ts`
    Then the output should contain all of these:
      | 4 examples, 1 failure          |
      | equals() says that they differ |
