// Hearing what an example prints. It is still printed.
import { logOf, type Log } from "../judging/judge";

type Method = (...args: unknown[]) => unknown;

/** Has `hear` see each call of a method, until the returned function is called. */
function listenTo(owner: object, name: string, hear: (args: unknown[]) => void): () => void {
  const methods = owner as Record<string, Method>;
  const original = methods[name] as Method;
  let isListening = true;
  function listener(this: unknown, ...args: unknown[]): unknown {
    if (isListening) hear(args);
    return original.apply(this, args);
  }
  methods[name] = listener;
  return () => {
    isListening = false;
    // The example may have put a function of its own there since.
    if (methods[name] === listener) methods[name] = original;
  };
}

/** Starts to gather the calls of `console.log` and its like. The returned function stops, and gives them. */
export function listenToConsole(): () => Log[] {
  const logs: Log[] = [];
  const stops = ["log", "info", "warn", "error", "debug"].map((name) =>
    listenTo(console, name, (args) => logs.push(logOf(...args))),
  );
  return () => (stops.forEach((stop) => stop()), logs);
}

/** All that is written to standard output and standard error. */
export class StreamListener {
  private readonly chunks: Buffer[] = [];
  private readonly stops: (() => void)[];

  constructor() {
    const hear = ([chunk]: unknown[]): void => this.add(chunk as string | Uint8Array);
    this.stops = [process.stdout, process.stderr].map((stream) => listenTo(stream, "write", hear));
  }

  add(chunk: string | Uint8Array): void {
    this.chunks.push(Buffer.from(chunk));
  }

  /** Stops listening, and gives the text so far. */
  stop(): string {
    for (const stop of this.stops) stop();
    return Buffer.concat(this.chunks).toString();
  }
}
