import { RunFault } from "../../core";
import type { SourceLine } from "../../runner/places/frames";

/** A claim that does not hold, at a line of a file. With a `cause`, its statement threw. */
export function failureAt(message: string, { file, line }: SourceLine, options?: ErrorOptions): Error {
  const fault = new RunFault(message, { stack: `\n    at ${file}:${line}:1` }, options);
  // By this name, a table of results tells a wrong claim from a crash.
  return options ? fault : Object.assign(fault, { name: "ExpectationNotMetError" });
}
