import type { BlockProblem } from "./block";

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

function readCommand(lines: readonly string[], firstLine: number): SessionCommand {
  const typed = lines.findIndex((line, index) => index > 0 && !CONTINUATION.test(line));
  const count = typed === -1 ? lines.length : typed;
  const last = lines.findLastIndex((line) => line.trim() !== "");
  const status = EXIT.exec(lines[last] ?? "")?.[1];
  return {
    command: lines
      .slice(0, count)
      .map((line) => line.slice(2))
      .join("\n"),
    firstLine,
    outputLine: firstLine + count,
    output: lines.slice(count, status === undefined ? undefined : last),
    status: Number(status ?? 0),
    lastLine: firstLine + last,
  };
}

/** The commands of a session, or what keeps the text from being one. */
export function readSession(text: string): SessionCommand[] | BlockProblem {
  const lines = text.split("\n");
  const first = lines.findIndex((line) => line.trim() !== "");
  const starts = lines.flatMap((line, index) => (PROMPT.test(line) ? [index] : []));
  const commands = starts
    .map((start, index) => readCommand(lines.slice(start, starts[index + 1]), start))
    // A prompt by itself shows that the command before it has ended.
    .filter(({ command, firstLine, lastLine }) => command.trim() !== "" || lastLine > firstLine);
  if (starts[0] === first && commands.length > 0) return commands;
  return { message: 'A session must start with a command, after "$ ".', index: Math.max(first, 0) };
}
