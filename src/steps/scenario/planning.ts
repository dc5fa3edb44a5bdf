import type { PickleStep } from "@cucumber/messages";
import { StepError } from "../checks/step-error";
import type { Definition } from "../language/definition";
import { topics } from "../topics";
import { Plan, type PlannedStep, type PlanSource } from "./plan";

/** The steps that start a program or deal with a running one. */
const COMMAND_STEPS = new Set(
  [topics.commands, topics.terminal, topics.project].flatMap(({ steps }) => steps.filter((step) => !step.commandsRead)),
);

function roleOf({ step }: Definition, isNegated: boolean): PlannedStep["role"] {
  if (COMMAND_STEPS.has(step)) return "command";
  if (step.meantCheck) return "file change";
  return isNegated || step.isNegated ? "negated check" : "other";
}

function planStep(written: PickleStep, definitions: readonly Definition[]): PlannedStep {
  const { text, argument } = written;
  const definition = definitions.find(({ pattern }) => pattern.test(text));
  if (!definition) return { written, pattern: undefined, role: "command", readsOnlyOutput: false };
  // Cucumber would not call such a step, and would blame the number of its function's parameters.
  if (argument && !definition.block) {
    throw new StepError(
      `This step takes no ${argument.docString ? "doc string" : "table"}, but has one under it: ${text}`,
    );
  }
  const { pattern } = definition;
  const { channel = "output", not } = pattern.exec(text)?.groups ?? {};
  return {
    written,
    pattern,
    role: roleOf(definition, not !== undefined),
    readsOnlyOutput: channel === "output",
    isForRunningCommand: definition.step.isForRunningCommand,
    checksStatus: topics.status.steps.includes(definition.step),
  };
}

/** Looks at each step of a scenario that is about to run. */
export function planOf(source: PlanSource, definitions: readonly Definition[]): Plan {
  const steps = source.pickle.steps.map((step) => planStep(step, definitions));
  return new Plan(steps, source);
}
