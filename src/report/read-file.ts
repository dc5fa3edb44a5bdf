import type { Envelope } from "@cucumber/messages";
import { createReadStream } from "node:fs";
import type { Run } from "./model";
import { RunReader } from "./reader";
import { LaterFormatError, StreamError, whyIncomplete } from "./stream-error";

const READ_FAILURES: Readonly<Record<string, string>> = { ENOENT: "there is no such file", EISDIR: "it is a folder" };

// Newer versions of `readline` also split at U+2028, which JSON leaves raw inside strings.
async function* linesOf(file: string): AsyncGenerator<{ line: string; ended: boolean }> {
  let open = "";
  try {
    for await (const chunk of createReadStream(file, "utf8") as AsyncIterable<string>) {
      const [first = "", ...rest] = chunk.split("\n");
      open += first;
      for (const next of rest) {
        yield { line: open, ended: true };
        open = next;
      }
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new StreamError(`cannot read ${file}: ${READ_FAILURES[code] ?? message}`);
  }
  yield { line: open, ended: false };
}

function parseEnvelope(line: string): Envelope | undefined {
  try {
    const value: unknown = JSON.parse(line.trimStart());
    return typeof value === "object" && value !== null && !Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The runs in a file of Cucumber messages: more than one if streams were joined end to end. */
export async function readRuns(file: string): Promise<Run[]> {
  const readers: RunReader[] = [];
  let number = 0;
  for await (const { line, ended } of linesOf(file)) {
    number += 1;
    if (line.trim() === "") continue;
    const envelope = parseEnvelope(line);
    if (envelope?.meta?.protocolVersion) readers.push(new RunReader(file));
    const reader = readers.at(-1);
    if (!envelope && !ended && (reader || line.startsWith('{"meta"'))) {
      throw new StreamError(`${file} is truncated: it stops in the middle of line ${number}`);
    }
    if (!reader) {
      throw new StreamError(`${file} is not a Cucumber message stream (write one with --format message:FILE)`);
    }
    if (!envelope) throw new StreamError(`${file} is damaged: line ${number} is not a Cucumber message`);
    try {
      reader.add(envelope);
    } catch (error) {
      if (error instanceof LaterFormatError) throw new StreamError(`${file} ${error.message}`);
      throw new StreamError(`${file} is damaged at line ${number}: ${(error as Error).message}`);
    }
  }
  if (readers.length === 0) throw new StreamError(`${file} is empty`);
  return readers.map(({ run }) => {
    const reason = whyIncomplete(run);
    if (reason) throw new StreamError(reason);
    return run;
  });
}
