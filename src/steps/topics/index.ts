import type { Step } from "../language/step";
import { commandSteps } from "./commands";
import { environmentSteps } from "./environment";
import { exampleSteps } from "./examples";
import { fileChecks } from "./file-checks";
import { fileSteps } from "./files";
import { outputSteps } from "./output";
import { patternSteps } from "./patterns";
import { projectSteps } from "./project";
import { resultSteps } from "./results";
import { statusSteps } from "./status";
import { summarySteps } from "./summaries";
import { terminalSteps } from "./terminal";

interface StepTopic {
  readonly title: string;
  readonly steps: readonly Step[];
}

/** Every step. Cucumber's definitions, `dillspec steps` and the reference page are all made from this. */
export const topics = {
  files: { title: "Files", steps: [...fileSteps, ...fileChecks] } as StepTopic,
  commands: { title: "Commands", steps: commandSteps } as StepTopic,
  environment: { title: "Environment", steps: environmentSteps } as StepTopic,
  output: { title: "Output", steps: outputSteps } as StepTopic,
  status: { title: "Status", steps: statusSteps } as StepTopic,
  summaries: { title: "Summaries", steps: summarySteps } as StepTopic,
  results: { title: "Results", steps: resultSteps } as StepTopic,
  patterns: { title: "Patterns and JSON", steps: patternSteps } as StepTopic,
  terminal: { title: "Terminal", steps: terminalSteps } as StepTopic,
  project: { title: "The project", steps: projectSteps } as StepTopic,
  examples: { title: "Examples in prose", steps: exampleSteps } as StepTopic,
};

/** A group of steps. */
export type Topic = keyof typeof topics;
