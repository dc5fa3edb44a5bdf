import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { isMainThread } from "node:worker_threads";
import { isOn, SKIP_BUILD_VARIABLE } from "../../common/variables";
import { plainText, quoteBlock } from "../../workspace/display";
import { readProject } from "../../workspace/project/project";
import { StepError } from "../checks/step-error";

const POLL_MS = 25;

/** Runs the command in a shell, as npm runs a script. Returns why it failed, or "" if it did not. */
async function runBuild(command: string, folder: string): Promise<string> {
  const pathName = Object.keys(process.env).find((name) => /^path$/i.test(name)) ?? "PATH";
  const env = {
    ...process.env,
    [pathName]: [...readProject(folder).packageProgramFolders, process.env.PATH].join(path.delimiter),
    // What the build runs is not what the scenarios cover.
    NODE_V8_COVERAGE: "",
  };
  const child = spawn(command, { cwd: folder, env, shell: true, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  const [status, signal] = (await once(child, "close")) as [number | null, string | null];
  if (status === 0) return "";
  const ending = signal ? `was ended by ${signal}` : `failed with exit status ${status}`;
  return `The build, \`${command}\`, ${ending}.${output && `\n${quoteBlock(plainText(output))}`}`;
}

/** This worker of a parallel run. Cucumber 12's are processes, and 13's are threads. */
function currentWorker(): { id: string; coordinator: number } | undefined {
  const id = process.env.CUCUMBER_WORKER_ID;
  // A run that a scenario starts inherits the variable, but has no channel to a coordinator.
  if (id === undefined || (isMainThread && !process.send)) return undefined;
  return { id, coordinator: isMainThread ? process.ppid : process.pid };
}

/** Where the workers of one coordinator learn how the build went. Cucumber gives them no way to talk. */
const meetingFolder = (coordinator: number): string => path.join(tmpdir(), `dillspec-build-${coordinator}`);

let isFolderClaimed = false;

/** In the coordinator, which loads the steps before any worker starts: keeps its meeting folder to this process. */
export function claimMeetingFolder(): void {
  if (isFolderClaimed || currentWorker() || !isMainThread) return;
  isFolderClaimed = true;
  const remove = (): void => rmSync(meetingFolder(process.pid), { recursive: true, force: true });
  remove();
  process.once("exit", remove);
}

/** How many runs this worker's namesakes have had: a program may call `runCucumber` again and again. */
function countEarlierRuns(folder: string, id: string): number {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  let count = 0;
  while (existsSync(path.join(folder, `run-${count}-worker-${id}`))) count++;
  writeFileSync(path.join(folder, `run-${count}-worker-${id}`), "", { flag: "wx" });
  return count;
}

/** The first worker builds, and the others wait for its word. Returns why the build failed, or "". */
async function buildInOneWorker(build: () => Promise<string>, id: string, coordinator: number): Promise<string> {
  const folder = meetingFolder(coordinator);
  const result = path.join(folder, `run-${countEarlierRuns(folder, id)}-result`);
  if (id === "0") {
    const failure = await build();
    writeFileSync(`${result}.new`, failure, { flag: "wx" });
    renameSync(`${result}.new`, result);
    return failure;
  }
  while (!existsSync(result)) {
    if (isMainThread && !process.connected) return "The run ended before the build did.";
    await setTimeout(POLL_MS);
  }
  return readFileSync(result, "utf8").split("\n")[0] ?? "";
}

/** Runs the `build` setting's command once for the whole run, and ends the run if it fails. Every worker must call this. */
export async function buildProject(command: string, folder: string): Promise<void> {
  if (isOn(process.env, SKIP_BUILD_VARIABLE)) return;
  const build = (): Promise<string> =>
    runBuild(command, folder).catch((error: Error) => `The build, \`${command}\`, did not start: ${error.message}`);
  const worker = currentWorker();
  const failure = await (worker ? buildInOneWorker(build, worker.id, worker.coordinator) : build());
  if (!failure) return;
  if (worker && isMainThread) {
    // Cucumber would end this process too, but with the reason deep in a stack trace from every worker.
    if (worker.id === "0") await new Promise((done) => process.stderr.write(`dillspec: ${failure}\n`, done));
    process.exit(1);
  }
  throw Object.assign(new StepError(failure), { stack: failure });
}
