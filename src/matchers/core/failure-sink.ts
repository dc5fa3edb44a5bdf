import { AsyncLocalStorage } from "node:async_hooks";

/** Gathers the failures of one `aggregateFailures` block. */
export interface FailureSink {
  readonly failures: Error[];
  isOpen: boolean;
}

const sinks = new AsyncLocalStorage<FailureSink | undefined>();

/** The sink of the block in which the calling code runs, if any. */
export const currentSink = (): FailureSink | undefined => sinks.getStore();

/** Runs `work`, and all that it starts, with failures going to `sink`, or thrown if there is none. */
export const withSink = <T>(sink: FailureSink | undefined, work: () => T): T => sinks.run(sink, work);

/** Throws a failure, unless a block that is still running gathers it. */
export function raise(failure: Error, sink: FailureSink | undefined): void {
  if (!sink?.isOpen) throw failure;
  sink.failures.push(failure);
}
