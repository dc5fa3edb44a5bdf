import { parseArgs } from "node:util";
import { escapeRegExp, shellWord } from "../common/text";
import { cucumberCommand } from "../plugin/command-line";
import { lastAttempts, resultsOf, scenariosOf, type Run, type ScenarioResult } from "../report/model";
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

/** Cucumber reads `--name` as a regular expression. A control character could not be pasted, so any character stands for it. */
const exactly = (name: string): string => `^${escapeRegExp(name).replace(/\p{Cc}/gu, "[^]")}$`;

/** What a rerun needs to know of how Cucumber was started. */
export interface RerunOptions {
  readonly flags: readonly string[];
  /** Whether Cucumber runs the `paths` of its configuration too. Only a name can then leave their scenarios out. */
  readonly addsConfiguredPaths: boolean;
}

/** The scenarios of a run that need fixing. */
export const failedScenarios = (run: Run): ScenarioResult[] =>
  lastAttempts(run).filter(({ status }) => isProblem(status));

/** The command that runs the failed scenarios again, if any failed. */
export function rerunCommand(run: Run, { flags, addsConfiguredPaths }: RerunOptions): string | undefined {
  const failed = failedScenarios(run);
  if (failed.length === 0) return undefined;
  const paths = run.features.flatMap(({ feature, results }) => {
    const lines = failed.filter(({ uri }) => uri === feature.uri).map(({ line }) => line);
    if (lines.length === 0) return [];
    const { length } = scenariosOf(feature).flatMap((scenario) => resultsOf(scenario, results));
    const file = shownPath(feature.uri);
    return lines.length === length || asGlob(file) !== file ? asGlob(file) : [file, ...lines].join(":");
  });
  const names = addsConfiguredPaths ? [...new Set(failed.map(({ name }) => name))] : [];
  const nameFlags = names.flatMap((name) => ["--name", exactly(name)]);
  return ["npx", "cucumber-js", ...flags, ...nameFlags, ...paths].map(quoted).join(" ");
}
