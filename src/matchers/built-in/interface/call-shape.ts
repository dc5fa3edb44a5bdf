import { counted } from "../../../common/text";
import { sentence } from "../../printing/phrases";
import { signatureOf, type Arity, type Signature } from "../../values/parameters";

/** The calls that `respondTo` asks a member to accept. */
export interface CallShape {
  readonly count?: Arity;
  readonly unlimited?: boolean;
  readonly keywords?: readonly string[];
  readonly anyKeywords?: boolean;
}

export const printName = (name: PropertyKey): string => `:${String(name)}`;

function describeCount({ min, max }: Arity): string {
  return min === max ? counted(min, "argument") : `${min}..${max} arguments`;
}

/** ` with 1 argument and keyword :page`, or nothing if only the name is asked for. */
export function describeCall({ count, unlimited, keywords, anyKeywords }: CallShape): string {
  const parts = [
    count && describeCount(count),
    keywords && `keyword${keywords.length === 1 ? "" : "s"} ${sentence(keywords.map(printName))}`,
    unlimited && "unlimited arguments",
    anyKeywords && "any keywords",
  ].filter(Boolean);
  return parts.length > 0 ? ` with ${parts.join(" and ")}` : "";
}

/** What a member takes. A property takes no arguments, and its getter is not run. */
export function signatureOfMember({ value }: PropertyDescriptor): Signature {
  return typeof value === "function" ? signatureOf(value as () => unknown) : { min: 0, max: 0 };
}

/** What a signature takes, in words. */
export function describeSignature({ keywords, ...whole }: Signature): string {
  const { min, max } = keywords ?? whole;
  const count = max === Infinity ? `${min} or more arguments` : describeCount({ min, max });
  if (!keywords) return count;
  const names = [...keywords.names.map(printName), ...(keywords.acceptsAny ? ["any other"] : [])];
  return `${count} and then ${names.length > 0 ? `the keyword${names.length === 1 ? "" : "s"} ${sentence(names)}` : "an object"}`;
}

/** Whether a signature accepts every call of a shape. As in RSpec, a shape that names no count means none. */
export function accepts(
  signature: Signature,
  { count = { min: 0, max: 0 }, unlimited, keywords, anyKeywords }: CallShape,
): boolean {
  const fits = ({ min, max }: Arity): boolean => min <= count.min && (unlimited ? Infinity : count.max) <= max;
  if (!keywords && !anyKeywords) return fits(signature);
  const offered = signature.keywords;
  if (!offered || !fits(offered)) return false;
  return offered.acceptsAny || (!anyKeywords && (keywords ?? []).every((name) => offered.names.includes(name)));
}
