import type { LoadSettings } from "./load-suite";
import type { ReportSettings } from "./reporting/reporter";
import type { PlanSettings } from "./running/run-plan";
import type { ChoiceSettings } from "./selecting/choose";

/** All that the command's flags decide about a run. */
export type RunSettings = LoadSettings & ChoiceSettings & PlanSettings & ReportSettings;
