import { isDate, timeOf } from "./kind";

/** What has an order. */
export type Ordered = number | bigint | string | Date;

/** The values that can be ordered against a `T`. */
export type OrderedWith<T extends Ordered> = T extends string ? string : T extends Date ? Date : number | bigint;

/** A number other than `NaN`, or a bigint. */
export const isNumeric = (value: unknown): value is number | bigint =>
  typeof value === "bigint" || (typeof value === "number" && !Number.isNaN(value));

function familyOf(value: unknown): string | undefined {
  if (isNumeric(value)) return "number";
  if (typeof value === "string") return "string";
  return isDate(value) && !Number.isNaN(timeOf(value)) ? "date" : undefined;
}

/** -1, 0 or 1; `undefined` if the two have no order, for nothing is coerced. */
export function order(left: unknown, right: unknown): number | undefined {
  const family = familyOf(left);
  if (family === undefined || family !== familyOf(right)) return undefined;
  const one = family === "date" ? timeOf(left as Date) : (left as Ordered);
  const other = family === "date" ? timeOf(right as Date) : (right as Ordered);
  return one < other ? -1 : one > other ? 1 : 0;
}

/** A number, a bigint or a date's time, as a number. */
export const toNumber = (value: unknown): number => (isDate(value) ? timeOf(value) : Number(value));
