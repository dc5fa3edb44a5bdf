import { check } from "../checks/check";
import {
  checkAllRows,
  checkAnyRow,
  checkContains,
  checkMatches,
  checkNoRow,
  checkRowsInOrder,
} from "../checks/text-checks";
import { step, table, type Step } from "../language/step";

export const outputSteps: readonly Step[] = [
  step({
    phrase: "[the] {channel} [from {from}] should [{not}] contain [{exactly}] {expected}",
    meaning: "Looks for text. With `exactly` it must be the whole output, but for one final newline.",
    example: 'Then the output should contain "dill"',
    run: async (scenario, values) => checkContains(await scenario.output(values), values),
  }),
  step({
    phrase: "[the] {channel} [from {from}] should contain {either} or {or}",
    meaning: "Looks for one of two texts.",
    example: 'Then the stderr should contain "not found" or "No such file"',
    run: async (scenario, values) => checkAnyRow(await scenario.output(values), [values.either, values.or]),
  }),
  step({
    phrase: "[the] {channel} [from {from}] should not contain anything",
    meaning: "Checks that nothing was printed, not even a newline.",
    example: "Then the stderr should not contain anything",
    async run(scenario, values) {
      const { name, text } = await scenario.output(values);
      check(text === "", () => `Expected ${name} to be empty, but it begins ${JSON.stringify(text.slice(0, 60))}.`);
    },
  }),
  step({
    phrase: "[the] {channel} [from {from}] should [{not}] match {regexp}",
    meaning: "Tries a regular expression.",
    example: "Then the output should match /^Finished in \\d/",
    run: async (scenario, values) => checkMatches(await scenario.output(values), values),
  }),
  step({
    phrase: "the output should be {count} byte[s] long",
    meaning: "Counts the bytes as printed, ANSI codes included.",
    example: "Then the output should be 12 bytes long",
    async run(scenario, { count }) {
      const bytes = (await scenario.endedCommands()).reduce((sum, { printed }) => sum + printed.bytes, 0);
      check(bytes === count, () => `Expected the output to be ${count} bytes long, but it is ${bytes}.`);
    },
  }),
  step({
    phrase: "[the] {channel} [from {from}] should contain all of these [lines] {rows}",
    meaning: "Looks for every cell, in any order.",
    example: `Then the output should contain all of these:${table(["3 examples, 1 failure"], ["expected 1 to be even"])}`,
    run: async (scenario, values) => checkAllRows(await scenario.output(values), values.rows),
  }),
  step({
    phrase: "[the] {channel} [from {from}] should contain these in order {rows}",
    meaning: "Looks for each cell after the one before it.",
    example: `Then the output should contain these in order:${table(["dill"], ["salt"])}`,
    run: async (scenario, values) => checkRowsInOrder(await scenario.output(values), values.rows),
  }),
  step({
    phrase: "[the] {channel} [from {from}] should contain one of the following {rows}",
    meaning: "Looks for at least one cell.",
    example: `Then the output should contain one of the following:${table(["heads"], ["tails"])}`,
    run: async (scenario, values) => checkAnyRow(await scenario.output(values), values.rows),
  }),
  step({
    phrase: "[the] {channel} [from {from}] should not contain (any of these|all of these lines) {rows}",
    meaning: "Checks that no cell was printed. Both wordings mean that.",
    example: `Then the output should not contain any of these:${table(["warning"], ["deprecated"])}`,
    run: async (scenario, values) => checkNoRow(await scenario.output(values), values.rows),
  }),
];
