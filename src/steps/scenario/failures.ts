import { showTranscript } from "../../workspace/display";
import { WorkspaceError } from "../../workspace/workspace-error";
import { AssertionError } from "../checks/check";
import { StepError } from "../checks/step-error";
import { projectHint } from "../project/hint";
import type { Scenario } from "./scenario";

const MOST_TRANSCRIPTS = 10;

/** What the scenario's latest commands printed, and any setting that would help, as paragraphs of a message. */
export function transcriptsOf(scenario: Scenario): string[] {
  const { commands } = scenario;
  const earlier = commands.length - MOST_TRANSCRIPTS;
  const transcripts = commands.slice(-MOST_TRANSCRIPTS).map(({ transcript }) => showTranscript(transcript));
  if (earlier > 0) transcripts.unshift(`  (the report has ${earlier} more before these)`);
  return [...transcripts, ...projectHint(scenario, transcripts.join("\n"))];
}

/** Whether an error is one that users are meant to meet, so that our stack would tell them nothing. */
const isExpected = (error: Error): boolean =>
  error instanceof AssertionError ||
  error instanceof StepError ||
  error instanceof WorkspaceError ||
  "syscall" in error;

/** Fails the step, with what the commands printed after a check's message. An update may put the failure off. */
export function failWith(scenario: Scenario, error: unknown): void | Promise<void> {
  if (error instanceof AssertionError) error.message = [error.message, ...transcriptsOf(scenario)].join("\n\n");
  if (error instanceof Error && isExpected(error)) error.stack = "";
  return scenario.updates.offer(error);
}
