import type { StepTopic } from "../language/step";
import type { Topic } from "../register";
import { commandSteps } from "./commands";
import { environmentSteps } from "./environment";
import { fileChecks } from "./file-checks";
import { fileSteps } from "./files";
import { outputSteps } from "./output";
import { statusSteps } from "./status";
import { summarySteps } from "./summaries";

/** Every step. Cucumber's definitions, `dillspec steps` and the reference page are all made from this. */
export const topics: Readonly<Record<Topic, StepTopic>> = {
  files: { title: "Files", steps: [...fileSteps, ...fileChecks] },
  commands: { title: "Commands", steps: commandSteps },
  environment: { title: "Environment", steps: environmentSteps },
  output: { title: "Output", steps: outputSteps },
  status: { title: "Status", steps: statusSteps },
  summaries: { title: "Summaries", steps: summarySteps },
};
