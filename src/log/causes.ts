// Failures with one cause are printed once. Nothing here decides whether a scenario passes.
import path from "node:path";
import { replaceChanging } from "../common/changing-text";
import type { CommandRun } from "../report/model";

/** As `import` and `require` word it, with the file that asked for the module. */
const MISSING_MODULE = /Cannot find (?:module|package) '(.+?)'(?: imported from (.+)|\s+Require stack:\s+- (.+))?/;
/** Node prints the line that threw, a caret, and the error. This is the error as far as its first frame. */
const UNCAUGHT_ERROR = /^ *\^+\n\n?([^]+?\n +at .*)/m;

/** What made a command fail. */
export interface Cause {
  /** Equal for failures with one cause. */
  readonly key: string;
  /** Its first line, for an annotation. */
  readonly headline: string;
}

/** A text with its temporary paths, times and random IDs masked. */
export const withoutChangingParts = (text: string): string => replaceChanging(text, { fixed: "", by: () => "*" });

function missingModule({ output, workspace }: CommandRun): Cause | undefined {
  const [headline, name, importer, requirer] = MISSING_MODULE.exec(output) ?? [];
  if (headline === undefined || name === undefined) return undefined;
  const parent = importer ?? requirer;
  const file = parent && name.startsWith(".") ? path.resolve(parent, "..", name) : name;
  const key = `missing ${workspace ? file.replace(workspace, "") : file}`;
  return { key, headline: headline.split("\n")[0] ?? "" };
}

function uncaughtError({ output, results }: CommandRun): Cause | undefined {
  // The first line of an error outside of examples only names the spec file.
  const errors = results?.errors.map((error) => error.slice(error.indexOf("\n") + 1)).join("\n");
  const error = errors || (/\nNode\.js v[\d.]+\n?$/.test(output) ? UNCAUGHT_ERROR.exec(output)?.[1] : undefined);
  return error ? { key: `error ${withoutChangingParts(error)}`, headline: error.split("\n")[0] ?? "" } : undefined;
}

/**
 * Why a command failed, if it did and that explains a failed check after it. A crash does, whichever check met it. Any
 * other failure does unless a check has passed since, as the scenario may mean the command to fail.
 */
export function causeIn(command: CommandRun, { hasPassedCheck }: { hasPassedCheck: boolean }): Cause | undefined {
  const { output, ending } = command;
  if (!/^exit status [1-9]/.test(ending) || output.trim() === "") return undefined;
  const crash = missingModule(command) ?? uncaughtError(command);
  if (crash || hasPassedCheck) return crash;
  return { key: `${ending} ${withoutChangingParts(output)}`, headline: "" };
}
