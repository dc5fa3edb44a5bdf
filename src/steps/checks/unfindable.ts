import type { WrittenRegExp } from "../language/regexp";
import { StepError } from "./step-error";
import type { Subject } from "./subject";

const ESCAPE = "\x1b";
/** Texts that are meant as an escape code, but that a step reads as plain characters. */
const SPELLED_CODE = /\\(?:0?33|x1b|u001b|e)\[|\^\[\[/i;
const REST_OF_CODE = /^\[[\d;]+m/;
const ESCAPE_IN_REGEXP = /(?<!\[\^)\\(?:0?33|x1b|u001b|u\{0*1b\})/i;
/** UTF-16 that was read as UTF-8: a byte-order mark, or a line on which every other byte is zero. */
const UTF_16 = /^(?:\ufffd\ufffd(?!\ufffd)[^\n]{0,200}\0|\0?(?:[^\0]\0){4})/m;

/** Refuses a check that would have passed whatever the commands did. */
export function refuseUnfailable(reason: string): never {
  throw new StepError(`This check could not have failed: ${reason}`);
}

const refuseEscapeCodes = ({ name }: Subject): never =>
  refuseUnfailable(
    `escape codes are removed from ${name} before it is checked. Tag the scenario @keep-ansi-escape-sequences.`,
  );

function refuseUnreadEncoding({ name, text }: Subject, needsUnicode: boolean): void {
  if (text.includes("\0") && UTF_16.test(text))
    refuseUnfailable(`${name} is UTF-16, and checks read UTF-8. Convert it first.`);
  if (needsUnicode && text.includes("\ufffd")) {
    refuseUnfailable(`${name} is not UTF-8, so only ASCII text can be found in it. Convert it first.`);
  }
}

/** For a negated check that has not found `text`: refuses it if the way in which the subject is read made sure of that. */
export function refuseUnfindableText(subject: Subject, text: string): void {
  const { raw = subject.text, hasEscapeCodes = true } = subject.origin ?? {};
  const isSpelled = raw.includes(ESCAPE) && SPELLED_CODE.test(text);
  if (isSpelled && hasEscapeCodes)
    refuseUnfailable(String.raw`it looks for those very characters. Write \e, in quotes, for an escape.`);
  const isCode = text.includes(ESCAPE) || isSpelled || (REST_OF_CODE.test(text) && raw.includes(ESCAPE));
  if (isCode && !hasEscapeCodes) refuseEscapeCodes(subject);
  if (text.includes("\\r") && raw.includes(text.replaceAll("\\r", "\r"))) {
    refuseUnfailable(String.raw`\r is no escape in a step's text. Write: should not match /\r/`);
  }
  if (text.length > 1 && raw.includes([...text].join("\0"))) {
    refuseUnfailable(`${subject.name} holds the text as UTF-16, and checks read UTF-8.`);
  }
  refuseUnreadEncoding(subject, /\P{ASCII}/u.test(text));
}

/** As `refuseUnfindableText`, for a regular expression. */
export function refuseUnfindableRegExp(subject: Subject, { regexp }: WrittenRegExp): void {
  const { raw = subject.text, hasEscapeCodes = true } = subject.origin ?? {};
  if (!hasEscapeCodes && ESCAPE_IN_REGEXP.test(regexp.source)) refuseEscapeCodes(subject);
  if (regexp.source.includes("\\r") && raw.includes("\r\n") && regexp.test(raw)) {
    throw new StepError(`This check passed only because CRLF is read as LF: ${subject.name} has a match with its CRs.`);
  }
  refuseUnreadEncoding(subject, /\P{ASCII}|\\u|\\x[89a-fA-F]/u.test(regexp.source));
}
