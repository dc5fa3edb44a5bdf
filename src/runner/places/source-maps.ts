import { SourceMap, type SourceMapPayload } from "node:module";

/** Makes the maps of each stage of a compilation, last stage first. */
type MakeMaps = () => object[];

const compiled = new Map<string, MakeMaps | SourceMap[]>();

/** Notes that a file runs in compiled form. Its maps are made when a stack first passes through it. */
export function registerSourceMaps(file: string, make: MakeMaps): void {
  compiled.set(file, make);
}

/** The line and column in the source for those in the code that runs, all counted from 1. */
export function originalPosition(file: string, line: number, column: number): [line: number, column: number] {
  let maps = compiled.get(file) ?? [];
  if (typeof maps === "function") {
    maps = maps().map((payload) => new SourceMap(payload as SourceMapPayload));
    compiled.set(file, maps);
  }
  return maps.reduce<[number, number]>(
    (position, map) => {
      const entry = map.findEntry(position[0] - 1, position[1] - 1);
      return "originalLine" in entry ? [entry.originalLine + 1, entry.originalColumn + 1] : position;
    },
    [line, column],
  );
}

function frameText(site: NodeJS.CallSite): string {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- V8 defines it
  const text = String(site);
  const [file, line, column] = [site.getFileName(), site.getLineNumber(), site.getColumnNumber()];
  if (!file || !line || !column || !compiled.has(file)) return text;
  return text.replace(/:\d+:\d+(\)?)$/, `:${originalPosition(file, line, column).join(":")}$1`);
}

/* eslint-disable @typescript-eslint/unbound-method -- V8 calls the hook with no `this` */
const nodeFormat = Error.prepareStackTrace;

function formatStack(error: Error, sites: NodeJS.CallSite[]): string {
  // Node's own first line carries the code of its errors.
  const headline = nodeFormat ? String(nodeFormat(error, [])) : Error.prototype.toString.call(error);
  return [headline, ...sites.map(frameText)].join("\n    at ");
}

/** Makes every stack refer to the source of compiled files. */
export function mapAllStacks(): void {
  Error.prepareStackTrace = formatStack;
}

/** Reads a stack in our format, even if a spec has installed another. */
export function withMappedStacks<T>(read: () => T): T {
  const current = Error.prepareStackTrace;
  mapAllStacks();
  try {
    return read();
  } finally {
    Error.prepareStackTrace = current;
  }
}
/* eslint-enable @typescript-eslint/unbound-method */
