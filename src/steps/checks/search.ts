import { plainPositionsOf, positionsOf } from "../../common/find-text";
import type { Expected } from "../language/expected";
import type { WrittenRegExp } from "../language/regexp";
import { hiddenByCount } from "./counts";
import { whyMissing } from "./difference";
import { ECHO_LABEL, withoutEchoes } from "./echoes";
import type { Range, Text } from "./text";

const ONLY_IN_ECHO = `it is only in the report's echo of the code, after "${ECHO_LABEL}", so it did not happen`;

/** What one positive check can find in a subject: not a report's echo of code, and not a count that hides the rest. */
export class Search {
  /** The subject's text, with the echoes that do not count blanked out. */
  readonly searchedText: string;
  private readonly texts: readonly string[];

  /** `wanted` is all that the check looks for. */
  constructor(
    private readonly subject: Text,
    wanted: readonly { text: string }[],
  ) {
    this.texts = wanted.map(({ text }) => text);
    const [blanked, labelled] = [withoutEchoes(subject), this.texts.filter((text) => text.includes(ECHO_LABEL))];
    // With the label, a check means the echoes. Still, a row that repeats code from that row must be meant as a message.
    let searched = labelled.length === 0 ? blanked : subject.text;
    for (const row of labelled) {
      for (const at of positionsOf(subject.text, row)) {
        searched = searched.slice(0, at) + blanked.slice(at, at + row.length) + searched.slice(at + row.length);
      }
    }
    this.searchedText = searched;
  }

  /** The first place of `text` that counts. */
  find(text: string, from: number = 0): Range | undefined {
    for (const { range, objection } of this.placesOf(text, from)) if (!objection) return range;
    return undefined;
  }

  /** Lines that say why `find` finds nothing. */
  whyMissing(expected: Expected): string[] {
    const objections = Array.from(this.placesOf(expected.text, 0), ({ objection = "" }) => objection);
    const searched = expected.text.includes(ECHO_LABEL) ? this.subject.text : this.searchedText;
    const hiding = objections.find((each) => each !== ONLY_IN_ECHO);
    return hiding ? [hiding] : [...objections.slice(0, 1), ...whyMissing(searched, expected)];
  }

  /** Each place of `text`, with the reason if it does not count. */
  private *placesOf(text: string, from: number): Generator<{ range: Range; objection: string | undefined }> {
    const { subject, texts: otherTexts } = this;
    const mayBeEcho = !text.includes(ECHO_LABEL);
    for (const start of (subject.rules.isAsWritten ? plainPositionsOf : positionsOf)(subject.text, text, from)) {
      const range = { start, end: start + text.length };
      const searched = this.searchedText.slice(start, range.end);
      const isEcho = mayBeEcho && searched !== text && searched.trim() === "";
      yield { range, objection: isEcho ? ONLY_IN_ECHO : hiddenByCount(subject, { wanted: text, range, otherTexts }) };
    }
  }
}

/** The first match of a positive check's regular expression, by the rules of `Search`; or else why there is none. */
export function searchRegExp(
  subject: Text,
  { regexp }: WrittenRegExp,
): { match?: RegExpExecArray; range?: Range; notes: string[] } {
  // The blanks that stand for an echo must not make a match that the real text lacks.
  if (!regexp.test(subject.text)) return { notes: [] };
  const wanted = regexp.source.replaceAll("\\/", "/");
  const searchedText = wanted.includes(ECHO_LABEL) ? subject.text : withoutEchoes(subject);
  let objection: string | undefined;
  for (const match of searchedText.matchAll(new RegExp(regexp, `${regexp.flags}g`))) {
    const range = { start: match.index, end: match.index + match[0].length };
    objection = hiddenByCount(subject, { wanted, range, otherTexts: [] });
    if (!objection) return { match, range, notes: [] };
  }
  return { notes: [objection ?? ONLY_IN_ECHO] };
}
