import { closeSync } from "node:fs";
import type { Readable } from "node:stream";
import type { Channel } from "../output";
import { inputPipe, outputPipe } from "./pipes";
import type { BackEnd } from "./process";
import { startGroup } from "./process-group";

/** Gives a process the same pipes that a shell would. It needs `/proc`. */
export const startOnLinux: BackEnd = async (request) => {
  const stdin = request.openInput ? await inputPipe() : undefined;
  const stdout = await outputPipe();
  const stderr = request.mergeStreams ? undefined : await outputPipe();
  const pipes = [stdin, stdout, stderr].filter((pipe) => pipe !== undefined);

  const streams = new Map<Channel, Readable>([[stderr ? "stdout" : "output", stdout.ourEnd]]);
  if (stderr) streams.set("stderr", stderr.ourEnd);
  try {
    const stdio = [stdin?.childEnd ?? ("ignore" as const), stdout.childEnd, (stderr ?? stdout).childEnd];
    const { exited, tree } = await startGroup(request, stdio);
    return { input: stdin?.ourEnd, streams, exited, tree };
  } catch (error) {
    for (const { ourEnd } of pipes) ourEnd.destroy();
    throw error;
  } finally {
    for (const { childEnd } of pipes) closeSync(childEnd);
  }
};
