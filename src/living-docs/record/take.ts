import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Workspace } from "../../workspace";
import { plainText } from "../../workspace/display";
import { OWN_BIN } from "../../workspace/environment";
import { RecordError } from "./record-error";
import { commandOf, LINK_PACKAGES, quoteWord, type Scene } from "./scene";

export interface Exception {
  readonly class: string;
  readonly message: string;
  readonly backtrace: readonly string[];
  readonly causes?: readonly Exception[];
}

export interface Example {
  readonly description: string;
  readonly full_description: string;
  readonly status: string;
  readonly exception?: Exception;
  readonly other_exceptions?: readonly Exception[];
}

/** What `--format json` writes, as far as recording reads it. */
export interface Report {
  readonly messages: readonly string[];
  readonly examples: readonly Example[];
  readonly summary_line: string;
}

/** One run of the spec. */
export interface Take {
  readonly report: Report;
  /** As a step reads it. */
  readonly output: string;
  readonly status: number | undefined;
  /** The absolute path of the folder that held the spec's files. */
  readonly folder: string;
}

async function inWorkspace<T>(use: (workspace: Workspace) => Promise<T>): Promise<T> {
  const workspace = new Workspace();
  try {
    return await use(workspace);
  } catch (error) {
    throw (error as Error).name === "WorkspaceError" ? new RecordError((error as Error).message) : error;
  } finally {
    await workspace.close();
  }
}

/** Runs a `dillspec` command line. The report goes to `notes`, where the spec does not come across it. */
async function run(workspace: Workspace, line: string, notes: Workspace): Promise<Take> {
  const file = notes.files.resolve("report.json");
  const command = await workspace.run(`${line} -f progress -f json -o ${quoteWord(file)}`, { mergeStreams: true });
  const output = plainText(command.output);
  const json = existsSync(file) ? readFileSync(file, "utf8") : "";
  if (json === "") throw new RecordError(`the run ended with no report. It printed:\n\n${output}`);
  return { report: JSON.parse(json) as Report, output, status: command.exitStatus, folder: workspace.root };
}

/** Runs the spec where it is, as the user would, and lists the modules that it loaded. */
export function takeInProject(spec: string): Promise<{ take: Take; modules: string[] }> {
  return inWorkspace(async (workspace) => {
    const [probe, list] = [workspace.files.resolve("probe.cjs"), workspace.files.resolve("modules.json")];
    writeFileSync(
      probe,
      `const { writeFileSync } = require("node:fs");
      process.execArgv.length = 0;
      process.chdir(${JSON.stringify(process.cwd())});
      process.on("exit", () => writeFileSync(${JSON.stringify(list)}, JSON.stringify(Object.keys(require.cache))));`,
    );
    Object.assign(workspace.env, process.env);
    const words = [process.execPath, "--require", probe, path.join(OWN_BIN, "dillspec"), spec];
    const take = await run(workspace, words.map(quoteWord).join(" "), workspace);
    const modules = existsSync(list) ? (JSON.parse(readFileSync(list, "utf8")) as string[]) : [];
    return { take, modules: modules.filter((file) => file !== probe) };
  });
}

/** Runs the spec as its scenario will: in a new folder that holds only the scene. */
export function takeInScene(scene: Scene): Promise<Take> {
  return inWorkspace(async (workspace) => {
    for (const [name, text] of scene.files) workspace.files.write(`./${name}`, text);
    if (scene.linksPackages) await workspace.runScript(LINK_PACKAGES);
    return inWorkspace((notes) => run(workspace, commandOf(scene), notes));
  });
}

/** Every exception of an example, causes included. */
export function exceptionsOf({ exception, other_exceptions = [] }: Example): Exception[] {
  const withCauses = (each: Exception): Exception[] => [each, ...(each.causes ?? []).flatMap(withCauses)];
  return exception ? [exception, ...other_exceptions].flatMap(withCauses) : [];
}

/** An example's result, with the kind and the line of each failure. */
function outline(example: Example | undefined): string {
  const failures = (example ? exceptionsOf(example) : []).map(
    (each) => `${each.class} ${/[^/]*?:\d+/.exec(each.backtrace[0] ?? "")?.[0]}`,
  );
  return [example?.status, ...failures].join();
}

/** What `take` did that `model` did not; `undefined` if they had the same results. */
export function departure(take: Take, model: Take): string | undefined {
  const [ours, theirs] = [take.report, model.report];
  const example = ours.examples.find((each, index) => outline(each) !== outline(theirs.examples[index]));
  if (ours.examples.length === theirs.examples.length && example) {
    const message = example.exception ? `:\n\n${example.exception.message}` : ".";
    return `"${example.full_description}" ${example.status === "pending" ? "is " : ""}${example.status}${message}`;
  }
  const isSame = take.status === model.status && ours.summary_line === theirs.summary_line;
  return isSame && ours.messages.length === theirs.messages.length ? undefined : `it printed:\n\n${take.output}`;
}
