/** Something that a scenario asked for cannot be done. The message names the cause. */
export class WorkspaceError extends Error {
  override readonly name = "WorkspaceError";
}

/** Runs a file operation. The system's own error for a full disk, or a file that is too large, names no path. */
export function withCause<T>(action: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (syscall === undefined && code !== "ERR_FS_FILE_TOO_LARGE") throw error;
    throw Object.assign(new WorkspaceError(`Cannot ${action}: ${message}`, { cause: error }), { code });
  }
}
