// The spawner's own process: see spawner.ts. It ends when its channel closes, and leaves its commands to the watchdog.
import { spawn } from "node:child_process";
import { closeSync, openSync, constants } from "node:fs";
import type { SpawnerReply, SpawnerRequest } from "./spawner";

const reply = (message: SpawnerReply): void => void process.send?.(message, undefined, undefined, () => undefined);

function start({ id, program, file, args, directory, env, outputs }: SpawnerRequest): void {
  const fail = ({ message }: Error): void => reply({ id, error: message });
  const descriptors: number[] = [];
  try {
    for (const output of outputs) descriptors.push(openSync(output, constants.O_WRONLY));
    const [stdout, stderr = stdout] = descriptors;
    const child = spawn(file, args, {
      argv0: program,
      cwd: directory,
      env,
      stdio: ["ignore", stdout, stderr],
      detached: true,
    });
    child.once("error", fail);
    if (child.pid === undefined) return;
    reply({ id, pid: child.pid });
    child.once("exit", (status, signal) => reply({ id, exit: signal ? { signal } : { status: Number(status) } }));
  } catch (error) {
    fail(error as Error);
  } finally {
    for (const descriptor of descriptors) closeSync(descriptor);
  }
}

process.on("message", start).on("disconnect", () => process.exit());
reply({ isReady: true });
