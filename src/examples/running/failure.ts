import { RunFault } from "../../core";
import type { SourceLine } from "../../runner/places/frames";

/** A failure that is located at a line of a file. */
export const failureAt = (message: string, { file, line }: SourceLine, options?: ErrorOptions): Error =>
  new RunFault(message, { stack: `\n    at ${file}:${line}:1` }, options);
