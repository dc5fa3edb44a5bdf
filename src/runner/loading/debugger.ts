import { pathToFileURL } from "node:url";
import { isInspectorOpen } from "../../common/inspector";
import { LineIndex } from "../places/line-index";
import type { CompiledScript } from "../places/source-maps";

const BASE_64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** A number as source maps write it: the sign in the lowest bit, then five bits to a digit. */
function variableLength(value: number): string {
  let digits = "";
  let rest = value < 0 ? -value * 2 + 1 : value * 2;
  do {
    digits += BASE_64.charAt((rest & 31) | (rest > 31 ? 32 : 0));
    rest >>>= 5;
  } while (rest > 0);
  return digits;
}

function mappingsOf({ source, code, bodyOffset, sourceOffset }: CompiledScript): string {
  const [sourceLines, codeLines] = [new LineIndex(source), new LineIndex(code)];
  let mappings = "";
  let last = { line: 0, column: 0, sourceLine: 0, sourceColumn: 0 };
  for (const { index } of code.slice(bodyOffset).matchAll(/[\w$]+|\S/g)) {
    const [line, column] = codeLines.positionAt(bodyOffset + index);
    const [sourceLine, sourceColumn] = sourceLines.positionAt(sourceOffset(bodyOffset + index, "start"));
    const isNewLine = line > last.line;
    const steps = [
      column - (isNewLine ? 0 : last.column),
      0,
      sourceLine - last.sourceLine,
      sourceColumn - last.sourceColumn,
    ];
    mappings += (isNewLine ? ";".repeat(line - last.line) : ",") + steps.map(variableLength).join("");
    last = { line, column, sourceLine, sourceColumn };
  }
  return mappings;
}

/** The comment that gives a debugger a script's source; nothing if no debugger can attach. */
export function debuggerComment(file: string, script: CompiledScript): string {
  if (!isInspectorOpen()) return "";
  const map = {
    version: 3,
    sources: [pathToFileURL(file).href],
    sourcesContent: [script.source],
    names: [],
    mappings: mappingsOf(script),
  };
  // Joined at run time, which the bundler cannot undo: Vitest would take the text in our bundle for the comment itself.
  const comment = ["\n//#", "sourceMappingURL"].join(" ");
  return `${comment}=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
}
