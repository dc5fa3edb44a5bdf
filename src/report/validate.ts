// A stream is a file from anywhere, so what the message types promise is checked as it is read.

/** The value, which must be a string. */
export function text(value: unknown): string {
  if (typeof value !== "string") throw new TypeError("a text field is missing");
  return value;
}

/** The value, which must be a string if it is there. */
export function optionalText(value: unknown): string | undefined {
  return value === undefined || value === null ? undefined : text(value);
}

/** The value, which must be 0, 1, 2 or so on. */
export function wholeNumber(value: unknown): number {
  if (!Number.isSafeInteger(value) || (value as number) < 0) throw new TypeError("a number field is missing");
  return value as number;
}

/** What a look-up by id has found. An earlier message must have declared it. */
export function known<T>(found: T | undefined, kind: string): T {
  if (found === undefined) throw new TypeError(`it refers to a ${kind} that the stream does not hold`);
  return found;
}
