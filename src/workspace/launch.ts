import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, statSync } from "node:fs";
import { Socket } from "node:net";
import path from "node:path";
import { OWN_BIN, type Environment } from "./environment";
import type { Channel } from "./output";
import { takePipe } from "./pipes";
import { ProcessTree } from "./process-tree";
import { WorkspaceError } from "./workspace-error";

export interface Launch {
  readonly words: readonly [program: string, ...args: string[]];
  readonly directory: string;
  readonly env: Environment;
  readonly openInput: boolean;
  readonly mergeStreams: boolean;
}

/** A process that has started, with our ends of its streams. */
export interface Launched {
  readonly child: ChildProcess;
  readonly tree: ProcessTree;
  readonly input: Socket | undefined;
  readonly streams: ReadonlyMap<Channel, Socket>;
}

/** Where `program` is, by the rules of a shell. */
export function findProgram(
  program: string,
  { directory, env }: Pick<Launch, "directory" | "env">,
): string | undefined {
  const folders = program.includes("/") ? [""] : (env.PATH ?? "").split(path.delimiter);
  return folders.map((folder) => path.resolve(directory, folder, program)).find((file) => existsSync(file));
}

function whyNotStarted(error: NodeJS.ErrnoException, request: Launch): string {
  const [program] = request.words;
  if (!existsSync(request.directory)) return `the current directory, ${request.directory}, no longer exists`;
  if (error.code !== "ENOENT" && error.code !== "EACCES") return error.message;
  const file = findProgram(program, request);
  if (file !== undefined) {
    if (statSync(file).isDirectory()) return `${file} is a directory`;
    return error.code === "EACCES" ? `${file} is not executable` : `the interpreter on its #! line was not found`;
  }
  if (program.includes("/")) return `it was not found in ${request.directory}`;
  if (/^\w+=/.test(program)) return `commands run with no shell. Use the step "I set the environment variable"`;
  if (existsSync(path.join(request.directory, program))) return `it was not found on PATH. Did you mean ./${program}?`;
  return `it was not found on PATH (${request.env.PATH ?? "which is not set"})`;
}

/** Starts a process that leads a process group of its own. */
export async function launch(request: Launch): Promise<Launched> {
  if (process.platform === "win32") throw new WorkspaceError("Commands need a POSIX system. On Windows, use WSL.");
  const [program, ...args] = request.words;
  const [file, ...leading] = program === "dillspec" ? [process.execPath, path.join(OWN_BIN, program)] : [program];
  const stdin = request.openInput ? await takePipe("input") : undefined;
  const stdout = await takePipe("output");
  const stderr = request.mergeStreams ? undefined : await takePipe("output");

  const input = stdin && new Socket({ fd: stdin.ours, readable: false });
  const streams = new Map<Channel, Socket>();
  streams.set(stderr ? "stdout" : "output", new Socket({ fd: stdout.ours, writable: false }));
  if (stderr) streams.set("stderr", new Socket({ fd: stderr.ours, writable: false }));
  const tree = new ProcessTree();
  try {
    const child = spawn(file, [...leading, ...args], {
      cwd: request.directory,
      env: { ...request.env, PWD: request.directory, ...tree.variables },
      stdio: [stdin?.childs ?? "ignore", stdout.childs, (stderr ?? stdout).childs],
      detached: true,
    });
    if (child.pid === undefined) throw (await once(child, "error"))[0];
    tree.adopt(child.pid);
    return { child, tree, input, streams };
  } catch (error) {
    tree.kill();
    for (const stream of [input, ...streams.values()]) stream?.destroy();
    throw new WorkspaceError(`Cannot run "${program}": ${whyNotStarted(error as Error, request)}`);
  } finally {
    for (const pipe of [stdin, stdout, stderr]) if (pipe) closeSync(pipe.childs);
  }
}
