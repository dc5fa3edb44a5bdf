import { WorkspaceError } from "./workspace-error";

/** A command line, split. */
export type Words = readonly [program: string, ...args: string[]];

// Between double quotes it looks for the end, as a choice for each character would overflow the stack on a long line.
const PART = /([ \t\r\n]+)|'([^']*)'|"(.*?(?<!\\)(?:\\\\)*)"|\\(.)|(&&|[|<>]+)|([^'"\\])|(.)/gs;

function needsShell(operator: string, line: string): WorkspaceError {
  return new WorkspaceError(
    `\`${line}\` has an unquoted ${operator}, but commands run with no shell. ` +
      `Quote it, or use the step "I run the following script:".`,
  );
}

/** Splits a command line by the quoting rules of a POSIX shell. Nothing is expanded: `$HOME` and `*` stay as written. */
export function splitCommandLine(line: string): Words {
  const words: string[] = [];
  let word: string | undefined;
  let last = "";
  for (const [part, blank, single, double, escaped, operator, plain, unclosed] of `${line} `.matchAll(PART)) {
    if (operator) throw needsShell(operator, line);
    if (unclosed) throw new WorkspaceError(`\`${line}\` has a ${unclosed} that is never closed.`);
    if (blank) {
      // Inside a word these two are common in addresses and one-liners; at its end they are meant for a shell.
      if (last === "&" || last === ";") throw needsShell(last, line);
      if (word !== undefined) words.push(word);
      [word, last] = [undefined, ""];
    } else if (escaped !== "\n") {
      word = (word ?? "") + (single ?? double?.replace(/\\([\\"$`])|\\\n/g, "$1") ?? escaped ?? plain);
      last = part;
    }
  }
  if (word !== undefined) throw new WorkspaceError(`\`${line}\` ends with a backslash that escapes nothing.`);
  const [program, ...args] = words;
  if (!program) throw new WorkspaceError("The command line names no program.");
  return [program, ...args];
}
