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

/** A group of steps. */
export type Topic =
  | "files"
  | "commands"
  | "environment"
  | "output"
  | "status"
  | "summaries"
  | "results"
  | "patterns"
  | "terminal"
  | "project"
  | "examples";

interface StepTopic {
  readonly title: string;
  readonly steps: readonly Step[];
}

/** Every step. Cucumber's definitions, `dillspec steps` and the reference page are all made from this. */
export const topics: Readonly<Record<Topic, StepTopic>> = {
  files: { title: "Files", steps: [...fileSteps, ...fileChecks] },
  commands: { title: "Commands", steps: commandSteps },
  environment: { title: "Environment", steps: environmentSteps },
  output: { title: "Output", steps: outputSteps },
  status: { title: "Status", steps: statusSteps },
  summaries: { title: "Summaries", steps: summarySteps },
  results: { title: "Results", steps: resultSteps },
  patterns: { title: "Patterns and JSON", steps: patternSteps },
  terminal: { title: "Terminal", steps: terminalSteps },
  project: { title: "The project", steps: projectSteps },
  examples: { title: "Examples in prose", steps: exampleSteps },
};
