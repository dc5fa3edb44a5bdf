import { withoutLoaderNames } from "../../matchers/printing/phrases";
import { LineIndex } from "./line-index";
import type { OffsetMap } from "./offset-maps";

/** A file that runs in compiled form. */
export interface CompiledScript {
  readonly source: string;
  /** The text that V8 runs. */
  readonly code: string;
  /** Where the loader's own code ends, and the file's begins. */
  readonly bodyOffset: number;
  /** From `code` to `source`. Its first use compiles the file again, with source maps. */
  readonly sourceOffset: OffsetMap;
}

/** Every file that has been compiled, by its path. */
export const compiledScripts: Map<string, CompiledScript> = new Map();

const lineIndexes = new WeakMap<CompiledScript, { code: LineIndex; source: LineIndex }>();

/** The line and column in the source for those in the code that runs, all counted from 1. */
export function originalPosition(script: CompiledScript, line: number, column: number): [line: number, column: number] {
  const lines = lineIndexes.get(script) ?? { code: new LineIndex(script.code), source: new LineIndex(script.source) };
  lineIndexes.set(script, lines);
  const position = lines.source.positionAt(script.sourceOffset(lines.code.offsetAt([line - 1, column - 1]), "start"));
  return [position[0] + 1, position[1] + 1];
}

/** A frame's text, in terms of the source. A frame in the loader's own first line has none. */
function frameText(site: NodeJS.CallSite): string[] {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- V8 defines it
  const text = String(site);
  const [file, line, column] = [site.getFileName(), site.getLineNumber(), site.getColumnNumber()];
  const script = file ? compiledScripts.get(file) : undefined;
  if (!script || !line || !column) return [text];
  if (line === 1) return [];
  const position = originalPosition(script, line, column).join(":");
  const named = site.getFunctionName()?.includes("__") ? withoutLoaderNames(text) : text;
  return [named.replace(/:\d+:\d+(\)?)$/, `:${position}$1`)];
}

/* eslint-disable @typescript-eslint/unbound-method -- V8 calls the hook with no `this` */
const nodeFormat = Error.prepareStackTrace;
let isMapping = false;

function formatStack(error: Error, sites: NodeJS.CallSite[]): string {
  // Node's own first line carries the code of its errors.
  const headline = nodeFormat ? String(nodeFormat(error, [])) : Error.prototype.toString.call(error);
  return [headline, ...sites.flatMap(frameText)].join("\n    at ");
}

/** Makes every stack refer to the source of compiled files. */
export function mapAllStacks(): void {
  isMapping = true;
  Error.prepareStackTrace = formatStack;
}

/** Reads a stack in our format, even if a spec has installed another. Under Node's loader, the user's is right. */
export function withMappedStacks<T>(read: () => T): T {
  if (!isMapping) return read();
  const current = Error.prepareStackTrace;
  mapAllStacks();
  try {
    return read();
  } finally {
    Error.prepareStackTrace = current;
  }
}
/* eslint-enable @typescript-eslint/unbound-method */
