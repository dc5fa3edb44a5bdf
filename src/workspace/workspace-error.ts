/** Something that a scenario asked for cannot be done. The message names the cause. */
export class WorkspaceError extends Error {
  override readonly name = "WorkspaceError";
}
