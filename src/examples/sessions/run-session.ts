import type * as Diff from "diff";
import { revise } from "../../common/patterns/revise";
import { TextPattern, type PatternContext } from "../../common/patterns/text-pattern";
import { indent } from "../../common/text";
import { plainText, showControls, shorten, withoutEscapeCodes } from "../../workspace/display";
import type { SessionCommand } from "../reading/session";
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

const MOST_DIFF_CHARACTERS = 8000;
const asText = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join("");

const withVisibleEnd = (line: string): string => line.replace(/ +$/, (spaces) => "·".repeat(spaces.length));

function outputFailure(
  { command, output: lines }: SessionCommand,
  output: string,
  context: PatternContext,
): string | undefined {
  const shown = lines.slice(0, lines.findLastIndex((line) => line.trim() !== "") + 1);
  // Each blank line at the end is either output, or a gap before the next command.
  for (let length = shown.length; length <= lines.length; length++) {
    if (new TextPattern(asText(lines.slice(0, length)), context).matches(output)) return undefined;
  }
  const nearest = revise(new TextPattern(asText(shown), context), output).map(({ written }) => written);
  const changes = (require("diff") as typeof Diff).diffArrays(shown, nearest);
  const diff = changes.flatMap(({ added, removed, value }) =>
    value.map((line) => `${added ? "+" : removed ? "-" : " "} ${added || removed ? withVisibleEnd(line) : line}`),
  );
  const hint =
    command.includes("\n") && output.startsWith(">")
      ? '\nA line that starts with "> " continues the command. In output, write [..] for that ">".'
      : "";
  return `The output differs (- shown, + printed):\n${indent(showControls(shorten(diff.join("\n"), MOST_DIFF_CHARACTERS)))}${hint}`;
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
    const failures = [
      status === expected.status
        ? undefined
        : `The exit status is ${status}, but the session shows ${expected.status === 0 ? "no failure" : `[exit ${expected.status}]`}.`,
      outputFailure(expected, output, context),
      keepsLineEndings && /[^\n]$/.test(output) ? "The output has no final newline." : undefined,
    ];
    return { expected, output, status, context, failure: failures.filter(Boolean).join("\n") || undefined };
  } catch (error) {
    if ((error as Error).name !== "WorkspaceError") throw error;
    return { expected, output: "", status: undefined, context, failure: (error as Error).message };
  }
}
