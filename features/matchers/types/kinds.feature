Feature: The `beA` and `beAnInstanceOf` matchers

  `beA`, also named `beAn`, `beAKindOf` and `beKindOf`, holds for an instance of a class or of its subclasses.
  `beAnInstanceOf`, also named `beInstanceOf`, wants exactly that class.

  Scenario: A class, or its subclasses
    Given a file named "classes.spec.ts" with:
      """ts
      import { beA, beAKindOf, beAnInstanceOf, describe, isExpected, it } from "dillspec";

      describe(new TypeError("bad jar"), () => {
        it(() => isExpected.to(beA(TypeError)));
        it(() => isExpected.to(beAKindOf(Error)));
        it(() => isExpected.to(beAnInstanceOf(TypeError)));

        // These two are meant to fail.
        it(() => isExpected.to(beA(RangeError)));
        it(() => isExpected.to(beAnInstanceOf(Error)));
      });
      """
    When I run `dillspec classes.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                                   |
      | expected [TypeError: bad jar] to be a kind of RangeError |
      | expected [TypeError: bad jar] to be an instance of Error |

  Scenario: Primitives
    `String`, `Number`, `Boolean`, `BigInt` and `Symbol` match their primitives. `Integer` is the kind of whole
    numbers and bigints. A primitive is not an `Object`.

    Given a file named "primitives.spec.ts" with:
      """ts
      import { Integer, beA, beAn, describe, expect, it } from "dillspec";

      describe("a primitive", () => {
        it(() => expect("dill").to(beA(String)));
        it(() => expect(1.5).to(beA(Number)));
        it(() => expect(7n).to(beAn(Integer)));

        // These two are meant to fail.
        it(() => expect(1.5).to(beAn(Integer)));
        it(() => expect("dill").to(beAn(Object)));
      });
      """
    When I run `dillspec primitives.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                 |
      | expected 1.5 to be a kind of Integer   |
      | expected "dill" to be a kind of Object |
