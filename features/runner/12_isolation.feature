Feature: Isolated files

  Spec files share one process, which is fastest. `--isolate` gives each file its own, and runs one for each core, or as
  many as `--jobs` says. The report is the same, and in the same order.

  Scenario: State that leaks from one file to the next
    Given a file named "french.spec.ts" with:
      """ts
      import { it } from "dillspec";

      it("speaks French", () => void (process.env.JAR_LOCALE = "fr"));
      """
    And a file named "labels.spec.ts" with:
      """ts
      import { beUndefined, expect, it } from "dillspec";

      it("has no locale by default", () => expect(process.env.JAR_LOCALE).to(beUndefined()));
      """
    When I run `dillspec`
    Then there should be 2 examples, 1 failure
    When I run `dillspec --isolate`
    Then the examples should all pass

  Scenario: An endless loop, and a crash
    Each fails the example that it happened in, and a new process runs the rest of the file.

    Given a file named "stuck.spec.ts" with:
      """ts
      import { it } from "dillspec";

      it("stirs for ever", { timeout: 100 }, () => { for (;;); });
      it("is killed", () => process.kill(process.pid, "SIGKILL"));
      it("still runs", () => {});
      """
    When I run `dillspec --jobs 2`
    Then the output should contain these in order:
      | 1) stirs for ever                                                            |
      | Timed out after 100 ms: the example never yielded, so its process was ended. |
      | # ./stuck.spec.ts:3                                                          |
      | 2) is killed                                                                 |
      | The process was ended by SIGKILL while the example ran.                      |
      | 3 examples, 2 failures                                                       |

  Scenario: A file that declares more examples the second time
    With `--shard`, a file is loaded once to count its examples and again to run them. An example that only the second
    load declares would be in no shard, so the run fails.

    Given a file named "growing.spec.ts" with:
      """ts
      import { existsSync, writeFileSync } from "node:fs";
      import { it } from "dillspec";

      it("is always there", () => {});
      if (existsSync("seen")) it("comes later", () => {});
      writeFileSync("seen", "");
      """
    When I run `dillspec growing.spec.ts --isolate --shard 1/1`
    Then it should fail with "The file had 1 example, but 2 when it was loaded again."
