Feature: Results

  `//=>` after a statement, on its line or below it, says what the statement gives. Each such result is one example.

  Scenario: Values
    A result is an expression, and the engine finds the two values equal. An object literal stands for any ordinary object
    with just those keys. A value that has no literal is written as `util.inspect` prints it.

    Then this code should give the results shown:
      """ts
      const prices = [20, 30]; //=> [20, 30]

      await Promise.resolve({ herb: "dill", cents: 120 });
      //=> {
      //     herb: "dill",
      //     cents: 120,
      //   }

      new Map([["dill", 2]]); //=> Map(1) { 'dill' => 2 }
      """

  Scenario: Errors
    Name the class, the message or both. `[..]` stands for part of the message.

    Then this code should give the results shown:
      """ts
      JSON.parse("{"); //=> throws SyntaxError
      "x".repeat(-1); //=> throws RangeError: Invalid count value: [..]
      """

  Scenario: What is printed
    In a loop, write one result for each turn.

    Then this code should give the results shown:
      """ts
      console.log("total:", 50); //=> total: 50

      for (const herb of ["dill", "mace"]) {
        console.log(herb.toUpperCase());
        //=> DILL
        //=> MACE
      }
      """

  Scenario: The code sees the scenario's files
    Given a file named "total.ts" with:
      """ts
      export const total = (...cents: number[]) => cents.reduce((a, b) => a + b, 0);
      """
    Then this code should give the results shown:
      """ts
      import { total } from "./total";

      total(20, 30); //=> 50
      """

  Scenario: A stale result fails, with the engine's diff
    Then this step fails:
      ```gherkin
      Then this code should give the results shown:
        """ts
        ({ herb: "dill", cents: 120 }); //=> { herb: "dill", cents: 100 }
        """
      ```
    And its message has:
      """
        at cents: expected 100, got 120
      """

  Scenario: Code that claims nothing fails
    Then this step fails:
      ```gherkin
      Then this code should give the results shown:
        """ts
        const total = 50;
        """
      ```
    And its message begins:
      """
      The code has no //=> result and calls no expect, so this step would check nothing.
      """

  Scenario: So does code whose examples are all skipped
    Then this step fails:
      ```gherkin
      Then this code should give the results shown:
        """ts
        import { describe, eq, expect, it } from "dillspec";

        describe("a total", () => it.skip("adds", () => expect(20 + 30).to(eq(60))));
        """
      ```
    And its message has:
      """
      Every example is skipped or pending, so this step checked nothing.
      """
