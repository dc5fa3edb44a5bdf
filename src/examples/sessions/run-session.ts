import type { PatternContext } from "../../common/patterns/text-pattern";
import { plainText, withoutEscapeCodes } from "../../workspace/display";
import type { SessionCommand } from "../reading/session";
import { outputFailure } from "./output-failure";
import type { Shell } from "./shell";

/** What became of one command of a session. */
export interface CommandOutcome {
  readonly expected: SessionCommand;
  readonly output: string;
  /** Absent if the command did not start, or had to be ended. */
  readonly status: number | undefined;
  readonly context: PatternContext;
  /** How it differs from the session. Absent if it ran as shown. */
  readonly failure: string | undefined;
}

/** What a scenario changes about how output is compared. */
export interface SessionRules extends Pick<PatternContext, "expand"> {
  readonly keepsLineEndings?: boolean;
}

/** Runs one command of a session, and compares it with what the session shows. */
export async function runSessionCommand(
  shell: Shell,
  expected: SessionCommand,
  { expand, keepsLineEndings }: SessionRules,
): Promise<CommandOutcome> {
  const context = { root: shell.workspace.root, expand };
  try {
    const command = await shell.run(expected.command);
    const [output, status] = [(keepsLineEndings ? withoutEscapeCodes : plainText)(command.output), command.exitStatus];
    const difference = outputFailure(expected.output, output, context);
    const failures = [
      status === expected.status
        ? undefined
        : `The exit status is ${status}, but the session shows ${expected.status === 0 ? "no failure" : `[exit ${expected.status}]`}.`,
      difference,
      difference && expected.command.includes("\n") && output.startsWith(">")
        ? 'A line that starts with "> " continues the command. In output, write [..] for that ">".'
        : undefined,
      keepsLineEndings && /[^\n]$/.test(output) ? "The output has no final newline." : undefined,
    ];
    return { expected, output, status, context, failure: failures.filter(Boolean).join("\n") || undefined };
  } catch (error) {
    if ((error as Error).name !== "WorkspaceError") throw error;
    return { expected, output: "", status: undefined, context, failure: (error as Error).message };
  }
}
