import type { BlockProblem } from "./block";
import { isIncomplete } from "./shell-syntax";

/** One command of a shell session, with what it should print. Its lines are counted from 0 in its block. */
export interface SessionCommand {
  readonly command: string;
  readonly firstLine: number;
  /** The first line after the command, where its output starts. */
  readonly outputLine: number;
  /** The lines of the pattern. Blank ones at its end may only set the next command apart. */
  readonly output: readonly string[];
  readonly status: number;
  /** The last line of the command, its output or its `[exit N]` that is not blank. */
  readonly lastLine: number;
}

const PROMPT = /^\$(?: |$)/;
const CONTINUATION = /^>(?: |$)/;
const EXIT = /^\[exit (\d+)\]\s*$/;

/** The index of a session's first command. Lines above it may only be blank, or comments. */
const firstCommandLine = (lines: readonly string[]): number =>
  lines.findIndex((line) => line.trim() !== "" && !line.startsWith("#"));

/** Whether a block starts as a session does. */
export function startsWithPrompt(text: string): boolean {
  const lines = text.split("\n");
  return PROMPT.test(lines[firstCommandLine(lines)] ?? "");
}

/** The lines of the command that starts at a prompt, as a shell gets them. */
function typedLines(lines: readonly string[], start: number): string[] {
  const typed = [(lines[start] ?? "").slice(2)];
  const next = (): string | undefined => lines[start + typed.length];
  while (CONTINUATION.test(next() ?? "")) typed.push((next() ?? "").slice(2));
  if (typed.length > 1 || next() === undefined) return typed;
  while (isIncomplete(typed.join("\n"))) {
    const line = next();
    // No line completes it, so it is a syntax error, and those lines are the shell's answer.
    if (line === undefined) return typed.slice(0, 1);
    typed.push(line);
  }
  return typed;
}

/** A command with the lines below it, which start on the block's line `outputLine`. */
export function commandWithOutput(
  { command, firstLine, outputLine }: Pick<SessionCommand, "command" | "firstLine" | "outputLine">,
  lines: readonly string[],
): SessionCommand {
  const last = lines.findLastIndex((line) => line.trim() !== "");
  const status = EXIT.exec(lines[last] ?? "")?.[1];
  const output = lines.slice(0, status === undefined ? undefined : last);
  return { command, firstLine, outputLine, output, status: Number(status ?? 0), lastLine: outputLine + last };
}

/** How many of the lines above a prompt are output, if a blank line and some `#` lines may introduce the next command. */
function lengthBeforeComments(lines: readonly string[]): number {
  const blank = lines.findLastIndex((line) => !line.startsWith("#"));
  return blank < lines.length - 1 && lines[blank]?.trim() === "" ? blank : lines.length;
}

/** The commands of a session, or what keeps the text from being one. */
export function readSession(
  text: string,
  { hasCommentsBetween = false }: { hasCommentsBetween?: boolean } = {},
): SessionCommand[] | BlockProblem {
  const lines = text.split("\n");
  const commands: SessionCommand[] = [];
  for (let firstLine = firstCommandLine(lines); PROMPT.test(lines[firstLine] ?? "");) {
    const typed = typedLines(lines, firstLine);
    const outputLine = firstLine + typed.length;
    let end = outputLine;
    while (end < lines.length && !PROMPT.test(lines[end] ?? "")) end++;
    const below = lines.slice(outputLine, end);
    const output = hasCommentsBetween && end < lines.length ? below.slice(0, lengthBeforeComments(below)) : below;
    const read = commandWithOutput({ command: typed.join("\n"), firstLine, outputLine }, output);
    // A prompt by itself shows that the command before it has ended.
    if (read.command.trim() !== "" || read.lastLine > firstLine) commands.push(read);
    firstLine = end;
  }
  if (commands.length > 0) return commands;
  return { message: 'A session must start with a command, after "$ ".', index: Math.max(firstCommandLine(lines), 0) };
}
