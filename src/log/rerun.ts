import { parseArgs } from "node:util";
import { shellWord } from "../common/text";
import { cucumberCommand } from "../plugin/command-line";
import { resultsOf, scenariosOf, type Run } from "../report/model";
import { isProblem } from "../report/status";
import { shownPath } from "./places";

/** The flags that say how scenarios run. Those that select scenarios or write reports are left out of a rerun. */
const KEPT_FLAGS = {
  config: { type: "string", short: "c" },
  profile: { type: "string", short: "p" },
  require: { type: "string", short: "r" },
  "require-module": { type: "string" },
  import: { type: "string", short: "i" },
  loader: { type: "string", short: "l" },
  language: { type: "string" },
  plugin: { type: "string" },
  "world-parameters": { type: "string" },
} as const;

/** Without these, `-fprogress` would be read as `-f -p rogress`. */
const OTHER_SHORT_FLAGS = {
  format: { type: "string", short: "f" },
  name: { type: "string", short: "n" },
  tags: { type: "string", short: "t" },
} as const;

/** Those of `cucumber-js`'s arguments that a rerun needs. */
export function keptFlags(args: string[]): string[] {
  const { tokens } = parseArgs({ args, strict: false, tokens: true, options: { ...KEPT_FLAGS, ...OTHER_SHORT_FLAGS } });
  return tokens.flatMap((token) =>
    token.kind === "option" && Object.hasOwn(KEPT_FLAGS, token.name) ? [`--${token.name}`, token.value ?? ""] : [],
  );
}

/** The flags that a rerun of this process needs. A program that calls Cucumber's API has flags of its own. */
export const rerunFlags = (): string[] => (cucumberCommand() ? keptFlags(process.argv.slice(2)) : []);

/** cmd.exe knows only double quotes. */
const quoted = (word: string): string =>
  process.platform === "win32" && shellWord(word) !== word ? JSON.stringify(word) : shellWord(word);

/** Cucumber reads every path as a glob, and a glob can have no lines. */
const asGlob = (file: string): string => file.replace(/[*?[({]/g, "[$&]");

/** The command that runs the failed scenarios again, if any failed. */
export function rerunCommand(run: Run, flags: () => string[]): string | undefined {
  const paths = run.features.flatMap(({ feature, results }) => {
    const all = scenariosOf(feature).flatMap((scenario) => resultsOf(scenario, results));
    const lines = all.flatMap((result) => (result && isProblem(result.status) ? result.line : []));
    if (lines.length === 0) return [];
    const file = shownPath(feature.uri);
    return lines.length === all.length || asGlob(file) !== file ? asGlob(file) : [file, ...lines].join(":");
  });
  if (paths.length === 0) return undefined;
  return ["npx", "cucumber-js", ...flags(), ...paths].map(quoted).join(" ");
}
