import { quoteBlock } from "../../workspace/display";
import { check } from "../checks/check";
import { hasText } from "../../common/find-text";
import { StepError } from "../checks/step-error";
import type { Scenario } from "../scenario/scenario";
import { typeCheck, type Diagnostic } from "./compiler";
import { projectHint } from "./hint";

/** A module, its declarations or those of Node were not found. What it exports is then `any`, which causes more errors. */
const NOT_FOUND = new Set([2307, 2580, 2591, 2688, 2732, 2792, 2834, 2835, 2882, 7016]);
/** Something is declared and never used, as it often is in a short example. */
const UNUSED = new Set([6133, 6138, 6192, 6196, 6198, 6199, 6205]);

function explain(scenario: Scenario, head: string, diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.map(({ text }) => text).join("\n");
  return [`${head}:\n${quoteBlock(errors)}`, ...projectHint(scenario, errors)].join("\n\n");
}

/** Checks that the compiler finds no error in a file, in what it imports or in the options. */
export async function checkCompiles(scenario: Scenario, path: string): Promise<void> {
  const diagnostics = await typeCheck(scenario.workspace, path);
  check(diagnostics.length === 0, () =>
    explain(scenario, `Expected the file "${path}" to type-check, but got`, diagnostics),
  );
}

/** Checks that the file itself has a type error: one with `text`, or else one that no accident explains. */
export async function checkDoesNotCompile(scenario: Scenario, path: string, text: string | undefined): Promise<void> {
  if (text === "") throw new StepError("The expected text is empty, so this step would check nothing.");
  const diagnostics = await typeCheck(scenario.workspace, path);
  const head = `Expected the file "${path}" not to type-check`;
  check(diagnostics.length > 0, () => `${head}, but it does.`);

  const own = diagnostics.filter(({ isInFile, code }) => isInFile && !NOT_FOUND.has(code));
  const lacksModule = diagnostics.some(({ code }) => NOT_FOUND.has(code));
  const holds =
    text === undefined
      ? !lacksModule && own.some(({ code }) => !UNUSED.has(code))
      : own.some(({ message }) => hasText(message, text));
  check(holds, () => {
    if (lacksModule) return explain(scenario, `${head}, but a module that was not found is no type error`, diagnostics);
    if (own.length === 0) return explain(scenario, `${head}, but the errors lie elsewhere`, diagnostics);
    if (text === undefined) return explain(scenario, `${head}, but all that is wrong is unused code`, diagnostics);
    return explain(scenario, `${head} with ${JSON.stringify(text)}, but got`, diagnostics);
  });
}
