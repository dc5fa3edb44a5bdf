import fs from "node:fs";
import type { Profiler } from "node:inspector";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type * as V8 from "node:v8";
import { isEmbedded } from "../places/embedded";
import { compiledScripts, type CompiledScript } from "../places/source-maps";
import { DEFAULT_VARIABLE } from "./module-syntax";

// Saved at load: a spec may leave `fs` mocked.
const { readdirSync, readFileSync, writeFileSync } = fs;

function functionInSource(covered: Profiler.FunctionCoverage, script: CompiledScript): Profiler.FunctionCoverage[] {
  const [whole, ...blocks] = covered.ranges.map(({ startOffset, endOffset, count }) => ({
    startOffset: script.sourceOffset(startOffset, "start"),
    endOffset: script.sourceOffset(endOffset, "end"),
    count,
  }));
  // What the loader or the compiler added has no extent in the source.
  if (!whole || whole.startOffset >= whole.endOffset) return [];
  const ownBlocks = blocks.filter(
    ({ startOffset, endOffset }) =>
      whole.startOffset <= startOffset && startOffset < endOffset && endOffset <= whole.endOffset,
  );
  const functionName = covered.functionName.replace(DEFAULT_VARIABLE, "default");
  return [{ ...covered, functionName, ranges: [whole, ...ownBlocks] }];
}

function scriptAt(url: string): CompiledScript | undefined {
  try {
    return compiledScripts.get(fileURLToPath(url));
  } catch {
    return undefined; // Most are Node's own, and a script may give itself any name.
  }
}

function scriptInSource(covered: Profiler.ScriptCoverage): Profiler.ScriptCoverage {
  const script = scriptAt(covered.url);
  const first = covered.functions[0]?.ranges[0];
  const wasRunByNode = first?.startOffset === 0 && first.endOffset !== script?.code.length;
  if (!script || wasRunByNode) return covered;
  // The function around the file's own stands for nothing in the source.
  const functions = first?.startOffset === 0 ? covered.functions.slice(1) : covered.functions;
  return {
    ...covered,
    // c8 adds up the ranges of one URL as if every process ran the same text, though Node itself may have run this
    // file in another. Under a second spelling of the path, it adds up lines and functions instead.
    url: covered.url.replace(/\/(?=[^/]*$)/, "//"),
    functions: functions.flatMap((each) => functionInSource(each, script)),
  };
}

/** Has V8 write what it has counted, and turns the offsets in compiled files into offsets in their sources. */
function writeCoverage(folder: string): void {
  if (compiledScripts.size === 0) return;
  (require("node:v8") as typeof V8).takeCoverage();
  for (const name of readdirSync(folder)) {
    if (!name.startsWith(`coverage-${process.pid}-`) || !name.endsWith("-0.json")) continue;
    const file = path.join(folder, name);
    const report = JSON.parse(readFileSync(file, "utf8")) as { result: Profiler.ScriptCoverage[] };
    writeFileSync(
      file,
      JSON.stringify({ ...report, result: report.result.filter(({ url }) => !isEmbedded(url)).map(scriptInSource) }),
    );
  }
}

/** If a tool such as c8 collects V8's coverage, makes what this process leaves for it refer to the sources. */
export function mapCoverage(): void {
  if (!process.env.NODE_V8_COVERAGE || !process.features.inspector) return;
  const folder = path.resolve(process.env.NODE_V8_COVERAGE);
  const methods = process as unknown as Record<"emit" | "reallyExit" | "kill", (...args: unknown[]) => unknown>;
  const { emit, reallyExit, kill } = methods;
  let hasExited = false;
  function writeAtExit(): void {
    if (hasExited) return;
    hasExited = true;
    writeCoverage(folder);
  }

  // Node writes its own file on each of these exit paths, after the last listener.
  methods.emit = (...args) => {
    try {
      return emit.apply(process, args);
    } finally {
      if (args[0] === "exit") writeAtExit();
    }
  };
  methods.reallyExit = (...args) => {
    writeAtExit();
    return reallyExit.apply(process, args);
  };
  methods.kill = (...args) => {
    if (args[0] === process.pid) writeCoverage(folder);
    return kill.apply(process, args);
  };
}
