// The words with which a comment starts to state a result, where it has no `//=>`.

/** What the start of a comment says about the rest of it. */
export interface LeadIn {
  /** Where the result's text starts in the comment. */
  readonly length: number;
  /** Whether the comment is a claim only if that text is a literal. */
  readonly needsLiteral: boolean;
  /** Whether the text is what the statement prints: `always`, or `if printed` when it gives no value. */
  readonly isOutput?: "always" | "if printed";
  /** The variable that the comment names, as in `total will be 5`. */
  readonly subject?: string | undefined;
}

const VERB = String.raw`(?:(?:this |it )?(?:will|should) )?`;

/** The first row that fits a comment is its lead-in. */
const LEAD_INS: readonly (readonly [pattern: string, meaning: Omit<LeadIn, "length">])[] = [
  [String.raw`(?:=+>|-+>|[→⇒⇨➜➔⟶])`, { needsLiteral: false }],
  // A comment such as "throws if the list is empty" says when the function throws, and not that this call does.
  [
    String.raw`(?:(?:this )?(?:will|should) (?=throw\b)|(?=throws\b))(?=throws?\b(?!.*\b(?:if|when|unless)\b))`,
    { needsLiteral: false },
  ],
  [String.raw`${VERB}(?:logs?|prints?)\b:?`, { needsLiteral: true, isOutput: "always" }],
  [String.raw`(?:expected |${VERB})outputs?\b:?`, { needsLiteral: true, isOutput: "if printed" }],
  [
    String.raw`${VERB}(?:returns?|yields?|gives?|equals?|evaluates? to|results?(?: in| is)?)\b:?`,
    { needsLiteral: true },
  ],
  [String.raw`(?:will|should) be\b:?`, { needsLiteral: true }],
  [
    String.raw`(?<subject>[a-z_$][\w$.]*) (?:will be|should be|is now|is|equals|={1,3}(?!>)):?(?=\s)`,
    { needsLiteral: true },
  ],
  ["", { needsLiteral: true }],
];

const PATTERNS = LEAD_INS.map(
  ([pattern, meaning]) => [new RegExp(String.raw`^\s*${pattern}[ \t]*`, "i"), meaning] as const,
);

/** The lead-in of a comment's first line. A comment with none is a claim if it is a literal. */
export function readLeadIn(line: string): LeadIn {
  for (const [pattern, meaning] of PATTERNS) {
    const match = pattern.exec(line);
    if (match) return { ...meaning, length: match[0].length, subject: match.groups?.subject };
  }
  return { length: 0, needsLiteral: true };
}
