import { contains, hasAllRows, hasAnyRow, hasNoRow, kindOfSearch, matches } from "../checks/text-checks";
import { check, table, type Step, type Subject } from "../language/step";
import { output } from "../scenario/subjects";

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
    kind: ({ not, exactly, expected }) => (not || exactly ? "at end" : kindOfSearch(expected)),
    judge: contains,
  }),
  check({
    phrase: "[the] {channel} [from {from}] should contain {either} or {or}",
    meaning: "Looks for one of two texts.",
    example: 'Then the stderr should contain "not found" or "No such file"',
    subject: output,
    kind: ({ either, or }) => kindOfSearch(either, or),
    judge: (subject, { either, or }) => hasAnyRow(subject, { rows: [either, or] }),
  }),
  check({
    phrase: "[the] {channel} [from {from}] should {not} contain anything",
    meaning: "Checks that nothing was printed, not even a newline.",
    example: "Then the stderr should not contain anything",
    subject: output,
    kind: "at end",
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
    kind: ({ not, regexp }) => (not || regexp.needsWholeText ? "at end" : regexp.isAnchored ? "undoable" : "positive"),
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
  check({
    phrase: "[the] {channel} [from {from}] should contain all of these [lines] {rows}",
    meaning: "Looks for every cell, in any order.",
    example: `Then the output should contain all of these:${table(["3 examples, 1 failure"], ["expected 1 to be even"])}`,
    subject: output,
    kind: ({ rows }) => kindOfSearch(...rows),
    judge: hasAllRows,
  }),
  check({
    phrase: "[the] {channel} [from {from}] should contain these in order {rows}",
    meaning: "Looks for each cell after the one before it.",
    example: `Then the output should contain these in order:${table(["dill"], ["salt"])}`,
    subject: output,
    kind: ({ rows }) => kindOfSearch(...rows),
    judge: (subject, { rows }) => hasAllRows(subject, { rows, inOrder: true }),
  }),
  check({
    phrase: "[the] {channel} [from {from}] should contain one of the following {rows}",
    meaning: "Looks for at least one cell.",
    example: `Then the output should contain one of the following:${table(["heads"], ["tails"])}`,
    subject: output,
    kind: ({ rows }) => kindOfSearch(...rows),
    judge: hasAnyRow,
  }),
  check({
    phrase: "[the] {channel} [from {from}] should {not} contain (any of these|all of these lines) {rows}",
    meaning: "Checks that no cell was printed. Both wordings mean that.",
    example: `Then the output should not contain any of these:${table(["warning"], ["deprecated"])}`,
    subject: output,
    kind: "at end",
    judge: hasNoRow,
  }),
];
