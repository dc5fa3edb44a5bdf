import { existsSync, mkdtempSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";
import { wantsUpdates } from "../../common/formats/update";
import { shellWord } from "../../common/text";
import { writeFile } from "../../common/write-file";
import { REQUEST_VARIABLE, type PagesOutcome, type StepRequest } from "../../examples/checking/request";
import { plainText, quoteBlock } from "../../workspace/display";
import { OWN_BIN } from "../../workspace/environment";
import { StepError } from "../checks/check";
import type { Scenario } from "../scenario/scenario";

/** Which pages to run, and how. */
export interface PagesToRun extends Pick<StepRequest, "docString" | "isOnlyTypes"> {
  readonly files: readonly string[];
  /** Why the step would check nothing, in case the pages have no example. */
  readonly ifEmpty: string;
}

/** Runs `dillspec --doc` in the scenario's folder, and gives what it found with what the examples printed. */
export async function runPages(
  scenario: Scenario,
  { files, ifEmpty, ...toRun }: PagesToRun,
): Promise<PagesOutcome & { printed: string | undefined }> {
  const {
    workspace,
    rules: { keepsLineEndings },
  } = scenario;
  const { settings, env } = workspace;
  const stage = mkdtempSync(path.join(workspace.folder.base, "examples-"));
  const [requestFile, outcomeFile] = [path.join(stage, "request"), path.join(stage, "outcome")];
  const projectFolder = realpathSync.native(scenario.folder);
  const request: StepRequest = {
    ...toRun,
    projectFolder,
    settings,
    keepsLineEndings,
    wantsUpdates: wantsUpdates(process.env),
    outcomeFile,
  };
  writeFile(requestFile, JSON.stringify(request));
  // With a report for programs on stdout, what the examples print goes to stderr by itself.
  const flags = ["--doc", "--format=json", ...(toRun.docString ? ["--no-isolate"] : [])];
  const words = [process.execPath, path.join(OWN_BIN, "dillspec"), ...flags, ...files];
  // An isolated page's endless loop is ended at the timeout of its block. A doc string's needs this limit.
  const timeout = toRun.docString ? (request.wantsUpdates ? 4 : 2) * settings.exitTimeout : Infinity;
  env[REQUEST_VARIABLE] = requestFile;
  const command = await workspace
    .run(words.map(shellWord).join(" "), { quiet: true, timeout })
    .finally(() => delete env[REQUEST_VARIABLE]);

  const output = plainText(command.stderr);
  if (!existsSync(outcomeFile))
    throw new StepError(`The examples could not run (exit status ${command.exitStatus}):\n${quoteBlock(output)}`);
  const outcome = JSON.parse(readFileSync(outcomeFile, "utf8")) as PagesOutcome;
  const { exampleCount, skippedCount, failures, errors, notes } = outcome;
  if (exampleCount + errors.length === 0)
    throw new StepError([ifEmpty, ...notes.filter((note) => note.startsWith("Not checked"))].join("\n"));
  const isQuiet = failures.length + errors.length === 0;
  const more = [
    isQuiet && command.exitStatus !== 0 && `The runner ended with exit status ${command.exitStatus}.`,
    isQuiet && skippedCount === exampleCount && "Every example is skipped or pending, so this step checked nothing.",
  ].filter((error) => error !== false);
  return {
    ...outcome,
    errors: [...errors, ...more],
    printed: output === "" ? undefined : `The examples printed:\n${quoteBlock(output)}`,
  };
}
