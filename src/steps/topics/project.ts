import { checkExist } from "../checks/file-checks";
import { StepError } from "../checks/step-error";
import { step, type Step } from "../language/step";
import { checkCompiles, checkDoesNotCompile } from "../project/type-check";
import type { Scenario } from "../scenario/scenario";

function checkTypes(
  scenario: Scenario,
  { path, not, text }: { path: string; not: boolean; text?: string },
): Promise<void> {
  checkExist(scenario.workspace.files, [path], { kind: "file", not: false });
  return not ? checkDoesNotCompile(scenario, path, text) : checkCompiles(scenario, path);
}

export const projectSteps: readonly Step[] = [
  step({
    phrase: "a/an/the file [named] {path} should [{not}] type-check",
    meaning: "Compiles a file with the project's TypeScript and options. `not` needs a type error in that very file.",
    example: 'Then the file "basket.ts" should type-check',
    run: checkTypes,
  }),
  step({
    phrase: "a/an/the file [named] {path} should [{not}] type-check with {expected}",
    meaning: "With `not`, needs an error in that file whose code or message has the text.",
    example: 'Then the file "wrong.ts" should not type-check with "not assignable"',
    run(scenario, { path, not, expected }) {
      if (not) return checkTypes(scenario, { path, not, text: expected.text });
      throw new StepError(
        'A file that type-checks has no error to hold the text. Did you mean "should not type-check"?',
      );
    },
  }),
];
