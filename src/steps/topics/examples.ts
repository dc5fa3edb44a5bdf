import { allHold } from "../examples/outcome";
import { codeExamples, projectExamples, sessionExamples } from "../examples/subjects";
import { compiledExamples } from "../examples/type-check";
import { check, docString, type Step } from "../language/step";
import { showErrors } from "../project/type-check";

export const exampleSteps: readonly Step[] = [
  check({
    phrase: "the examples in the project's {path} should hold",
    meaning: "Runs the examples of a file, a folder or a glob in the project, against its built package.",
    example: `Then the examples in the project's "README.md" should hold`,
    subject: projectExamples,
    kind: "at end",
    judge: allHold,
  }),
  check({
    phrase: "the examples in the project's {path} should type-check",
    meaning: "Compiles the TypeScript blocks that run, with the project's compiler and options.",
    example: `Then the examples in the project's "docs/*.md" should type-check`,
    subject: compiledExamples,
    kind: "at end",
    judge: (diagnostics, { path }) => ({
      holds: diagnostics.length === 0,
      explain: () => `Expected the examples in ${path} to type-check, but got:${showErrors(diagnostics)}`,
    }),
  }),
  check({
    phrase: "this code should give the results shown {lines}",
    meaning: "Runs a block of code in the workspace, and checks each `//=>` result.",
    example: `Then this code should give the results shown:${docString("20 + 30; //=> 50")}`,
    subject: codeExamples,
    kind: "at end",
    judge: allHold,
  }),
  check({
    phrase: "this shell session should run as shown {lines}",
    meaning: "Runs each `$` line in a shell, and checks its output and its status.",
    example: `Then this shell session should run as shown:${docString("$ echo dill", "dill")}`,
    subject: sessionExamples,
    kind: "at end",
    judge: allHold,
  }),
];
