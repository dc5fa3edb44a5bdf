// Dates that a result writes as text.
import { isObject, kindOf } from "../../core";
import { mismatch } from "./texts";

const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];

const isDate = (value: unknown): value is Date => isObject(value) && kindOf(value) === "date";

/** `Date.parse` alone would read "version 1" as a day in 2001. */
const isDateText = (text: string): boolean => /\d{4}/.test(text) && !Number.isNaN(Date.parse(text));

const weekdayIn = (text: string): string | undefined => WEEKDAYS.find((each) => text.startsWith(each.slice(0, 3)));

/** The weekday on which a text's day falls, if the text names another. `Date.parse` ignores that name. */
function correctedWeekday(text: string): string | undefined {
  // The time and the zone could move the day. A year may follow them.
  const real = WEEKDAYS[new Date(text.replace(/\s\d+:\d\d.*?(?=\s\d{4}$|$)/, "")).getDay()];
  return (weekdayIn(text) ?? real) === real ? undefined : real;
}

/** Whether a text gives the time of a date. */
export const isSameTime = (text: string, value: unknown): boolean =>
  isDate(value) && isDateText(text) && Date.parse(text) === value.getTime() && correctedWeekday(text) === undefined;

/** The text of a date as a failure shows it. */
export function withWeekdayFault(text: string): string {
  const real = correctedWeekday(text);
  return real === undefined ? text : `${text}, but that day is a ${real}`;
}

/** The failure for a date that is not the one which a text gives, with both in one notation. Undefined for other values. */
export function dateMismatch(text: string, value: unknown): string | undefined {
  if (!isDate(value) || !isDateText(text) || Number.isNaN(value.getTime())) return undefined;
  return mismatch(withWeekdayFault(text), /^\d{4}-/.test(text) ? value.toISOString() : value.toString());
}
