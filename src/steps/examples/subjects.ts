// What the checks of examples in prose read. Each runs the examples, once.
import { mkdtempSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";
import type { FileEdit, LeftLine, StaleFiles } from "../../common/formats/update";
import { splitLines } from "../../common/line-edits";
import { portablePath } from "../../common/paths";
import { writeFile } from "../../common/write-file";
import { extensionOf } from "../../examples/reading/block";
import { readSession } from "../../examples/reading/session";
import { runSessionCommand, type CommandOutcome } from "../../examples/sessions/run-session";
import { Shell } from "../../examples/sessions/shell";
import { inPage, isEdit } from "../../examples/updating/block-update";
import { updateSession } from "../../examples/updating/update-session";
import { StepError } from "../checks/check";
import type { Subject } from "../language/step";
import { docStringOf, staleExamples } from "./doc-string";
import { unhandled, type ExamplesOutcome } from "./outcome";
import { loadExamples, readProjectPages } from "./project-pages";
import { runPages, type PagesOutcome } from "./run-pages";

/** A subject that is read by running programs. As when a step runs a command, those in the background are not waited for. */
export const byRunning = <T, V>(read: Subject<T, V>["read"]): Subject<T, V> => ({
  type: "program",
  commands: () => [],
  read,
});

function staleFiles({ updates, failures }: PagesOutcome, nameOf: (file: string) => string): StaleFiles {
  const [edits, left] = [[] as FileEdit[], [] as LeftLine[]];
  for (const page of updates) {
    const [file, lines] = [nameOf(page.file), splitLines(readFileSync(page.file, "utf8"))];
    for (const update of page.updates.map((each) => (isEdit(each) ? inPage(each, lines) : each))) {
      if (isEdit(update)) edits.push({ file, ...update });
      else left.push({ file, ...update });
    }
  }
  return { place: "files", edits, left: [...left, ...unhandled(failures, [...edits, ...left])] };
}

/** The examples in the project's files that a path or a glob names. */
export const projectExamples: Subject<ExamplesOutcome, { path: string }> = byRunning(
  async (scenario, { path: pattern }) => {
    const folder = realpathSync.native(scenario.folder);
    const pages = readProjectPages(folder, pattern);
    if (pages.every(({ blocks }) => blocks.length === 0)) {
      throw new StepError(
        `No block of ${pattern} has a //=> result, calls expect or is marked run, so this step would check nothing.`,
      );
    }
    const nameOf = (file: string): string => portablePath(folder, file);
    const outcome = await runPages(scenario, { pages, isDocString: false, nameOf });
    const warnings = pages.flatMap((page) => loadExamples().warningsAbout(page, nameOf(page.file)));
    return { ...outcome, warnings, update: () => staleFiles(outcome, nameOf) };
  },
);

/** A doc string as one block of code. It runs as a page that has the block on the same lines as the feature. */
export const codeExamples: Subject<ExamplesOutcome, { lines: string }> = byRunning(async (scenario, { lines }) => {
  const { workspace } = scenario;
  const written = docStringOf(scenario, lines);
  const file = path.join(mkdtempSync(path.join(workspace.folder.base, "doc-string-")), "page.md");
  const fence = `\`\`\`${(lines.match(/`+/g) ?? []).join("")}`;
  writeFile(
    file,
    `${"\n".repeat(written.line - 2)}${fence}${extensionOf(written.mediaType.toLowerCase()) ?? "ts"}\n${lines}\n${fence}\n`,
  );
  const page = loadExamples().readPage(file);
  if (page.blocks.length === 0)
    throw new StepError("The code has no //=> result and calls no expect, so this step would check nothing.");
  const folder = realpathSync.native(scenario.folder);
  const nameOf = (each: string): string => (each === file ? written.file : portablePath(folder, each));
  const outcome = await runPages(scenario, { pages: [page], isDocString: true, nameOf });
  return { ...outcome, update: () => staleExamples(written, outcome.updates[0]?.updates ?? [], outcome.failures) };
});

/** A doc string as one shell session, in the scenario's own workspace. */
export const sessionExamples: Subject<ExamplesOutcome, { lines: string }> = byRunning(
  async (scenario, { lines: code }) => {
    const written = docStringOf(scenario, code);
    const { file, line } = written;
    const commands = readSession(code);
    if (!Array.isArray(commands)) throw new StepError(`${file}:${line + commands.index}: ${commands.message}`);
    const [shell, outcomes] = [new Shell(scenario.workspace), [] as CommandOutcome[]];
    for (const command of commands)
      outcomes.push(
        await runSessionCommand(shell, command, {
          expand: (piece) => scenario.variables.expand(piece),
          keepsLineEndings: scenario.rules.keepsLineEndings,
        }),
      );

    const results = outcomes.map(({ expected: { firstLine, lastLine }, failure }) => ({
      firstLine,
      lastLine,
      failure,
    }));
    const failures = outcomes.flatMap(({ expected, failure }) =>
      failure === undefined
        ? []
        : { file, line: line + expected.firstLine, name: `$ ${expected.command}`, message: failure },
    );
    return {
      blocks: [{ line, kind: "session", code, results }],
      exampleCount: commands.length,
      blocksLeftOut: 0,
      failures,
      errors: [],
      update: () => staleExamples(written, updateSession({ line, code }, outcomes), failures),
    };
  },
);
