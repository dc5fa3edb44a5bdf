import type { Command } from "../../workspace";

const ADVICE =
  'This check reads every command, and waits for each to end. To read one, write "the output from the last command" or "the output from `command`".';

/** Adds a line to the first paragraph of a timeout. */
export function withAdvice(timeout: Error, advice: string): Error {
  timeout.message = timeout.message.replace(/\n\n|$/, (end) => `\n${advice}${end}`);
  return timeout;
}

/** Adds to a timeout how to read one command, if the check was reading several. */
export function withAdviceToNameOne(timeout: Error, commands: readonly Command[]): Error {
  return commands.length > 1 ? withAdvice(timeout, ADVICE) : timeout;
}
