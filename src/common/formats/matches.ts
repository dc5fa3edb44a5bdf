/** A stretch of a transcript's output, in UTF-16 code units. */
export interface Span {
  /** The command's index among the scenario's, in the order started. */
  readonly command: number;
  readonly start: number;
  readonly end: number;
}

/** What became of one text that a check looked for. A negated check reports none. */
export interface Match {
  /** The text's cell in the step's table, counted from 0. Absent for quoted text, a pattern or a doc string. */
  readonly cell?: { readonly row: number; readonly column: number };
  readonly isFound: boolean;
  /** Where it was found. Empty if it was not, or if no transcript shows that place. */
  readonly spans: readonly Span[];
}
