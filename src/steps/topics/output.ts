import { contains, hasAllRows, hasAnyRow, hasNoRow, matches } from "../checks/text-checks";
import { check, checksOf, table, type Step, type Subject } from "../language/step";
import { output } from "../scenario/subjects";

const positiveCheck = checksOf({ subject: output, kind: "positive" });
const checkAtEnd = checksOf({ subject: output, kind: "at end" });

const byteCount: Subject<number, object> = {
  type: "output",
  commands: (scenario) => scenario.commandsNamed(undefined),
  read: ({ commands }) => commands.reduce((sum, { printed }) => sum + printed.bytes, 0),
};

export const outputSteps: readonly Step[] = [
  check({
    phrase: "[the] {channel} [from {from}] should [{not}] contain [{exactly}] {expected}",
    meaning: "Looks for text. With `exactly` it must be the whole output, but for one final newline.",
    example: 'Then the output should contain "dill"',
    subject: output,
    kind: ({ not, exactly }) => (not || exactly ? "at end" : "positive"),
    judge: contains,
  }),
  positiveCheck({
    phrase: "[the] {channel} [from {from}] should contain {either} or {or}",
    meaning: "Looks for one of two texts.",
    example: 'Then the stderr should contain "not found" or "No such file"',
    judge: (subject, { either, or }) => hasAnyRow(subject, { rows: [either, or] }),
  }),
  checkAtEnd({
    phrase: "[the] {channel} [from {from}] should {not} contain anything",
    meaning: "Checks that nothing was printed, not even a newline.",
    example: "Then the stderr should not contain anything",
    judge: ({ name, text }) => ({
      holds: text === "",
      explain: () => `Expected ${name} to be empty, but it begins ${JSON.stringify(text.slice(0, 60))}.`,
    }),
  }),
  check({
    phrase: "[the] {channel} [from {from}] should [{not}] match {regexp}",
    meaning: "Tries a regular expression.",
    example: "Then the output should match /^Finished in \\d/",
    subject: output,
    kind: ({ not, regexp }) => (not || regexp.needsWholeText ? "at end" : "positive"),
    judge: matches,
  }),
  check({
    phrase: "the output should be {count} byte[s] long",
    meaning: "Counts the bytes as printed, ANSI codes included.",
    example: "Then the output should be 12 bytes long",
    subject: byteCount,
    kind: "at end",
    judge: (bytes, { count }) => ({
      holds: bytes === count,
      explain: () => `Expected the output to be ${count} bytes long, but it is ${bytes}.`,
    }),
  }),
  positiveCheck({
    phrase: "[the] {channel} [from {from}] should contain all of these [lines] {rows}",
    meaning: "Looks for every cell, in any order.",
    example: `Then the output should contain all of these:${table(["3 examples, 1 failure"], ["expected 1 to be even"])}`,
    judge: hasAllRows,
  }),
  positiveCheck({
    phrase: "[the] {channel} [from {from}] should contain these in order {rows}",
    meaning: "Looks for each cell after the one before it.",
    example: `Then the output should contain these in order:${table(["dill"], ["salt"])}`,
    judge: (subject, { rows }) => hasAllRows(subject, { rows, inOrder: true }),
  }),
  positiveCheck({
    phrase: "[the] {channel} [from {from}] should contain one of the following {rows}",
    meaning: "Looks for at least one cell.",
    example: `Then the output should contain one of the following:${table(["heads"], ["tails"])}`,
    judge: hasAnyRow,
  }),
  checkAtEnd({
    phrase: "[the] {channel} [from {from}] should {not} contain (any of these|all of these lines) {rows}",
    meaning: "Checks that no cell was printed. Both wordings mean that.",
    example: `Then the output should not contain any of these:${table(["warning"], ["deprecated"])}`,
    judge: hasNoRow,
  }),
];
