Feature: The `output` matcher

  `output` captures what a block writes to `process.stdout` or `process.stderr`, `console` included. It does not see
  what a child process writes.

  Scenario: Text on a stream
    A string must be the whole output, with its final newline. A regexp may match any part. With no argument, any
    output will do.

    Given a file named "output.spec.ts" with:
      """ts
      import { aStringIncluding, describe, expect, it, output } from "dillspec";

      const greet = () => console.log("hello");
      const warn = () => console.error("low on salt");

      describe("printing", () => {
        it(() => expect(greet).to(output("hello\n").toStdout()));
        it(() => expect(warn).to(output(/salt/).toStderr()));
        it(() => expect(() => {}).notTo(output().toStdout()));

        // These three are meant to fail.
        it(() => expect(greet).to(output("hello").toStdout()));
        it(() => expect(warn).notTo(output().toStderr()));
        it(() => expect(() => {}).to(output(aStringIncluding("salt")).toStderr()));
      });
      """
    When I run `dillspec output.spec.ts`
    Then the output should contain all of these:
      | 6 examples, 3 failures                                                           |
      | expected block to output "hello" to stdout, but output "hello\\n"                |
      | there is an extra final newline                                                  |
      | expected block to not output to stderr, but output "low on salt\\n"              |
      | expected block to output a string including "salt" to stderr, but output nothing |
