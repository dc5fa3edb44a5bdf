import { SpecUsageError } from "../errors";
import { state } from "../state";

const NO_REASON = "No reason given";

/** Thrown by `skip` to leave the example. */
export class SkipSignal extends Error {
  static {
    this.prototype.name = "SkipSignal";
  }
}

/**
 * Leaves the running example and lists it as pending. In `beforeAll`, it does so for the whole group.
 *
 * @example
 * ```ts run
 * import { skip } from "dillspec";
 *
 * it("stores a jar", () => {
 *   if (!process.env.DATABASE_URL) skip("needs a database");
 * });
 * ```
 */
export function skip(reason?: string): never {
  if (!state.running) {
    throw new SpecUsageError(
      "skip() works in an example or a hook. To skip a declaration, use it.skip or describe.skip.",
    );
  }
  state.running.skipped = String(reason ?? NO_REASON);
  throw new SkipSignal(state.running.skipped);
}

/**
 * Says that the running example is known to fail. It goes on, and is pending if it fails and a failure if it passes.
 *
 * @example
 * import { pending } from "dillspec";
 *
 * it("has a lid", () => {
 *   pending("lids are not built yet");
 *   expect({}).to(haveKey("lid"));
 * });
 */
export function pending(reason?: string): void {
  if (!state.running?.example) throw new SpecUsageError("pending() works in an example or a beforeEach hook.");
  state.running.pending = String(reason ?? NO_REASON);
}
