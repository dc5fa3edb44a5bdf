import { checkOutcome, checkStatus } from "../checks/status-checks";
import { checkContains, checkMatches } from "../checks/text-checks";
import { docString, step, type Step } from "../language/step";

export const statusSteps: readonly Step[] = [
  step({
    phrase: "the exit status [of {commandLine}] should [{not}] be {count}",
    meaning: "Checks the command started last, or the named one. After a signal the status is 128 plus its number.",
    example: "Then the exit status should be 0",
    run: async (scenario, { commandLine, count, not }) =>
      checkStatus(await scenario.endedCommand(commandLine), { status: count, not }),
  }),
  step({
    phrase: "it should {outcome}",
    meaning:
      "Checks whether the command started last has exit status 0. A timeout, 126 and 127 are no failure of its own.",
    example: "Then it should fail",
    run: async (scenario, { outcome }) => checkOutcome(await scenario.endedCommand(), outcome),
  }),
  step({
    phrase: "it should {outcome} with [{exactly}] {expected}",
    meaning: "Also looks for text in that command's output.",
    example: 'Then it should fail with "No such file"',
    async run(scenario, values) {
      checkOutcome(await scenario.endedCommand(), values.outcome);
      // With an empty doc string, Aruba's features check the status alone.
      if (values.exactly || values.expected.text !== "") checkContains(await scenario.lastOutput(), values);
    },
  }),
  step({
    phrase: "it should {outcome} (with regex[p]|matching) {regexp}",
    meaning: "Also tries a regular expression on that command's output.",
    example: `Then it should pass with regexp:${docString("^version \\d+")}`,
    async run(scenario, values) {
      checkOutcome(await scenario.endedCommand(), values.outcome);
      checkMatches(await scenario.lastOutput(), values);
    },
  }),
];
