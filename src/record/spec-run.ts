import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type { SpecResults } from "../common/formats/results";
import { shellWord } from "../common/text";
import { writeFile } from "../common/write-file";
import { Workspace, type WorkspaceOptions } from "../workspace";
import { plainText } from "../workspace/display";
import { OWN_BIN } from "../workspace/environment";
import { RecordError } from "./record-error";
import { commandOf, type Setup } from "./setup";

interface Exception {
  readonly class: string;
  readonly backtrace: readonly string[];
  readonly causes?: readonly Exception[];
}

/** What `--format json` says of an example beyond its `ExampleResult`. */
export interface ReportedExample {
  readonly description: string;
  readonly full_description: string;
  readonly status: string;
  readonly exception?: Exception;
  readonly other_exceptions?: readonly Exception[];
}

/** What `--format json` writes, as far as recording reads it. */
export interface Report {
  readonly messages: readonly string[];
  readonly examples: readonly ReportedExample[];
  readonly summary_line: string;
}

/** One run of the spec. Its `results` and its `report` list the examples in one order. */
export interface SpecRun {
  readonly results: SpecResults;
  readonly report: Report;
  /** As a step reads it. */
  readonly output: string;
  readonly exitStatus: number | undefined;
  /** The absolute path of the folder that held the spec's files. */
  readonly folder: string;
}

async function inWorkspace<T>(options: WorkspaceOptions, use: (workspace: Workspace) => Promise<T>): Promise<T> {
  let workspace: Workspace | undefined;
  try {
    return await use((workspace = new Workspace(options)));
  } catch (error) {
    throw (error as Error).name === "WorkspaceError" ? new RecordError((error as Error).message) : error;
  } finally {
    await workspace?.close();
  }
}

/** Runs a `dillspec` command line. The report goes above the workspace, where the spec does not come across it. */
async function run(workspace: Workspace, line: string): Promise<SpecRun> {
  const file = path.join(workspace.root, "../report.json");
  const command = await workspace.run(`${line} -f progress -f json -o ${shellWord(file)}`, { mergeStreams: true });
  const [output, results] = [plainText(command.output), workspace.spawned.at(-1)?.specResults];
  if (!results) throw new RecordError(`the run ended with no report. It printed:\n\n${output}`);
  const report = JSON.parse(readFileSync(file, "utf8")) as Report;
  return { results, report, output, exitStatus: command.exitStatus, folder: workspace.root };
}

/** Runs the spec where it is, as the user would, and lists the modules that it loaded. */
export function runInPlace(spec: string): Promise<{ run: SpecRun; modules: string[] }> {
  return inWorkspace({ project: true }, async (workspace) => {
    const inRoot = (name: string): string => path.join(workspace.root, name);
    const [probe, list] = [inRoot("probe.cjs"), inRoot("modules.json")];
    writeFile(
      probe,
      `const { writeFileSync } = require("node:fs");
      // Node preloads this in the thread of a loader's hooks too.
      if (!require("node:worker_threads").isMainThread) return;
      process.execArgv.length = 0;
      process.chdir(${JSON.stringify(process.cwd())});
      process.on("exit", () => writeFileSync(${JSON.stringify(list)}, JSON.stringify(Object.keys(require.cache))));`,
    );
    // Node lets a package import itself by name only if it has `exports`.
    Object.assign(workspace.env, process.env, {
      NODE_PATH: [process.env.NODE_PATH ?? [], workspace.folder.packages].flat().join(path.delimiter),
    });
    // Whatever the options file says: the probe sees only this process, and the scenario's order is the written one.
    const args = ["--no-isolate", "--order", "defined", spec];
    const words = [process.execPath, "--require", probe, path.join(OWN_BIN, "dillspec"), ...args];
    const specRun = await run(workspace, words.map(shellWord).join(" "));
    const modules = existsSync(list) ? (JSON.parse(readFileSync(list, "utf8")) as string[]) : [];
    return { run: specRun, modules: modules.filter((file) => file !== probe) };
  });
}

/** Runs the spec as its scenario will: in a new folder that holds only the setup's files. */
export function runAsScenario(setup: Setup): Promise<SpecRun> {
  return inWorkspace({ project: setup.needsProject }, (workspace) => {
    for (const [name, text] of setup.files) workspace.files.write(`./${name}`, text);
    return run(workspace, commandOf(setup));
  });
}

/** An example's result, with the kind and the line of each failure. */
function outline({ status, exception, other_exceptions = [] }: ReportedExample): string {
  const withCauses = (each: Exception): Exception[] => [each, ...(each.causes ?? []).flatMap(withCauses)];
  const exceptions = exception ? [exception, ...other_exceptions].flatMap(withCauses) : [];
  return [
    status,
    ...exceptions.map((each) => `${each.class} ${/[^/]*?:\d+/.exec(each.backtrace[0] ?? "")?.[0]}`),
  ].join();
}

/** What `run` did that `model` did not; `undefined` if they had the same results. */
export function differenceBetween(run: SpecRun, model: SpecRun): string | undefined {
  const [ours, theirs] = [run.report.examples.map(outline), model.report.examples.map(outline)];
  const example = run.results.examples.find((_, index) => ours[index] !== theirs[index]);
  if (ours.length === theirs.length && example) {
    const { description, status, message } = example;
    return `"${description}" ${status === "pending" ? "is " : ""}${status}${message ? `:\n\n${message}` : "."}`;
  }
  const isSame = run.exitStatus === model.exitStatus && run.report.summary_line === model.report.summary_line;
  return isSame ? undefined : `it printed:\n\n${run.output}`;
}
