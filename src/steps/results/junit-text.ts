import { plainText } from "../../workspace/display";

/* eslint-disable no-control-regex */
/** The characters that XML does not allow, even as references. Test runners write them all the same. */
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;
/* eslint-enable no-control-regex */
/** While the XML is parsed, a forbidden character is moved this far, into a private-use plane. */
const STAND_IN_OFFSET = 0xf0000;
const STAND_IN = /[\u{f0000}-\u{f001f}\u{fd800}-\u{fdfff}]/gu;
const SECTION_OR_FAULT = /<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)|\]\]>|&#(x[\da-fA-F]{1,4}|\d{1,5});/g;
/** How pytest and Surefire spell the start of a colour code. */
const SPELLED_ESCAPE = /(?:#x1B|&(?:amp)?#27;)(?=\[)/g;

const standIn = (character: string): string =>
  character >= "\ufffe" ? "\ufffd" : String.fromCodePoint(STAND_IN_OFFSET + character.charCodeAt(0));

/** Makes a report well-formed where its producer is known not to. Read its texts with `readable`. */
export function wellFormed(xml: string): string {
  const repaired = xml.replace(SECTION_OR_FAULT, (found, code: string | undefined) => {
    if (code === undefined) return found === "]]>" ? "]]&gt;" : found;
    const character = String.fromCodePoint(Number(`0${code}`));
    return character.search(FORBIDDEN) === -1 ? found : character;
  });
  return repaired.replace(FORBIDDEN, standIn);
}

/** A text of a `wellFormed` report as its test wrote it, less colour codes. */
export function readable(text: string = ""): string {
  const original = (character: string): string =>
    String.fromCharCode(Number(character.codePointAt(0)) - STAND_IN_OFFSET);
  return plainText(text.replace(STAND_IN, original).replace(SPELLED_ESCAPE, "\x1b"));
}

/** A frame of a stack, as Node, Java, Vitest, Ruby and dillspec write it. */
const FRAME = /^\s*(?:at (?:.*\)|\S+:\d+|async \S+)(?: \{)?|[❯#] .*:\d+.*|\S+:\d+:in .*|\.\.\. \d+ more)$/;
/** A line of the test's own code, as RSpec and dillspec echo it, or with its number in the margin. */
const CODE = /^\s*(?:(?:[\d.]+\) )?Failure\/Error:|(?:> +)?\d+ *\|(?: |$)|\| *\^+$)/;
/** What node:test and Python write around every failure. */
const WRAPPING = /^\s*(?:code: 'ERR_TEST_FAILURE'|failureType: ')|Traceback \(most recent call last\):$/;
/** Python echoes a frame's code below it, with more indentation. The bars are those of an exception group. */
const PYTHON_FRAME = /^([ |]*)File ".*", line \d+.*(?:\n\1[ |].*)*\n?/gm;

/** The text of a failure, less its stack and its code. */
export function withoutStack(text: string): string {
  // Nothing marks where an echo of several lines ends.
  if (/Failure\/Error:$/m.test(text)) return "";
  // Surefire drops the line breaks of a stack that has a control character.
  const lines = text.replace(PYTHON_FRAME, "").split(/\n|(?=\tat [\w$./<>]+\()/);
  // pytest echoes the whole test, and marks the lines of the message with an E.
  const marked = lines.filter((line) => line.startsWith("E   ")).map((line) => line.slice(1));
  const isMessage = (line: string): boolean => ![FRAME, CODE, WRAPPING].some((each) => each.test(line));
  return (marked.length > 0 ? marked : lines.filter(isMessage)).join("\n").trim();
}
