import { check } from "../checks/check";
import { searchRegExp } from "../checks/search";
import {
  checkAllRows,
  checkAnyRow,
  checkContains,
  checkMatches,
  checkNoRow,
  checkRowsInOrder,
  hasAllRows,
  hasAnyRow,
  hasRowsInOrder,
  refuseEmpty,
} from "../checks/text-checks";
import type { Expected } from "../language/expected";
import { step, table, type Step } from "../language/step";
import type { Scenario, Source } from "../scenario/scenario";
import { checkOutputEarly } from "../scenario/waiting";

function checkAnyOf(scenario: Scenario, source: Source, rows: readonly Expected[]): Promise<void> {
  rows.forEach(refuseEmpty);
  return checkOutputEarly(scenario, source, {
    find: (output) => hasAnyRow(output, rows),
    check: (output) => checkAnyRow(output, rows),
  });
}

export const outputSteps: readonly Step[] = [
  step({
    phrase: "[the] {channel} [from {from}] should [{not}] contain [{exactly}] {expected}",
    meaning: "Looks for text. With `exactly` it must be the whole output, but for one final newline.",
    example: 'Then the output should contain "dill"',
    async run(scenario, values) {
      if (values.not || values.exactly) return checkContains(await scenario.output(values), values);
      return checkOutputEarly(scenario, values, {
        find: (output) => hasAllRows(output, [values.expected]),
        check: (output) => checkContains(output, values),
      });
    },
  }),
  step({
    phrase: "[the] {channel} [from {from}] should contain {either} or {or}",
    meaning: "Looks for one of two texts.",
    example: 'Then the stderr should contain "not found" or "No such file"',
    run: (scenario, values) => checkAnyOf(scenario, values, [values.either, values.or]),
  }),
  step({
    phrase: "[the] {channel} [from {from}] should not contain anything",
    meaning: "Checks that nothing was printed, not even a newline.",
    example: "Then the stderr should not contain anything",
    isNegated: true,
    async run(scenario, values) {
      const { name, text } = await scenario.output(values);
      check(text === "", () => `Expected ${name} to be empty, but it begins ${JSON.stringify(text.slice(0, 60))}.`);
    },
  }),
  step({
    phrase: "[the] {channel} [from {from}] should [{not}] match {regexp}",
    meaning: "Tries a regular expression.",
    example: "Then the output should match /^Finished in \\d/",
    async run(scenario, values) {
      if (values.not || values.regexp.needsWholeText) return checkMatches(await scenario.output(values), values);
      return checkOutputEarly(scenario, values, {
        find: (output) => searchRegExp(output, values.regexp).range !== undefined,
        check: (output) => checkMatches(output, values),
      });
    },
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
    run: (scenario, values) =>
      checkOutputEarly(scenario, values, {
        find: (output) => hasAllRows(output, values.rows),
        check: (output) => checkAllRows(output, values.rows),
      }),
  }),
  step({
    phrase: "[the] {channel} [from {from}] should contain these in order {rows}",
    meaning: "Looks for each cell after the one before it.",
    example: `Then the output should contain these in order:${table(["dill"], ["salt"])}`,
    run: (scenario, values) =>
      checkOutputEarly(scenario, values, {
        find: (output) => hasRowsInOrder(output, values.rows),
        check: (output) => checkRowsInOrder(output, values.rows),
      }),
  }),
  step({
    phrase: "[the] {channel} [from {from}] should contain one of the following {rows}",
    meaning: "Looks for at least one cell.",
    example: `Then the output should contain one of the following:${table(["heads"], ["tails"])}`,
    run: (scenario, values) => checkAnyOf(scenario, values, values.rows),
  }),
  step({
    phrase: "[the] {channel} [from {from}] should not contain (any of these|all of these lines) {rows}",
    meaning: "Checks that no cell was printed. Both wordings mean that.",
    example: `Then the output should not contain any of these:${table(["warning"], ["deprecated"])}`,
    isNegated: true,
    run: async (scenario, values) => checkNoRow(await scenario.output(values), values.rows),
  }),
];
