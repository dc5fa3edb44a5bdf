import { plainText } from "../../workspace/display";
import { showingFile } from "../checks/file-checks";
import { docString, step, type Step } from "../language/step";
import { dataFile } from "../patterns/data-file";
import { checkJson } from "../patterns/json-checks";
import { checkLooksLike } from "../patterns/looks-like";
import { checkFilesAfterOutput } from "../scenario/waiting";

export const patternSteps: readonly Step[] = [
  step({
    phrase: "the {channel} [from {from}] should look like {expectedDoc}",
    meaning:
      "Checks the whole output. `[..]` stands for any part of one line, a line of `...` for any number of lines, " +
      "and `[ROOT]` for the workspace.",
    example: `Then the output should look like:${docString("Created [ROOT]/app", "...", "Done in [..] ms")}`,
    run: async (scenario, values) => checkLooksLike(scenario, await scenario.output(values), values.expectedDoc),
  }),
  step({
    phrase: "a/an/the file [named] {path} should look like {expectedDoc}",
    meaning: "Checks the whole of a file against a pattern.",
    example: `Then the file "build.log" should look like:${docString("Started at [..]", "...")}`,
    run: (scenario, { path, expectedDoc }) =>
      checkFilesAfterOutput(scenario, () =>
        showingFile(scenario.file(path), (file) => checkLooksLike(scenario, file, expectedDoc)),
      ),
  }),
  step({
    phrase: "the {channel} [from {from}] should be JSON [{including}] {expectedDoc}",
    meaning:
      'Compares as data. `"[..]"` stands for any value, and `[..]` inside a string for any part of it. ' +
      "With `including`, objects may have more keys.",
    example: `Then the stdout should be JSON:${docString('{ "id": "[..]", "herbs": ["dill"] }')}`,
    async run(scenario, values) {
      const output = await scenario.output(values);
      if (!scenario.settings.arubaEscapes) return checkJson(scenario, output, values);
      // JSON has escapes of its own, which `arubaEscapes` must not read.
      const text = plainText(scenario.workspace.textOf(await scenario.endedCommands(values.from), values.channel));
      checkJson(scenario, { name: output.name, text }, values);
    },
  }),
  step({
    phrase: "a/an/the file [named] {path} should be JSON [{including}] {expectedDoc}",
    meaning: "Compares a file as data.",
    example: `Then the file "package.json" should be JSON including:${docString('{ "name": "jar" }')}`,
    run: (scenario, values) =>
      checkFilesAfterOutput(scenario, () =>
        showingFile(dataFile(scenario, values.path), (file) => checkJson(scenario, file, values)),
      ),
  }),
];
