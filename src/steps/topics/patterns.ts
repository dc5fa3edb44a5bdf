import { plainText } from "../../workspace/display";
import { check, docString, type Step } from "../language/step";
import { isJson } from "../patterns/json-checks";
import { endsOpenly, looksLike } from "../patterns/looks-like";
import { dataFile, file, output } from "../scenario/subjects";

export const patternSteps: readonly Step[] = [
  check({
    phrase: "the {channel} [from {from}] should look like {expectedDoc}",
    meaning:
      "Checks the whole output. `[..]` stands for any part of one line, a line of `...` for any number of lines, " +
      "and `[ROOT]` for the workspace.",
    example: `Then the output should look like:${docString("Created [ROOT]/app", "...", "Done in [..] ms")}`,
    subject: output,
    kind: ({ expectedDoc }) => (endsOpenly(expectedDoc) ? "undoable" : "at end"),
    judge: looksLike,
  }),
  check({
    phrase: "a/an/the file [named] {path} should look like {expectedDoc}",
    meaning: "Checks the whole of a file against a pattern.",
    example: `Then the file "build.log" should look like:${docString("Started at [..]", "...")}`,
    subject: file,
    kind: "undoable",
    judge: looksLike,
  }),
  check({
    phrase: "the {channel} [from {from}] should be JSON [{including}] {expectedDoc}",
    meaning:
      'Compares as data. `"[..]"` stands for any value, and `[..]` inside a string for any part of it. ' +
      "With `including`, objects may have more keys.",
    example: `Then the stdout should be JSON:${docString('{ "id": "[..]", "herbs": ["dill"] }')}`,
    subject: output,
    kind: "at end",
    judge: (subject, values) =>
      // JSON has escapes of its own, which `arubaEscapes` must not read.
      isJson(
        subject.rules.arubaEscapes ? { ...subject, text: plainText(subject.raw), spansOf: () => [] } : subject,
        values,
      ),
  }),
  check({
    phrase: "a/an/the file [named] {path} should be JSON [{including}] {expectedDoc}",
    meaning: "Compares a file as data.",
    example: `Then the file "package.json" should be JSON including:${docString('{ "name": "jar" }')}`,
    subject: dataFile,
    kind: "undoable",
    judge: isJson,
  }),
];
