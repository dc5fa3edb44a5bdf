Feature: The `raiseError` matcher

  `raiseError` calls the function that `expect` was given, and checks the error that it throws. With no arguments any
  error will do, even one from a typo, so name a class or a message.

  Scenario: A class, a message, or both
    A string must be the whole message. A regexp may match any part of it.

    Given a file named "raise.spec.ts" with:
      """ts
      import { aStringEndingWith, describe, expect, it, raiseError } from "dillspec";

      function open(): never {
        throw new TypeError("the lid is stuck");
      }

      describe("opening a jar", () => {
        it(() => expect(open).to(raiseError(TypeError)));
        it(() => expect(open).to(raiseError("the lid is stuck")));
        it(() => expect(open).to(raiseError(TypeError, /stuck/)));
        it(() => expect(open).to(raiseError(Error).withMessage(aStringEndingWith("stuck"))));

        // These three are meant to fail.
        it(() => expect(open).to(raiseError(RangeError)));
        it(() => expect(open).to(raiseError("stuck")));
        it(() => expect(() => "open").to(raiseError(TypeError)));
      });
      """
    When I run `dillspec raise.spec.ts`
    Then the output should contain all of these:
      | 7 examples, 3 failures                               |
      | expected RangeError, got TypeError: the lid is stuck |
      | at message: expected "stuck", got "the lid is stuck" |
      | expected TypeError but nothing was raised            |

  Scenario: A matcher for the whole error
    Given a file named "fields.spec.ts" with:
      """ts
      import { readFileSync } from "node:fs";
      import { anObjectHavingAttributes, describe, expect, it, raiseError } from "dillspec";

      describe("reading a missing file", () => {
        const read = () => readFileSync("nowhere");

        it(() => expect(read).to(raiseError(anObjectHavingAttributes({ code: "ENOENT" }))));

        // This one is meant to fail.
        it(() => expect(read).to(raiseError(anObjectHavingAttributes({ code: "EACCES" }))));
      });
      """
    When I run `dillspec fields.spec.ts`
    Then the output should contain all of these:
      | 2 examples, 1 failure                    |
      | at code: expected "EACCES", got "ENOENT" |

  Scenario: Negated, any error fails
    `notTo(raiseError(RangeError))` fails on every other error too, as passing would hide it.

    Given a file named "negated.spec.ts" with:
      """ts
      import { describe, expect, it, raiseError } from "dillspec";

      function seal(): never {
        throw new TypeError("cannot seal", { cause: new Error("no wax") });
      }

      describe("sealing a jar", () => {
        it(() => expect(() => "sealed").notTo(raiseError()));

        // These two are meant to fail.
        it(() => expect(seal).notTo(raiseError()));
        it(() => expect(seal).notTo(raiseError(RangeError)));
      });
      """
    When I run `dillspec negated.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 2 failures                             |
      | expected no Error, got TypeError: cannot seal      |
      | caused by Error: no wax                            |
      | expected no RangeError, got TypeError: cannot seal |
      | negated, nothing at all may be thrown              |
