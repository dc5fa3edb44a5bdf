import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from "@cucumber/gherkin";
import { IdGenerator } from "@cucumber/messages";
import fc from "fast-check";
import { symlinkSync } from "node:fs";
import { root } from "../../scripts/entries";
import { eachWorkspace } from "../workspace/support";

/** A new project for each test, and ways to fill it and to run commands in it. */
export function eachProject() {
  const [workspace, temporary] = [eachWorkspace(), eachWorkspace()];
  beforeEach(() => {
    const { env } = workspace();
    delete env.CI;
    // What a failed scenario keeps goes when the test ends.
    env.TMPDIR = temporary().root;
  });
  return {
    workspace,
    write: (files: Record<string, string | Buffer>) =>
      Object.entries(files).forEach(([name, text]) => workspace().files.write(name, text)),
    read: (name: string) => workspace().files.read(name).toString(),
    install: () => symlinkSync(`${root}/node_modules`, workspace().files.resolve("node_modules")),
    run: (line: string) => workspace().run(line, { timeout: 60 }),
  };
}

export function parse(text: string) {
  const newId = IdGenerator.incrementing();
  const document = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(text);
  return { document, pickles: compile(document, "a.feature", newId) };
}

const AWKWARD = [
  ...["|", "\\", "\\n", "\\|", '"""', '\\"\\"\\"', "```", "\\`\\`\\`", '"', "<a>", "#", "@", "$&"],
  ...[" ", "  ", "\t", "\n", "\n", "\r", "\r\n", "\0", "\x07", "\x1b", "\x1b[31m", "\x85", "\xa0", "\u2028", "\ufeff"],
  ...["1", "10 failures", "2.", "é", "🥒", "word"],
];

/** Text that is thick with what Gherkin and terminals treat specially. */
export const awkwardText = fc.string({
  unit: fc.oneof(
    { arbitrary: fc.constantFrom(...AWKWARD), weight: 4 },
    fc.string({ unit: "binary", maxLength: 2 }),
    fc.string({ maxLength: 6 }),
  ),
  maxLength: 14,
  size: "max",
});
