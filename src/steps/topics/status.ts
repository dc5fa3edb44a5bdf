import { allOf } from "../checks/check";
import { hasOutcome, hasStatus } from "../checks/status-checks";
import { contains, matches } from "../checks/text-checks";
import { checksOf, docString, type Step } from "../language/step";
import { status } from "../scenario/subjects";

const checkOfStatus = checksOf({ subject: status, kind: "at end" });

export const statusSteps: readonly Step[] = [
  checkOfStatus({
    phrase: "the exit status [of {commandLine}] should [{not}] be {count}",
    meaning: "Checks the command started last, or the named one. After a signal the status is 128 plus its number.",
    example: "Then the exit status should be 0",
    judge: hasStatus,
  }),
  checkOfStatus({
    phrase: "it should {outcome}",
    meaning:
      "Checks whether the command started last has exit status 0. A timeout, 126 and 127 are no failure of its own.",
    example: "Then it should fail",
    judge: hasOutcome,
  }),
  checkOfStatus({
    phrase: "it should {outcome} with [{exactly}] {expected}",
    meaning: "Also looks for text in that command's output.",
    example: 'Then it should fail with "No such file"',
    judge: (run, values) =>
      allOf(hasOutcome(run, values), () =>
        // With an empty doc string, Aruba's features check the status alone.
        values.exactly || values.expected.text !== "" ? contains(run.output(), values) : undefined,
      ),
  }),
  checkOfStatus({
    phrase: "it should {outcome} (with regex[p]|matching) {regexp}",
    meaning: "Also tries a regular expression on that command's output.",
    example: `Then it should pass with regexp:${docString("^version \\d+")}`,
    judge: (run, values) => allOf(hasOutcome(run, values), () => matches(run.output(), values)),
  }),
];
