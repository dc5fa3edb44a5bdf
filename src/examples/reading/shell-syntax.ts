import type * as ChildProcess from "node:child_process";

/** Whether the shell accepts a script, which it does not run; `undefined` if the machine has no shell. */
function parses(script: string): boolean | undefined {
  const { spawnSync } = require("node:child_process") as typeof ChildProcess;
  for (const shell of ["bash", "sh"]) {
    const { status, error } = spawnSync(shell, ["-n"], { input: script, env: { PATH: process.env.PATH } });
    if (!error || (error as NodeJS.ErrnoException).code === "EPIPE") return status === 0;
  }
  return undefined;
}

/** Whether a shell would wait for another line of a command: in a quote, a loop or a here-document, or after a `\`. */
export function isIncomplete(command: string): boolean {
  // Asking takes a process, and plain words are always complete.
  if (!/[\\'"`<({|&]|(?:^|[;!]\s*)(?:if|for|while|until|case|select)\b/.test(command)) return false;
  // A line with only `;` is an error, unless a here-document or a backslash takes it in.
  return parses(command) === false || (/<<|\\$/.test(command) && parses(`${command}\n;`) === true);
}

/** A quoted or plain part of a word, an operator, or a comment. */
const TOKEN = /(?:\d*[<>]&\d*-?|'[^']*'|"(?:\\.|[^"\\])*"|\\[^]|[^\s'"\\;&|])+|&&|\|\||[;&|\n]/g;
const INSTALLERS = new Set(["npm", "npx", "pnpm", "pnpx", "yarn", "bun", "bunx", "deno", "sudo"]);

/** The program that each command of each pipeline starts. For `npx jar`, that is `jar` if it is one of `own`. */
function programsIn(command: string, own: ReadonlySet<string>): string[][] {
  const pipelines: string[][][] = [[[]]];
  const line = command.replace(/\\\n/g, " ").replace(/(<<-?\s*['"]?(\w+).*)\n[^]*?\n\s*\2$/m, "$1");
  for (const token of line.replace(/\s#[^'"\n]*$/gm, "").match(TOKEN) ?? []) {
    if (token === "|") pipelines.at(-1)?.push([]);
    else if (/^[;&|\n]/.test(token)) pipelines.push([[]]);
    else pipelines.at(-1)?.at(-1)?.push(token);
  }
  const programOf = (words: readonly string[]): string | undefined => {
    const [first, ...args] = words.slice(words.findIndex((word) => !/^\w+=/.test(word)));
    const second = args.find((word) => !["-y", "--yes", "--no-install"].includes(word)) ?? "";
    return first === "npx" && own.has(second) ? second : first;
  };
  return pipelines.map((each) => each.flatMap((words) => programOf(words) ?? [])).filter((each) => each.length > 0);
}

/** Whether all that a command line does is to run these programs, perhaps through `npx` or at the end of a pipe. */
export function runsOnly(command: string, programs: ReadonlySet<string>): boolean {
  if (/\$\(|`|[<>]\(/.test(command.replace(/'[^']*'/g, ""))) return false;
  const pipelines = programsIn(command, programs);
  const isOwn = (pipeline: readonly string[]): boolean =>
    programs.has(pipeline.at(-1) ?? "") && !pipeline.slice(0, -1).some((program) => INSTALLERS.has(program));
  return pipelines.length > 0 && pipelines.every(isOwn);
}
