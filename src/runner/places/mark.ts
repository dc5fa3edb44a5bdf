/** A stack as it stood at some call. V8 formats it on first use, so a mark that is never read costs little. */
export interface Mark {
  readonly stack?: string;
}

/** Remembers the calls that led here, at most `depth` of them, ours included. */
export function mark(depth: number): Mark {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = depth;
  const here = new Error();
  Error.stackTraceLimit = limit;
  return here;
}
