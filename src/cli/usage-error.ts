/** A wrong call of the command. Its message is printed on one line, and the exit status is 2. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
