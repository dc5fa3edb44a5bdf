/** Marks a report attachment, made by a step that ran the compiler, as the JSON of a list of `CompilerError`. */
export const TYPE_ERRORS_MEDIA_TYPE = "application/x.dillspec.type-errors+json";

/** A type error in a file of the workspace. */
export interface CompilerError {
  /** Relative to the workspace, with `/`. */
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** Starts with the error's code: `TS2322: Type 'string' is not…`. */
  readonly message: string;
}

/** Reads an error as `tsc --pretty false` prints it; `undefined` if it has no location. */
export function parseCompilerError(printed: string): CompilerError | undefined {
  const [, file, line, message = ""] = /^(.+?)\((\d+),\d+\): error ([^]+)/.exec(printed) ?? [];
  return file === undefined ? undefined : { file, line: Number(line), message };
}
