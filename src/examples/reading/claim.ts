import { hasOnlyWildcards } from "../../common/patterns/text-pattern";
import { freeNames } from "./free-names";
import { readLeadIn } from "./lead-ins";
import { isDigits, isGap, isLiteral, isTime, parseShownValue, showsNothing, type ShownValue } from "./shown-value";
import { nodesIn } from "./syntax";

/** What the text of a result says about a value. It is plain data, as it goes to the process that runs the page. */
export interface Claim {
  /** `empty` shows nothing. `repetition` only repeats the name that its statement has. */
  readonly kind: "empty" | "repetition" | "literal" | "expression" | "text" | "throws";
  /** The part of the text that shows the value or the error: with no `e.g.` or `throws` before it, and no remark. */
  readonly shown: string;
  /** Where `shown` starts in the text. */
  readonly start: number;
  /** Set after `e.g.`: the value only has to be of the same type. */
  readonly isIllustration?: boolean;
}

/** A claim, and what it takes to evaluate it. */
export interface ReadClaim {
  readonly claim: Claim;
  /** For a literal or an expression, its code. That calls the helpers of `PartHelpers` on the variable `PARTS`. */
  readonly code?: string;
  /** The variables that the code uses. */
  readonly names?: ReadonlySet<string>;
}

/** The variable through which a claim's code says what it leaves out. */
export const PARTS = "__example__.parts";

const THROWS = /^(?:(?:[Tt]hrows\b|throw(?= |$)):?\s*|(?=(?:[A-Z]\w*)?(?:Error|Exception)(?: \[\w+\])?: ))/;
const ILLUSTRATION = /^e\.g\.[,:]?\s*/;

/** The code for a value, with a call in place of each part that is left out or written as text. */
function codeOf(text: string, { node: root, rangeOf }: ShownValue): string {
  let [code, copied] = ["", 0];
  // A property comes before the name in it, and some digits before their dots.
  const parts = nodesIn(root).filter((node) => isGap(node) || isDigits(node) || isTime(node));
  for (const node of parts.sort((a, b) => a.start - b.start)) {
    const { start, end } = rangeOf(node);
    if (start < copied) continue;
    const [written, before] = [text.slice(start, end), text.slice(copied, start)];
    const needsComma = isGap(node) && /[\w'"\]})]\s$/.test(before);
    code += before + (needsComma ? "," : "");
    if (isGap(node)) code += node.type === "Property" ? `[${PARTS}.gap]: true` : `${PARTS}.gap`;
    else
      code += `${PARTS}.${isTime(node) ? "time" : "digits"}(${JSON.stringify(written.replace(/(?:\.\.\.|…)$/, ""))})`;
    copied = end;
  }
  return code + text.slice(copied, rangeOf(root).end);
}

/** The value that a text shows. A remark in parentheses may follow a literal, but after anything else it is a call. */
function parseWithRemark(text: string, extension: string): ShownValue | undefined {
  const remarkStarts = /\)\.?$/.test(text) ? [...text.matchAll(/(?<=\S);?\s+\(/g)].slice(0, 20) : [];
  for (const { index } of remarkStarts) {
    const value = parseShownValue(text.slice(0, index), extension);
    if (value && isLiteral(value.node)) return value;
  }
  const value = parseShownValue(text.replace(/;$/, ""), extension);
  // A literal may end a sentence.
  const inSentence = !value && /[^.][.!]$/.test(text) ? parseShownValue(text.slice(0, -1), extension) : undefined;
  return inSentence && isLiteral(inSentence.node) ? inSentence : value;
}

/** A lead-in that follows an arrow, as in `=> returns 5`. Empty if there is none. */
function leadInBeforeLiteral(text: string, extension: string): string {
  const { length, needsLiteral, subject } = readLeadIn(text);
  const value = length > 0 && needsLiteral && !subject ? parseWithRemark(text.slice(length), extension) : undefined;
  return value && isLiteral(value.node) ? text.slice(0, length) : "";
}

/** What the statement of a result is like. */
export interface ClaimContext {
  /** That of the block's files. */
  readonly extension: string;
  /** The name that the statement declares, assigns, prints or is. */
  readonly ownName?: string | undefined;
}

/** Reads the text of a result. */
export function readClaim(text: string, { extension, ownName }: ClaimContext): ReadClaim {
  const throws = THROWS.exec(text)?.[0];
  if (throws !== undefined)
    return { claim: { kind: "throws", shown: text.slice(throws.length), start: throws.length } };
  const illustration = ILLUSTRATION.exec(text)?.[0];
  const start = (illustration ?? leadInBeforeLiteral(text, extension)).length;
  const rest = text.slice(start);
  const claimOf = (kind: Claim["kind"], shown: string): Claim => ({
    kind,
    shown,
    start,
    isIllustration: illustration !== undefined,
  });
  const value = rest === "" || hasOnlyWildcards(rest) ? undefined : parseWithRemark(rest, extension);
  if (!value) return { claim: claimOf(rest === "" || hasOnlyWildcards(rest) ? "empty" : "text", rest) };

  const { node, rangeOf } = value;
  const shown = rest.slice(0, rangeOf(node).end);
  const isOnlyWildcards =
    node.type === "Literal" && typeof node.value === "string" && /^(?:\[\.\.\])+$/.test(node.value);
  if (showsNothing(node) || isOnlyWildcards) return { claim: claimOf("empty", shown) };
  if (isLiteral(node)) return { claim: claimOf("literal", shown), code: codeOf(rest, value) };
  if (shown.replace(/^\((.*)\)$/, "$1") === ownName) return { claim: claimOf("repetition", shown) };
  return { claim: claimOf("expression", shown), code: codeOf(rest, value), names: freeNames(node).values };
}
