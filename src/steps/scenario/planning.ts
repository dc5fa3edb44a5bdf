import type { PickleStep } from "@cucumber/messages";
import { unquote } from "../../common/escapes";
import type { StepArgument } from "../../common/formats/facts";
import { StepError } from "../checks/check";
import type { Definition } from "../language/definition";
import type { Step } from "../language/step";
import { Plan, type PlannedStep, type PlanSource } from "./plan";

function argumentOf(
  step: Step,
  form: "doc string" | "table",
  quotedPath: string | undefined,
): StepArgument | undefined {
  if (form === "table")
    return step.role === "check" && step.subject.type === "results" ? { kind: "results" } : undefined;
  if (step.docStringKind) return { kind: step.docStringKind };
  return quotedPath === undefined ? undefined : { kind: "file", name: unquote(quotedPath) };
}

function planStep(written: PickleStep, definitions: readonly Definition[]): PlannedStep {
  const { text, argument } = written;
  const { step, pattern, block } = definitions.find((each) => each.pattern.test(text)) ?? {};
  // Cucumber would not call such a step, and would blame the number of its function's parameters.
  if (step && argument && !block) {
    throw new StepError(
      `This step takes no ${argument.docString ? "doc string" : "table"}, but has one under it: ${text}`,
    );
  }
  const { channel = "output", not, path } = pattern?.exec(text)?.groups ?? {};
  const subject = step?.role === "check" ? step.subject.type : undefined;
  return {
    written,
    role: step?.role,
    subject,
    isNegated: not !== undefined,
    usesCommand: !step || step.role === "command" || step.role === "interaction" || subject === "program",
    readsOnlyOutput: step !== undefined && channel === "output",
    report: subject === "results" ? path : undefined,
    argument: step && block && argumentOf(step, block.kind, path),
  };
}

/** Looks at each step of a scenario that is about to run. */
export function planOf(source: PlanSource, definitions: readonly Definition[]): Plan {
  const steps = source.pickle.steps.map((step) => planStep(step, definitions));
  return new Plan(steps, source);
}
