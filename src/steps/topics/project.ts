import { StepError } from "../checks/check";
import { assertNotEmpty } from "../checks/text-checks";
import { checksOf, type Step } from "../language/step";
import { compiledFile, typeChecks } from "../project/type-check";

const checkOfTypes = checksOf({ subject: compiledFile, kind: "undoable" });

export const projectSteps: readonly Step[] = [
  checkOfTypes({
    phrase: "a/an/the file [named] {path} should [{not}] type-check",
    meaning: "Compiles a file with the project's TypeScript and options. `not` needs a type error in that very file.",
    example: 'Then the file "basket.ts" should type-check',
    judge: typeChecks,
  }),
  checkOfTypes({
    phrase: "a/an/the file [named] {path} should [{not}] type-check with {expected}",
    meaning: "With `not`, needs an error in that file whose code or message has the text.",
    example: 'Then the file "wrong.ts" should not type-check with "not assignable"',
    judge(diagnostics, values) {
      assertNotEmpty(values.expected);
      if (values.not) return typeChecks(diagnostics, values);
      throw new StepError(
        'A file that type-checks has no error to hold the text. Did you mean "should not type-check"?',
      );
    },
  }),
];
