import type { Mark } from "./places/mark";
import { withMappedStacks } from "./places/source-maps";

/** Thrown when the spec DSL is used in a way that would not run what its author meant. */
export class SpecUsageError extends Error {
  static {
    this.prototype.name = "SpecUsageError";
  }
}

/** Something that the runner itself found wrong. It fails an example even under `pending`. */
export class RunFault extends Error {
  static {
    this.prototype.name = "RunFault";
  }

  /** The stack is that of `mark`, or else of the place where the fault is made. */
  constructor(message: string, mark?: Mark, options?: ErrorOptions) {
    super(message, options);
    if (mark) this.stack = `${this.name}: ${message}${withMappedStacks(() => mark.stack ?? "").replace(/^.*/, "")}`;
  }
}
