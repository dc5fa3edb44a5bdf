import fs from "node:fs";

/** Runs a write. Node's error for a full disk names no path, so it gets `file` as Node's other errors have theirs. */
export function namingPath<T>(file: string, write: () => T): T {
  try {
    return write();
  } catch (thrown) {
    const error = thrown as NodeJS.ErrnoException;
    if (error.syscall === undefined || error.path !== undefined) throw error;
    const message = `${error.message} '${file}'`;
    throw Object.assign(error, { path: file, message, stack: error.stack?.replace(error.message, () => message) });
  }
}

/** As `writeFileSync`, but every error names the file. */
export function writeFile(file: string, content: string | Buffer, options?: fs.WriteFileOptions): void {
  namingPath(file, () => fs.writeFileSync(file, content, options));
}
