Feature: Claims about types

  `--types` has your own compiler check what a page says about types. A `^?` comment is about the name above its caret, and
  a result after a `type` is about that type.

  Scenario: True and false claims
    A claim holds if the two types are identical, or are printed alike. `any` equals only `any`.

    Given a file named "README.md" with:
      """markdown
      ```ts
      const prices = [20, 30];
      //    ^? const prices: number[]
      const parsed = JSON.parse("1");
      //    ^? number
      type Keys = keyof { a: 1; b: 2 };
      //=> 'b' | 'a'
      ```

      ```ts
      const lid = findLid();
      //    ^? any
      ```
      """
    When I run `dillspec --doc --types`
    Then the example results should be:
      | example                                   | result | message                                                    |
      | const prices = [20, 30];                  | passed |                                                            |
      | const parsed = JSON.parse("1");           | failed | got type: any                                              |
      | type Keys = keyof { a: 1; b: 2 };         | passed |                                                            |
      | const lid = findLid();                    | failed | The type cannot be trusted, since line 11 does not compile |
      | error TS2304: Cannot find name 'findLid'. | failed | Cannot find name 'findLid'                                 |

  Scenario: Without the flag, a type is counted and never run as a value
    Given a file named "README.md" with:
      """markdown
      ```ts
      const Port = 80; //=> 80
      type Port = string;
      //=> 80
      ```
      """
    When I run `dillspec --doc`
    Then it should pass with "Not checked: 1 claim about types. To check them, add --types."

  Scenario: A literal after a type, with no arrow
    Given a file named "README.md" with:
      """markdown
      ```ts
      type IsText = 125 extends string ? true : false; // true
      ```
      """
    When I run `dillspec --doc --types --unmarked`
    Then the example results should be:
      | example                | result | message             |
      | string ? true : false; | failed | expected type: true |
      |                        |        | got type: false     |

  Scenario: A block that is compiled and not run
    Given a file named "README.md" with:
      """markdown
      ```ts check
      throw new Error("it ran");
      ```

      ```ts check
      const ml: number = "125";
      ```
      """
    When I run `dillspec --doc --types`
    Then the example results should be:
      | example                    | result | message                                          |
      | throw new Error("it ran"); | passed |                                                  |
      | to type 'number'.          | failed | Type 'string' is not assignable to type 'number' |

  Scenario: An update fills in a type
    Given a file named "README.md" with:
      """markdown
      ```ts
      const sizes = new Map([["small", 125]]);
      //    ^?
      ```
      """
    And I set the environment variable "DILLSPEC_UPDATE" to "1"
    And I set the environment variable "CI" to ""
    When I run `dillspec --doc --types`
    Then the file "README.md" should contain "//    ^? Map<string, number>"
