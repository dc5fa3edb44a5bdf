import { plainPositionsOf, positionsOf } from "../../common/find-text";
import type { Expected } from "../language/expected";
import type { WrittenRegExp } from "../language/regexp";
import { hiddenByCount } from "./counts";
import { whyMissing } from "./difference";
import { ECHO_LABEL, withoutEchoes } from "./echoes";
import { withoutCodeFrames, withoutCrashLines } from "./source-lines";
import { AS_WRITTEN_HINT, type Range, type Text } from "./text";

const onlyIn = (place: string): string => `it is only in ${place}, so it did not happen\n${AS_WRITTEN_HINT}`;
const ONLY_IN_ECHO = onlyIn(`the report's echo of the code, after "${ECHO_LABEL}"`);
const ONLY_IN_CRASH_LINE = onlyIn("the line of code that Node prints above an uncaught error");
const ONLY_IN_CODE_FRAME = onlyIn("the code that the test runner prints around a failure");

/** The subject with spaces where Node or another test runner shows source code. Every position stays as it is. */
function withoutSourceLines(subject: Text): Text {
  if (subject.rules.isAsWritten) return subject;
  const text = withoutCrashLines(subject.text);
  return { ...subject, text: subject.hasCodeFrames ? withoutCodeFrames(text) : text };
}

/** Says which kind of echoed code a range of the subject lies in. */
function echoAt({ text, hasCodeFrames }: Text, { start, end }: Range): string {
  const isBlankedIn = (blanked: string): boolean => blanked.slice(start, end) !== text.slice(start, end);
  if (isBlankedIn(withoutCrashLines(text))) return ONLY_IN_CRASH_LINE;
  return hasCodeFrames && isBlankedIn(withoutCodeFrames(text)) ? ONLY_IN_CODE_FRAME : ONLY_IN_ECHO;
}

/** A place of a text that a check looks for, with what keeps it from counting. */
interface Place {
  readonly range: Range;
  readonly isEcho: boolean;
  /** What a count at this place would hide. */
  readonly hidden?: string | undefined;
}

/** What one positive check can find in a subject: not echoed code, and not a count that hides the rest. */
export class TextSearch {
  /** The subject's text, with the echoes that do not count blanked out. */
  readonly searchedText: string;
  /** The same for a text that has the label of dillspec's echoes, and so means them. */
  private readonly textWithLabelledEchoes: string;
  private readonly texts: readonly string[];

  /** `wanted` is all that the check looks for. */
  constructor(
    private readonly subject: Text,
    wanted: readonly { text: string }[],
  ) {
    this.texts = wanted.map(({ text }) => text);
    const printed = withoutSourceLines(subject);
    const [blanked, labelled] = [withoutEchoes(printed), this.texts.filter((text) => text.includes(ECHO_LABEL))];
    // With the label, a check means the echoes. Still, a row that repeats code from that row must be meant as a message.
    let searched = labelled.length === 0 ? blanked : printed.text;
    for (const row of labelled) {
      for (const at of positionsOf(subject.text, row)) {
        searched = searched.slice(0, at) + blanked.slice(at, at + row.length) + searched.slice(at + row.length);
      }
    }
    this.searchedText = searched;
    this.textWithLabelledEchoes = printed.text;
  }

  /** The first place of `text` that counts. */
  find(text: string, from: number = 0): Range | undefined {
    for (const { range, isEcho, hidden } of this.placesOf(text, from)) if (!isEcho && !hidden) return range;
    return undefined;
  }

  /** Lines that say why `find` finds nothing. */
  whyMissing(expected: Expected): string[] {
    const places = [...this.placesOf(expected.text, 0)];
    const hidden = places.find((place) => place.hidden)?.hidden;
    if (hidden) return [hidden];
    const echoes = places.slice(0, 1).flatMap(({ range, isEcho }) => (isEcho ? [echoAt(this.subject, range)] : []));
    return [...echoes, ...whyMissing(this.textFor(expected.text), expected)];
  }

  private textFor(wanted: string): string {
    return wanted.includes(ECHO_LABEL) ? this.textWithLabelledEchoes : this.searchedText;
  }

  private *placesOf(text: string, from: number): Generator<Place> {
    const { subject, texts: otherTexts } = this;
    for (const start of (subject.rules.isAsWritten ? plainPositionsOf : positionsOf)(subject.text, text, from)) {
      const range = { start, end: start + text.length };
      const searched = this.textFor(text).slice(start, range.end);
      const isEcho = searched !== text && searched.trim() === "";
      yield { range, isEcho, hidden: isEcho ? undefined : hiddenByCount(subject, { wanted: text, range, otherTexts }) };
    }
  }
}

const rangeOf = (match: RegExpExecArray): Range => ({ start: match.index, end: match.index + match[0].length });

/** The first match of a positive check's regular expression, by the rules of `TextSearch`; or else why there is none. */
export function searchRegExp(
  subject: Text,
  { regexp }: WrittenRegExp,
): { match?: RegExpExecArray; range?: Range; notes: string[] } {
  // The blanks that stand for an echo must not make a match that the real text lacks.
  const first = regexp.exec(subject.text);
  if (!first) return { notes: [] };
  const wanted = regexp.source.replaceAll("\\/", "/");
  const printed = withoutSourceLines(subject);
  const searchedText = wanted.includes(ECHO_LABEL) ? printed.text : withoutEchoes(printed);
  let hidden: string | undefined;
  for (const match of searchedText.matchAll(new RegExp(regexp, `${regexp.flags}g`))) {
    const range = rangeOf(match);
    hidden = hiddenByCount(subject, { wanted, range, otherTexts: [] });
    if (!hidden) return { match, range, notes: [] };
  }
  return { notes: [hidden ?? echoAt(subject, rangeOf(first))] };
}
