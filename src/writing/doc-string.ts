export type Fence = '"""' | "```";

const escaped = (fence: Fence): string => fence.replace(/./g, "\\$&");

/** A line as it must be written between these fences, less its indentation; `undefined` if no spelling reads back as it. */
export function docStringLine(line: string, fence: Fence): string | undefined {
  // Gherkin reads CRLF as a line's end, and unescapes only the first fence of a line.
  if (line.endsWith("\r")) return undefined;
  return [line, line.replace(fence, escaped(fence))].find(
    (written) => !written.trimStart().startsWith(fence) && written.replace(escaped(fence), fence) === line,
  );
}

/** The lines of a doc string's text. An empty text has none. */
export const linesOf = (text: string): string[] => (text === "" ? [] : text.split("\n"));

/** A fence that can hold `text`: the usual one if it can, or else the other. */
export function fenceFor(text: string, usual: Fence = '"""'): Fence | undefined {
  const fences: Fence[] = [usual, '"""', "```"];
  return fences.find((fence) => linesOf(text).every((line) => docStringLine(line, fence) !== undefined));
}

/** The lines of a whole doc string, with no indentation; `undefined` if none can hold `text`. */
export function docString(text: string, mediaType: string): string[] | undefined {
  const fence = fenceFor(text);
  return fence && [fence + mediaType, ...linesOf(text).map((line) => docStringLine(line, fence) ?? ""), fence];
}
