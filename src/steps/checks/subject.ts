import type { Match, Span } from "../../common/formats/matches";
import type { SpecResults } from "../../common/formats/results";

/** A stretch of a subject's text. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A text under test. */
export interface Subject {
  /** What a message calls it. */
  readonly name: string;
  readonly text: string;
  /** Absent for a text that no scenario read. */
  readonly origin?: Origin;
}

/** Where a subject came from. */
export interface Origin {
  /** The text as it was printed or written: with its escape codes and its CRs. */
  readonly raw: string;
  /** Whether escape codes are left in the subject's text. */
  readonly hasEscapeCodes: boolean;
  /** What the positive checks next to the running one look for. */
  neighbouringTexts(): readonly string[];
  /** The runs of the spec runner whose reports the text may hold. */
  specResults(): readonly SpecResults[];
  /** Where the transcripts show a stretch of the text. */
  spansOf(range: Range): Span[];
  /** Tells the report what became of one text. */
  addMatch(match: Match): void;
}

/** Tells the report where a positive check found one text in `subject`: in `ranges`, or nowhere if that is undefined. */
export function reportMatch({ origin }: Subject, ranges: readonly Range[] | undefined, cell?: Match["cell"]): void {
  const spans = ranges?.flatMap((range) => origin?.spansOf(range) ?? []) ?? [];
  origin?.addMatch({ cell, isFound: ranges !== undefined, spans });
}
