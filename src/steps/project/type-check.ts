import { UNUSED } from "../../compiler/run-compiler";
import { quoteBlock } from "../../workspace/display";
import { to, type CheckResult } from "../checks/check";
import { existing } from "../checks/file-checks";
import { hasExpected, type Expected } from "../language/expected";
import type { Subject } from "../language/step";
import { files } from "../scenario/subjects";
import { typeCheck, type Diagnostic } from "./compiler";

/** A module, its declarations or those of Node were not found. What it exports is then `any`, which causes more errors. */
const NOT_FOUND = new Set([2307, 2580, 2591, 2688, 2732, 2792, 2834, 2835, 2882, 7016]);

/** The compiler's errors, to follow a colon. */
const showErrors = (diagnostics: readonly Diagnostic[]): string =>
  `\n${quoteBlock(diagnostics.map(({ text }) => text).join("\n"))}`;

/** The errors that the project's compiler finds with a file. */
export const compiledFile: Subject<readonly Diagnostic[], { path: string }> = {
  ...files,
  type: "program",
  show: undefined,
  read: ({ workspace }, { path }) => typeCheck(workspace, existing(workspace.files, path)),
};

/** Why the errors are not those that `should not type-check` means, if they are not. It follows "not to type-check". */
function whyNoTypeError(diagnostics: readonly Diagnostic[], expected: Expected | undefined): string | undefined {
  const own = diagnostics.filter(({ isInFile, code }) => isInFile && !NOT_FOUND.has(code));
  if (expected && own.some(({ message }) => hasExpected(message, expected))) return undefined;
  if (diagnostics.some(({ code }) => NOT_FOUND.has(code))) return ", but a module that was not found is no type error";
  if (own.length === 0) return ", but the errors lie elsewhere";
  if (expected) return ` with ${JSON.stringify(expected.text)}, but got`;
  return own.every(({ code }) => UNUSED.has(code)) ? ", but all that is wrong is unused code" : undefined;
}

/**
 * Checks that the compiler finds no error in a file, in what it imports or in the options. With `not`, the file itself
 * needs a type error: one with the `expected` text, or else one that no accident explains.
 */
export function typeChecks(
  diagnostics: readonly Diagnostic[],
  { path, not, expected }: { path: string; not: boolean; expected?: Expected },
): CheckResult {
  const problem = not ? whyNoTypeError(diagnostics, expected) : diagnostics[0] && ", but got";
  const ending = (): string => (diagnostics.length === 0 ? ", but it does." : `${problem}:${showErrors(diagnostics)}`);
  // An error in the compiler's options has no place.
  const errors = diagnostics.flatMap(({ file, line, message }) => (file && line ? { file, line, message } : []));
  return {
    holds: problem === undefined,
    explain: () => `Expected the file "${path}" ${to(not)} type-check${ending()}`,
    facts: () => [{ type: "types checked", errors }],
  };
}
