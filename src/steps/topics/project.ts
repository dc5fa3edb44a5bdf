import { StepError } from "../checks/step-error";
import { assertNotEmpty } from "../checks/text-checks";
import { check, type Step } from "../language/step";
import { compiledFile, compiles, doesNotCompile } from "../project/type-check";

export const projectSteps: readonly Step[] = [
  check({
    phrase: "a/an/the file [named] {path} should [{not}] type-check",
    meaning: "Compiles a file with the project's TypeScript and options. `not` needs a type error in that very file.",
    example: 'Then the file "basket.ts" should type-check',
    subject: compiledFile,
    kind: "undoable",
    judge: (compiled, { path, not }) => (not ? doesNotCompile : compiles)(compiled, path),
  }),
  check({
    phrase: "a/an/the file [named] {path} should [{not}] type-check with {expected}",
    meaning: "With `not`, needs an error in that file whose code or message has the text.",
    example: 'Then the file "wrong.ts" should not type-check with "not assignable"',
    subject: compiledFile,
    kind: "undoable",
    judge(compiled, { path, not, expected }) {
      assertNotEmpty(expected);
      if (not) return doesNotCompile(compiled, path, expected);
      throw new StepError(
        'A file that type-checks has no error to hold the text. Did you mean "should not type-check"?',
      );
    },
  }),
];
