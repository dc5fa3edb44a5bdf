import { closeSync } from "node:fs";
import type { Readable } from "node:stream";
import type { Channel } from "../output";
import { inputPipe, outputPipe } from "./pipes";
import type { BackEnd } from "./process";
import { startGroup } from "./process-group";
import { spawnerForNextCommand } from "./spawner";

/** Gives a process the same pipes that a shell would. It needs `/proc`. */
export const startOnLinux: BackEnd = async (request) => {
  const stdin = request.openInput ? await inputPipe() : undefined;
  const stdout = await outputPipe();
  const stderr = request.mergeStreams ? undefined : await outputPipe();
  const pipes = [stdin, stdout, stderr].filter((pipe) => pipe !== undefined);

  const streams = new Map<Channel, Readable>([[stderr ? "stdout" : "output", stdout.ourEnd]]);
  if (stderr) streams.set("stderr", stderr.ourEnd);
  try {
    const spawner = stdin ? undefined : spawnerForNextCommand();
    const { exited, tree } = await (spawner
      ? spawner.start(
          request,
          pipes.map(({ childEnd }) => childEnd),
        )
      : startGroup(request, [stdin?.childEnd ?? "ignore", stdout.childEnd, (stderr ?? stdout).childEnd]));
    return { input: stdin?.ourEnd, streams, exited, tree };
  } catch (error) {
    for (const { ourEnd } of pipes) ourEnd.destroy();
    throw error;
  } finally {
    for (const { childEnd } of pipes) closeSync(childEnd);
  }
};
