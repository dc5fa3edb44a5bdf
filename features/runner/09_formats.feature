Feature: Report formats

  `--format` chooses `progress`, `documentation`, `json` or `junit`, and an `--out` after it sends that format to a file.

  Background:
    Given a file named "jar.spec.ts" with:
      """ts
      import { describe, expect, include, it } from "dillspec";

      describe("a jar", () => {
        it("chatters", () => console.log("clink"));
        it("has a label", () => expect("<blank>").to(include("dill")));
        it("has a lid");
      });
      """

  Scenario: An outline
    When I run `dillspec --format documentation`
    Then the output should contain:
      """
      a jar
        chatters
        has a label (FAILED - 1)
        has a lid (PENDING: Not yet implemented)
      """

  Scenario: JSON
    While a report for programs goes to standard output, what the specs print goes to standard error.

    When I run `dillspec --format json`
    Then the stdout should contain all of these:
      | "full_description":"a jar has a label","status":"failed","file_path":"./jar.spec.ts","line_number":5 |
      | "example_count":3,"failure_count":1,"pending_count":1                                                |
    And the stdout should not contain "clink"
    And the stderr should contain exactly "clink"

  Scenario: JUnit XML for a CI server, and progress for its log
    When I run `dillspec --format junit --out reports/specs.xml`
    Then the output should contain "3 examples, 1 failure, 1 pending"
    And the file "reports/specs.xml" should contain:
      """
      <testsuite name="dillspec" tests="3" failures="1" errors="0" skipped="1"
      """
    And the file "reports/specs.xml" should contain "expected \"&lt;blank&gt;\" to include \"dill\""

  Scenario: The whole backtrace
    Frames in Node, in packages and in dillspec are left out unless you ask for them.

    When I run `dillspec`
    Then the output should not contain "core.js"
    When I run `dillspec --backtrace`
    Then the output should contain "core.js"

  @keep-ansi-escape-sequences
  Scenario: Colour
    A terminal gets colour. `NO_COLOR` and `FORCE_COLOR` override that, and `--color` and `--no-color` override them.

    Given I set the environment variable "FORCE_COLOR" to "1"
    When I run `dillspec --no-color`
    Then the output should not contain "\e["
    When I run `dillspec`
    Then the output should contain "\e[31m3 examples, 1 failure, 1 pending\e[0m"

  Scenario: In GitHub Actions, output stays text
    GitHub reads a line that starts with `::` as a command. The runner puts a backslash before such a line.

    Given a file named "log.spec.ts" with:
      """ts
      import { it } from "dillspec";

      it("prints", () => console.log("::error::printed"));
      it("fails", () => Promise.reject(new Error("first line\n::error::thrown")));
      """
    And I set the environment variable "GITHUB_ACTIONS" to "true"
    When I run `dillspec log.spec.ts`
    Then the output should contain all of these:
      | \\::error::printed |
      | \\::error::thrown  |
