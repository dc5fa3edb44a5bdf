Feature: `should` on any value

  Importing `dillspec/should` adds `should` and `shouldNot` to `Object.prototype`, where they are not enumerable.
  `value.should(m)` is `expect(value).to(m)`. `null`, `undefined` and objects with no prototype have no such method,
  and the types do not check that the matcher suits the value.

  Scenario: The older syntax
    Given a file named "should.spec.ts" with:
      """ts
      import "dillspec/should";
      import { all, beEmpty, beEven, beOdd, describe, it, startWith } from "dillspec";

      describe("should", () => {
        it(() => [1, 3].should(all(beOdd())));
        it(() => "dill".shouldNot(beEmpty()));
        it("adds no key", () => Object.keys(Object.prototype).should(beEmpty()));

        // These two are meant to fail.
        it(() => (7).should(beEven()));
        it(() => "dill".shouldNot(startWith("d")));
      });
      """
    When I run `dillspec should.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures                |
      | expected 7 to be even                 |
      | expected "dill" not to start with "d" |
