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

/** The attachment for the compiler's errors. Those with no file or line, as in its options, are left out. */
export function typeErrorsAttachment(errors: readonly Partial<CompilerError>[]): { body: string; mediaType: string } {
  const located = errors.flatMap(({ file, line, message }) => (file && line ? { file, line, message } : []));
  return { body: JSON.stringify(located), mediaType: TYPE_ERRORS_MEDIA_TYPE };
}
