import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";
import type { Channel } from "../output";
import { OutputFile } from "./output-file";
import type { BackEnd, Exit, ProcessRequest } from "./process";
import { startGroup } from "./process-group";
import { WindowsTree } from "./windows-tree";

const inputFor = ({ openInput }: ProcessRequest): "pipe" | "ignore" => (openInput ? "pipe" : "ignore");

function twoStreams({ stdout, stderr }: ChildProcess): Map<Channel, Readable> {
  return new Map<Channel, Readable>().set("stdout", stdout as Readable).set("stderr", stderr as Readable);
}

const oneStream = (output: Readable): Map<Channel, Readable> => new Map([["output", output]]);

/** Node cannot give two streams one pipe, so a shell does that and then becomes the program. */
function throughShell(request: ProcessRequest): ProcessRequest {
  const args = ["-c", 'exec "$@" 2>&1', "sh", request.program, ...request.args];
  return { ...request, program: "sh", file: "/bin/sh", args };
}

const startOnPosix: BackEnd = async (request) => {
  const { child, exited, tree } = request.mergeStreams
    ? await startGroup(throughShell(request), [inputFor(request), "pipe", "ignore"])
    : await startGroup(request, [inputFor(request), "pipe", "pipe"]);
  const streams = request.mergeStreams ? oneStream(child.stdout as Readable) : twoStreams(child);
  return { input: child.stdin ?? undefined, streams, exited, tree };
};

const startOnWindows: BackEnd = async (request) => {
  // It runs `.cmd` files and `#!` scripts, and keeps their arguments from being read as cmd.exe's syntax.
  const spawn = require("cross-spawn") as typeof import("cross-spawn");
  const merged = request.mergeStreams ? new OutputFile() : undefined;
  const output = merged?.childEnd ?? "pipe";
  try {
    const stdio = [inputFor(request), output, output] as const;
    const child = spawn(request.file, request.args, { cwd: request.directory, env: request.env, stdio: [...stdio] });
    if (child.pid === undefined) throw (await once(child, "error"))[0];
    const tree = new WindowsTree(child.pid);
    const exited = new Promise<Exit>((resolve) => {
      child.once("exit", (status) => {
        merged?.finish();
        resolve(tree.leaderExited(Number(status)));
      });
    });
    return { input: child.stdin ?? undefined, streams: merged ? oneStream(merged) : twoStreams(child), exited, tree };
  } catch (error) {
    merged?.destroy();
    throw error;
  }
};

/** Gives a process Node's ordinary pipes. It runs on any system. */
export const startPortably: BackEnd = process.platform === "win32" ? startOnWindows : startOnPosix;
