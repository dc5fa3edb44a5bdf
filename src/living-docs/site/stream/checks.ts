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

/** What an earlier message registered under this id. */
export function known<T>(registry: ReadonlyMap<string, T>, id: string | undefined, kind: string): T {
  const found = registry.get(id ?? "");
  if (found === undefined) throw new TypeError(`it refers to a ${kind} that the stream does not hold`);
  return found;
}
