import type { Command } from "../../workspace";

const ADVICE =
  'This check reads every command, and waits for each to end. To read one, write "the output from the last command" or "the output from `command`".';

/** Adds to the first paragraph of a timeout how to read one command, if the check was reading several. */
export function withAdviceToNameOne(timeout: Error, commands: readonly Command[]): Error {
  if (commands.length > 1) timeout.message = timeout.message.replace(/\n\n|$/, (end) => `\n${ADVICE}${end}`);
  return timeout;
}
