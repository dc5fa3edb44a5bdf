import fs from "node:fs";
import { escapeWorkflowCommands, isGitHubActions } from "../../common/workflow-commands";

// Saved at load, and used in place of `process.stdout`: a spec may replace either.
const { writeSync } = fs;

export const STDOUT = 1;
export const STDERR = 2;

// Saved at load: a spec may change the variable.
const logEnvironment = { GITHUB_ACTIONS: process.env.GITHUB_ACTIONS };

/** Text that GitHub Actions will not read as a command. Elsewhere it is the same text. */
export const asLogText = (text: string): string => escapeWorkflowCommands(text, logEnvironment);

/** The same for what a spec prints, which need not be UTF-8. Latin-1 keeps every byte as it is. */
export const asLogBytes = (bytes: Buffer): Buffer =>
  isGitHubActions(logEnvironment) ? Buffer.from(asLogText(bytes.toString("latin1")), "latin1") : bytes;

const pause = (): void => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);

/** Writes all of a text before it returns, however slowly a pipe is read. Returns whether the reader is still there. */
export function writeAll(descriptor: number, text: string | Buffer): boolean {
  const bytes = typeof text === "string" ? Buffer.from(text) : text;
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has seen enough, as `head` does; the exit status still tells the result.
      if (code === "EPIPE" || code === "EOF") return false;
      if (code !== "EAGAIN") throw error;
      pause();
    }
  }
  return true;
}

type Stream = NodeJS.WriteStream & { _handle?: { setBlocking?(isBlocking: boolean): void } };

/** Changes a standard stream when a spec first touches it. Most never do, and making one takes milliseconds. */
function onFirstUse(name: "stdout" | "stderr", prepare: (stream: Stream) => void): void {
  const original = Object.getOwnPropertyDescriptor(process, name) as PropertyDescriptor & { get(): Stream };
  Object.defineProperty(process, name, {
    ...original,
    get(): Stream {
      Object.defineProperty(process, name, original);
      const stream = process[name] as Stream;
      // Writes that wait in a queue would be lost at the exit.
      stream._handle?.setBlocking?.(true);
      stream.on("error", (error: NodeJS.ErrnoException) => {
        if (error.code !== "EPIPE") throw error;
      });
      prepare(stream);
      return stream;
    },
  });
}

function keepWritesText(stream: Stream): void {
  if (!isGitHubActions(logEnvironment)) return;
  const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
  stream.write = (chunk: unknown, ...rest: unknown[]): boolean =>
    write(
      typeof chunk === "string"
        ? asLogText(chunk)
        : chunk instanceof Uint8Array
          ? asLogBytes(Buffer.from(chunk))
          : chunk,
      ...rest,
    );
}

/** Makes the streams blocking, so that no output of a spec is lost. With `keepsStdoutClean` it goes to standard error, clear of the report. */
export function prepareStreams(keepsStdoutClean: boolean): void {
  onFirstUse("stderr", keepWritesText);
  onFirstUse("stdout", (stream) => {
    if (keepsStdoutClean) stream.write = process.stderr.write.bind(process.stderr);
    else keepWritesText(stream);
  });
}
