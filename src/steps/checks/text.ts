import type { Match, Span } from "../../common/formats/matches";
import type { SpecResults } from "../../common/formats/results";
import type { PatternContext, Range } from "../../common/patterns/text-pattern";
import type { Variables } from "../language/variables";

export type { Range };

/** Ends the message of each rule that the tag turns off. */
export const AS_WRITTEN_HINT = "To have the text taken as it is written, tag the scenario @as-written.";

/** How a scenario's tags, settings and variables have expected text read. */
export interface TextRules {
  readonly arubaEscapes: boolean;
  readonly variables: Variables;
  readonly isAsWritten: boolean;
  readonly keepsLineEndings: boolean;
  /** The running step, as it is written. */
  readonly stepText: string | undefined;
  /** What the scenario says elsewhere of the same output, for the guard against a count that hides something. */
  neighbouringTexts(): readonly string[];
}

/** A text under test. */
export interface Text {
  /** What a message calls it. */
  readonly name: string;
  readonly text: string;
  /** As it was printed or written: with its escape codes and its CRs. */
  readonly raw: string;
  readonly rules: TextRules;
  readonly placeholders: PatternContext;
  /** Whether escape codes are left in `text`. */
  readonly hasEscapeCodes: boolean;
  /** Whether it mixes two streams that had a pipe each. */
  readonly hasUnorderedStreams: boolean;
  /** Whether it is a test runner's report, in which numbered lines around a caret are the test's own code. */
  readonly hasCodeFrames?: boolean;
  /** Where a running command would add to `text`. */
  readonly openEnd: number;
  isUtf8(): boolean;
  /** The runs of the spec runner whose reports the text may hold. */
  specResults(): readonly SpecResults[];
  /** Where the transcripts show a stretch of the text. */
  spansOf(range: Range): Span[];
}

/** For the report: one text was found in `ranges` of `subject`, or nowhere if that is undefined. */
export function matchIn(subject: Text, ranges: Range | readonly Range[] | undefined, cell?: Match["cell"]): Match {
  return {
    cell,
    isFound: ranges !== undefined,
    spans: [ranges ?? []].flat().flatMap((range) => subject.spansOf(range)),
  };
}

/** For a check whose lines are all there, but in another order. */
export const orderHint = ({ hasUnorderedStreams }: Text): string[] =>
  hasUnorderedStreams
    ? [
        "stdout and stderr had a pipe each, so their order is not exact. To give them one, tag the scenario @merge-streams.",
      ]
    : [];
