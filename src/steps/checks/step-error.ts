/** A step is written wrongly, or comes at a point where it cannot mean anything. */
export class StepError extends Error {
  override readonly name = "StepError";
  override readonly stack = "";
}
