import { realpathSync, statSync } from "node:fs";
import { record } from "../../record/record";
import { RecordError } from "../../record/record-error";
import type { RunnerFlag } from "../../record/setup";
import { readSource } from "../../runner/loading/read-source";
import { resolveFile } from "../../runner/loading/resolve";
import { parseArguments } from "../arguments";
import { flagsIn, parseFlags, withOptionsFile } from "../run/flags";
import { UsageError } from "../usage-error";

const HELP = `Usage: dillspec record SPEC [--with FILE]... [--table KIND] [--exact] > features/NAME.feature

Runs a spec file and prints a feature that passes: the file and its helpers, the command,
and a table. The scenario imports the project's own code by the name of its package.

      --with FILE    Also put FILE in the scenario, for a spec that reads it
      --table KIND   results: each example's result and message (the default in a package)
                     output: the count and the failure messages
      --exact        Write a table of results that pins every message whole
  -h, --help         Print this text

Exit status: 0 when it printed a feature, even if examples failed; 1 when no feature would pass; 2 for a wrong call.
`;

/** The runner's flags that decide which examples run, and what becomes of them. */
const DECIDING_FLAGS = ["require", "loader", "timeout", "tag", "example", "shard", "fail-fast"];

function flagsOfOptionsFile(): RunnerFlag[] {
  // The run itself checks the values.
  const defaults = withOptionsFile(parseFlags([]), { check: () => {}, projectFolder: undefined });
  return flagsIn(defaults).flatMap(({ name, value }) =>
    DECIDING_FLAGS.includes(name) && value !== undefined ? { name, value } : [],
  );
}

function existingFile(name: string): string {
  try {
    if (statSync(name).isFile()) return realpathSync.native(name);
  } catch {
    throw new UsageError(`no such file: ${name}`);
  }
  throw new UsageError(`${name} is not a file`);
}

function read(file: string): string {
  try {
    return readSource(file);
  } catch (error) {
    throw new RecordError((error as Error).message);
  }
}

const resolve = (specifier: string, importer: string): string | undefined => resolveFile(specifier, importer, "import");

/** `dillspec record`: prints a feature that checks what a spec prints. */
export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, {
    with: { type: "string", multiple: true },
    table: { type: "string" },
    exact: { type: "boolean" },
    help: { type: "boolean", short: "h" },
  });
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  const [name, ...others] = positionals;
  if (name === undefined || others.length > 0) throw new UsageError("record takes one spec file (see --help)");
  const spec = existingFile(name);
  if (!/\.(?:[cm]?[jt]s|[jt]sx)$/.test(spec)) throw new UsageError(`${name} is not a TypeScript or JavaScript file`);
  const { exact: isExact = false, table = isExact ? "results" : undefined } = values;
  if (table !== undefined && table !== "results" && table !== "output") {
    throw new UsageError(`--table takes results or output, not "${table}"`);
  }
  if (isExact && table === "output") throw new UsageError("--exact is for a table of results, not for --table output");
  try {
    const data = (values.with ?? []).map(existingFile);
    const flags = flagsOfOptionsFile();
    const { feature, hasGaps, isShortened, needsProject } = await record(
      { spec, data, flags, read, resolve },
      { table, isExact },
    );
    process.stdout.write(feature);
    if (hasGaps) process.stderr.write("dillspec: the table leaves out paths, times and other text that may change.\n");
    if (isShortened) process.stderr.write("dillspec: the table has only the start of a long message.\n");
    if (needsProject) process.stderr.write("dillspec: the feature needs project: true in worldParameters.dillspec.\n");
    return 0;
  } catch (error) {
    if (!(error instanceof RecordError)) throw error;
    process.stderr.write(`dillspec: cannot record ${name}: ${error.message.trimEnd()}\n`);
    return 1;
  }
}
