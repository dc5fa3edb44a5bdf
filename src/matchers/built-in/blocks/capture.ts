import { after, attempt, replay } from "../../core/eventual";
import type { Eventual } from "../../core/verdict";
import { bypassHostConsole } from "./host-console";

export type StreamName = "stdout" | "stderr";

interface Interception {
  /** Every capture that is running gets each write, so that matchers joined by `and` all see it. */
  readonly captures: Set<Buffer[]>;
  readonly ownWrite: PropertyDescriptor | undefined;
  readonly restoreConsole: () => void;
}

const interceptions = new Map<StreamName, Interception>();

function intercept(name: StreamName): Interception {
  const stream = process[name];
  const interception = {
    captures: new Set<Buffer[]>(),
    ownWrite: Object.getOwnPropertyDescriptor(stream, "write"),
    restoreConsole: bypassHostConsole(name),
  };
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const encoding = rest.find((each) => typeof each === "string") as BufferEncoding | undefined;
    const bytes = typeof chunk === "string" ? Buffer.from(chunk, encoding) : Buffer.from(chunk);
    for (const chunks of interception.captures) chunks.push(bytes);
    const done = rest.find((each) => typeof each === "function");
    if (done) queueMicrotask(done as () => void);
    return true;
  };
  interceptions.set(name, interception);
  return interception;
}

function release(name: StreamName, { ownWrite, restoreConsole }: Interception): void {
  restoreConsole();
  if (ownWrite) Object.defineProperty(process[name], "write", ownWrite);
  else Reflect.deleteProperty(process[name], "write");
  interceptions.delete(name);
}

/** Restores the streams. A block that never ends would otherwise swallow all later output. */
export function abandonCaptures(): void {
  for (const [name, interception] of interceptions) release(name, interception);
}

/** What a block writes to a stream, `console` included. None of it reaches the terminal. */
export function capture(name: StreamName, block: () => unknown): Eventual<string> {
  const interception = interceptions.get(name) ?? intercept(name);
  const chunks: Buffer[] = [];
  interception.captures.add(chunks);
  return after(attempt(block), (ending) => {
    interception.captures.delete(chunks);
    if (interception.captures.size === 0 && interceptions.get(name) === interception) release(name, interception);
    replay(ending);
    return Buffer.concat(chunks).toString();
  });
}
