Feature: Checking types

  A library's manual can show which calls compile. These steps use your project's TypeScript and its `tsconfig.json`.

  Scenario: A call that does not compile
    Given a file named "wrong.ts" with "export const jars: number = 'two';"
    Then the file "wrong.ts" should not type-check with "not assignable"
    And this step fails:
      """gherkin
      Then the file "wrong.ts" should type-check
      """
    And its message begins:
      """
      Expected the file "wrong.ts" to type-check, but got:
        │ wrong.ts(1,14): error TS2322: Type 'string' is not assignable to type 'number'.
      """

  Scenario: A mistyped import is not the error that was meant
    Given a file named "typo.ts" with "export { pickle } from './pikcle';"
    Then this step fails:
      """gherkin
      Then the file "typo.ts" should not type-check
      """
    And its message begins:
      """
      Expected the file "typo.ts" not to type-check, but a module that was not found is no type error:
      """
