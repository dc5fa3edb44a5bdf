// What the checks of examples in prose read. Each runs the examples, once.
import { mkdtempSync, realpathSync } from "node:fs";
import path from "node:path";
import { writeFile } from "../../common/write-file";
import type * as Examples from "../../examples";
import { extensionOf } from "../../examples/reading/block";
import { StepError } from "../checks/check";
import type { Subject } from "../language/step";
import type { Scenario } from "../scenario/scenario";
import { docStringOf, staleDocString } from "./doc-string";
import type { ExamplesOutcome } from "./outcome";
import { runPages, type PagesToRun } from "./run-pages";
import { runSession } from "./run-session";

/** Longer than any run of backticks that a doc string, or an update of it, will hold. */
const FENCE = "`".repeat(40);

/** A subject that is read by running programs. As when a step runs a command, those in the background are not waited for. */
const byRunning = <V>(read: Subject<ExamplesOutcome, V>["read"]): Subject<ExamplesOutcome, V> => ({
  type: "program",
  commands: () => [],
  read,
});

function refuse(reason: string): never {
  throw new StepError(`Cannot check the project's examples: ${reason}`);
}

async function runProjectPages(
  scenario: Scenario,
  pattern: string,
  toRun: Omit<PagesToRun, "files">,
): Promise<ExamplesOutcome> {
  const { findPages } = require("../../examples") as typeof Examples;
  const found = findPages([pattern], { folder: realpathSync.native(scenario.folder), refuse });
  if ([...found.values()].some((lines) => lines.length > 0)) refuse(`${pattern} names a line. Name a whole file`);
  const { edits, left, ...outcome } = await runPages(scenario, { ...toRun, files: [...found.keys()] });
  return { ...outcome, update: { place: "files", edits, left } };
}

/** The examples in the project's files that a path or a glob names. */
export const projectExamples: Subject<ExamplesOutcome, { path: string }> = byRunning((scenario, { path: pattern }) => {
  const ifEmpty = `No block of ${pattern} has a //=> result, calls expect or is marked run, so this step would check nothing.`;
  return runProjectPages(scenario, pattern, { isOnlyTypes: false, ifEmpty });
});

/** The same files' TypeScript blocks and claims about types, as the project's compiler sees them. */
export const compiledExamples: Subject<ExamplesOutcome, { path: string }> = byRunning((scenario, { path: pattern }) => {
  const ifEmpty = `No TypeScript block of ${pattern} runs, claims a type or is marked check, so this step would check nothing.`;
  return runProjectPages(scenario, pattern, { isOnlyTypes: true, ifEmpty });
});

/** A doc string as one block of code. It runs as a page that has the block on the same lines as the feature. */
export const codeExamples: Subject<ExamplesOutcome, { lines: string }> = byRunning(async (scenario, { lines }) => {
  const written = docStringOf(scenario, lines);
  const file = path.join(mkdtempSync(path.join(scenario.workspace.folder.base, "doc-string-")), "page.md");
  const language = extensionOf(written.mediaType.toLowerCase()) ?? "ts";
  writeFile(file, `${"\n".repeat(written.line - 2)}${FENCE}${language}\n${lines}\n${FENCE}\n`);
  const { edits, left, ...outcome } = await runPages(scenario, {
    files: [file],
    isOnlyTypes: false,
    docString: { feature: written.file, seesProject: scenario.settings.workspace.project === true },
    ifEmpty: "The code has no //=> result and calls no expect, so this step would check nothing.",
  });
  return { ...outcome, update: staleDocString(written, { edits, left }) };
});

/** A doc string as one shell session, in the scenario's own workspace. */
export const sessionExamples: Subject<ExamplesOutcome, { lines: string }> = byRunning((scenario, { lines }) =>
  runSession(scenario, docStringOf(scenario, lines)),
);
