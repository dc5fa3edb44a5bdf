import { allHold, noneFailed } from "../examples/outcome";
import { codeExamples, compiledExamples, projectExamples, sessionExamples } from "../examples/subjects";
import { check, docString, type Step, type Subject } from "../language/step";

/** Records which pages a subject reads before it reads them, so that the watcher reruns the step even if that fails. */
const recordingPages = <T>(subject: Subject<T, { path: string }>): typeof subject => ({
  ...subject,
  read(scenario, values) {
    scenario.reporter.record({ type: "pages checked", pattern: values.path });
    return subject.read(scenario, values);
  },
});

export const exampleSteps: readonly Step[] = [
  check({
    phrase: "the examples in the project's {path} should hold",
    meaning: "Runs the examples of a file, a folder or a glob in the project, against its built package.",
    example: `Then the examples in the project's "README.md" should hold`,
    subject: recordingPages(projectExamples),
    kind: "at end",
    judge: allHold,
  }),
  check({
    phrase: "the examples in the project's {path} should type-check",
    meaning: "Checks the claims about types, and compiles the blocks, with the project's compiler and options.",
    example: `Then the examples in the project's "docs/*.md" should type-check`,
    subject: recordingPages(compiledExamples),
    kind: "at end",
    judge: (outcome, { path }) => noneFailed(outcome, `the examples in ${path} to type-check`),
  }),
  check({
    phrase: "this code should give the results shown {lines}",
    meaning: "Runs a block of code in the workspace, and checks each `//=>` result.",
    example: `Then this code should give the results shown:${docString("20 + 30; //=> 50")}`,
    docStringKind: "code",
    subject: codeExamples,
    kind: "at end",
    judge: allHold,
  }),
  check({
    phrase: "this shell session should run as shown {lines}",
    meaning: "Runs each `$` line in a shell, and checks its output and its status.",
    example: `Then this shell session should run as shown:${docString("$ echo dill", "dill")}`,
    docStringKind: "session",
    subject: sessionExamples,
    kind: "at end",
    judge: allHold,
  }),
];
