import type { Expected } from "../language/expected";
import type { WrittenRegExp } from "../language/regexp";
import { hiddenByCount } from "./counts";
import { whyMissing } from "./difference";
import { ECHO_LABEL, echoesIn, partsOfEchoes, withoutEchoes } from "./echoes";
import { plainPositionsOf, positionsOf } from "../../common/find-text";
import { AS_WRITTEN_HINT, type Range, type Text } from "./text";

const ONLY_IN_ECHO = `it is only in the report's echo of the code, after "${ECHO_LABEL}", so it did not happen`;

const hiding = (hidden: readonly string[]): string =>
  `the summary goes on with "${hidden.join(", ")}", which this count would hide: name that too\n${AS_WRITTEN_HINT}`;

/** What one positive check can find in a subject: not a report's echo of code, and not a count that hides the rest. */
export class Search {
  private readonly echoes: readonly Range[];
  /** The code that a text with the label spells out. A row that only repeats some of it must be meant as a message. */
  private readonly quotedCode: readonly Range[];

  /** `texts` are all that the check looks for. */
  constructor(
    private readonly subject: Text,
    private readonly texts: readonly string[],
  ) {
    const echoes = echoesIn(subject);
    const labelled = texts.filter((text) => text.includes(ECHO_LABEL));
    this.echoes = labelled.length > 0 ? [] : echoes;
    this.quotedCode = labelled.flatMap((text) => partsOfEchoes(subject, echoes, text));
  }

  /** A search for some rows of a table, or for one text. */
  static of(subject: Text, wanted: readonly Expected[]): Search {
    const texts = wanted.map(({ text }) => text);
    return new Search(subject, texts);
  }

  /** The subject's text, with the echoes that do not count blanked out. */
  get searchedText(): string {
    return withoutEchoes(this.subject.text, this.echoes);
  }

  /** The first place of `text` that counts. */
  find(text: string, from: number = 0): Range | undefined {
    for (const range of this.outsideEchoes(text, from)) if (this.hiddenBy(text, range).length === 0) return range;
    return undefined;
  }

  /** Lines that say why `find` finds nothing. */
  whyMissing(expected: Expected): string[] {
    const { text } = expected;
    const count = this.outsideEchoes(text).next().value;
    if (count) return [hiding(this.hiddenBy(text, count))];
    const isEchoed = !this.positionsOf(text).next().done;
    const searched = withoutEchoes(this.subject.text, this.uncountedFor(text));
    return [...(isEchoed ? [ONLY_IN_ECHO] : []), ...whyMissing(searched, expected)];
  }

  private positionsOf(text: string, from: number = 0): Generator<number, undefined> {
    return (this.subject.rules.isAsWritten ? plainPositionsOf : positionsOf)(this.subject.text, text, from);
  }

  private uncountedFor(text: string): readonly Range[] {
    return text.includes(ECHO_LABEL) ? [] : [...this.echoes, ...this.quotedCode];
  }

  private *outsideEchoes(text: string, from: number = 0): Generator<Range, undefined> {
    const uncounted = this.uncountedFor(text);
    const [leading, trailing] = [text.length - text.trimStart().length, text.length - text.trimEnd().length];
    for (const start of this.positionsOf(text, from)) {
      const end = start + text.length;
      if (!uncounted.some((echo) => echo.start <= start + leading && end - trailing <= echo.end)) yield { start, end };
    }
  }

  private hiddenBy(wanted: string, range: Range): string[] {
    return hiddenByCount(this.subject, { wanted, range, otherTexts: this.texts });
  }
}

/** The first match of a positive check's regular expression, by the rules of `Search`; or else why there is none. */
export function searchRegExp(
  subject: Text,
  { regexp }: WrittenRegExp,
): { match?: RegExpExecArray; range?: Range; notes: string[] } {
  const wanted = regexp.source.replaceAll("\\/", "/");
  const { searchedText } = new Search(subject, [wanted]);
  let notes: string[] | undefined;
  // The blanks that stand for an echo must not make a match that the real text lacks.
  if (!regexp.test(subject.text)) return { notes: [] };
  for (const match of searchedText.matchAll(new RegExp(regexp, `${regexp.flags}g`))) {
    const range = { start: match.index, end: match.index + match[0].length };
    const hidden = hiddenByCount(subject, { wanted, range, otherTexts: [] });
    if (hidden.length === 0) return { match, range, notes: [] };
    notes ??= [hiding(hidden)];
  }
  return { notes: notes ?? [ONLY_IN_ECHO] };
}
