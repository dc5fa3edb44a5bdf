import { showTranscript } from "../../workspace/display";
import { projectHint, scriptHint } from "../project/hint";
import { quotedIn } from "./plan";
import type { Scenario } from "./scenario";

const MOST_TRANSCRIPTS = 10;

/** A failure's message, followed by what the scenario's latest commands printed and by any hint that fits either. */
export function withTranscripts(scenario: Scenario, message: string): string {
  const { commands } = scenario;
  const earlier = commands.length - MOST_TRANSCRIPTS;
  const transcripts = commands.slice(-MOST_TRANSCRIPTS).map(({ transcript }) => showTranscript(transcript));
  if (earlier > 0) transcripts.unshift(`  (the report has ${earlier} more before these)`);
  const shown = [message, ...transcripts].join("\n\n");
  return [shown, ...projectHint(scenario, shown), ...scriptHint(scenario), ...returnHint(scenario)].join("\n\n");
}

/** Quoted text has no escape for a carriage return, so `\r` is typed, written and looked for as two characters. */
function returnHint({ plan }: Scenario): string[] {
  // Quotes inside a command line are its program's to read.
  const steps = plan.running ? [...plan.earlier, plan.running] : plan.earlier;
  const quoted = steps.flatMap(({ written }) => quotedIn(written.text.replace(/`[^`]*`/g, "")));
  const text = quoted.findLast((each) => /(?<!\\)(?:\\\\)*\\r/.test(each));
  if (text === undefined) return [];
  return [
    `In ${text}, \\r is a backslash and an r. "I type" ends its line by itself, a terminal has "I press", ` +
      "and a regular expression under @keep-line-endings can find a CR.",
  ];
}

/** Adds a line to the first paragraph of a timeout. */
export function withAdvice(timeout: Error, advice: string): Error {
  timeout.message = timeout.message.replace(/\n\n|$/, (end) => `\n${advice}${end}`);
  return timeout;
}

/** Rethrows. Our stack would tell a user nothing about an error of the workspace or of the system. */
export function rethrowForUser(error: unknown): never {
  // By name, since the workspace's bundle has classes of its own.
  if (error instanceof Error && (error.name === "WorkspaceError" || "syscall" in error)) error.stack = "";
  throw error;
}
