// Why a negated check was sure to pass: what it forbids could not have been found, as it is written and as it is read.
import { resolve } from "node:path";
import { fitsPieces, ROOT, ANY_PART } from "../../common/patterns/text-pattern";
import { escapeRegExp } from "../../common/text";
import type { Workspace } from "../../workspace";
import { isPresent } from "../../workspace/paths";
import { kindAt, pathsBelow } from "../checks/file-checks";
import type { Text } from "../checks/text";

const ESCAPE = "\x1b";
/** Texts that are meant as an escape code, but that a step reads as plain characters. */
const SPELLED_CODE = /\\(?:0?33|x1b|u001b|e)\[|\^\[\[/i;
const REST_OF_CODE = /^\[[\d;]+m/;
const ESCAPE_IN_REGEXP = /(?<!\[\^)\\(?:0?33|x1b|u001b|u\{0*1b\})/i;
/** UTF-16 that was read as UTF-8: a byte-order mark, or a line on which every other byte is zero. */
const UTF_16 = /^(?:\ufffd\ufffd(?!\ufffd)[^\n]{0,200}\0|\0?(?:[^\0]\0){4})/m;
const PLACEHOLDER = /\[ROOT\]|\$\{(\w+)\}|\$(\w+)|%(\w+)%/g;

/** What a check forbids. */
export type Forbidden = string | RegExp;

/** The subject is read in a way that drops or garbles what is forbidden. */
export function whyUnreadable(subject: Text, forbidden: Forbidden): string | undefined {
  const { name, text, raw, hasEscapeCodes } = subject;
  const isText = typeof forbidden === "string";
  if (!hasEscapeCodes && (isText ? forbidden.includes(ESCAPE) : ESCAPE_IN_REGEXP.test(forbidden.source)))
    return codesAreRemoved(name);
  if (!isText && forbidden.source.includes("\\r") && raw.includes("\r\n") && raw !== text && forbidden.test(raw)) {
    return `CRLF is read as LF, and ${name} has a match with its CRs. Tag the scenario @keep-line-endings.`;
  }
  const needsUnicode = isText ? /\P{ASCII}/u.test(forbidden) : /\P{ASCII}|\\u|\\x[89a-fA-F]/u.test(forbidden.source);
  if (!needsUnicode || !text.includes("\ufffd") || subject.isUtf8()) return undefined;
  return `${name} is not UTF-8, so only ASCII text can be found in it. Convert it first.`;
}

/** The subject looks like UTF-16. That is a guess: a list of letters with a NUL after each has the same bytes. */
export function whyTakenForUtf16({ name, text, raw }: Text, forbidden: Forbidden): string | undefined {
  if (typeof forbidden === "string" && forbidden.length > 1 && raw.includes([...forbidden].join("\0"))) {
    return `${name} holds the text as UTF-16, and checks read UTF-8.`;
  }
  const isUtf16 = text.includes("\0") && UTF_16.test(text);
  return isUtf16 ? `${name} is UTF-16, and checks read UTF-8. Convert it first.` : undefined;
}

const codesAreRemoved = (name: string): string =>
  `escape codes are removed from ${name} before it is checked. Tag the scenario @keep-ansi-escape-sequences.`;

/** `text` as a shell or a pattern would read it. */
const withPlaceholdersFilled = (text: string, { root, env }: Workspace): string =>
  text.replace(PLACEHOLDER, (written, ...names: (string | undefined)[]) =>
    written === ROOT ? root : env[names.slice(0, 3).join("")] || written,
  );

/** The forbidden text is plain text here, and the subject holds what it would mean elsewhere. */
export function whyTakenLiterally(subject: Text, forbidden: Forbidden, workspace: Workspace): string | undefined {
  const { name, text, raw } = subject;
  if (typeof forbidden !== "string") {
    const source = forbidden.source.replace(/\$\{\w+\}|\\\[ROOT\\?\]/g, (written) =>
      escapeRegExp(withPlaceholdersFilled(written.replaceAll("\\", ""), workspace)),
    );
    if (source === forbidden.source || !new RegExp(source, forbidden.flags).test(text)) return undefined;
    return `a regular expression has no [ROOT] and no environment variables, and ${name} has a match with their values.`;
  }
  if (raw.includes(ESCAPE)) {
    const isSpelled = SPELLED_CODE.test(forbidden);
    if (!subject.hasEscapeCodes && (isSpelled || REST_OF_CODE.test(forbidden))) return codesAreRemoved(name);
    if (isSpelled) return String.raw`it looks for those very characters. Write \e, in quotes, for an escape.`;
  }
  if (forbidden.includes("\\r") && raw.includes(forbidden.replaceAll("\\r", "\r"))) {
    return String.raw`\r is no escape in a step's text. Write: should not match /\r/`;
  }
  const pieces = forbidden.split(ANY_PART).map((piece) => withPlaceholdersFilled(piece, workspace));
  if (pieces[0] === forbidden || !fitsPieces(text, ["", ...pieces, ""])) return undefined;
  const written = forbidden.includes(ANY_PART) ? ANY_PART : forbidden.match(PLACEHOLDER)?.[0];
  return `${written} is plain text in this step, and ${name} holds what it would stand for.`;
}

/** Whether `path`, which does not exist, was meant as a pattern. Brackets are common in real names, as in `[id].tsx`. */
function isWildcard({ files }: Workspace, path: string): boolean {
  if (/[*?]|\{[^{}]*,[^{}]*\}|\[\.\.\]/.test(path)) return true;
  if (!/\[[\w-]+\]/.test(path) || !files.stat(".")) return false;
  const source = path
    .replace(/^\.\//, "")
    .replace(/(\[(?:\w|0-9|a-z|A-Z)+\])|[^\w/]/g, (token, members) => (members ? token : `\\${token}`));
  return pathsBelow(files.directory).some((each) => new RegExp(`^${source}$`).test(each));
}

/** A path is absent only because its wildcards, or a shell's names, are taken as they are written. */
export function whyPathTakenLiterally(path: string, workspace: Workspace): string | undefined {
  const { files } = workspace;
  if (kindAt(files, path)) return undefined;
  if (isWildcard(workspace, path)) {
    return `"${path}" is taken as one name, with no wildcards.\nWrite: a file matching /regexp/ should not exist`;
  }
  const filled = withPlaceholdersFilled(path, workspace);
  if (filled === path || !isPresent(resolve(files.directory, filled))) return undefined;
  return `"${path}" is taken as a name, with nothing expanded, and ${filled} exists. Write ~ for the workspace.`;
}
