import fs from "node:fs";
import { inspect, types } from "node:util";
import { withoutLoaderNames } from "../../matchers/printing/phrases";
import { isOwnFile, isUsersFrame, parseFrames } from "../places/frames";
import { withMappedStacks } from "../places/source-maps";
import { importFile, installLoader } from "./loader";
import { createModule } from "./node-internals";
import { progress } from "./progress";
import { readSource } from "./read-source";

/** Node's status for a top-level `await` that never settles. */
const UNSETTLED = 13;

const isLoadersFrame = (line: string): boolean =>
  /^ +at (?:\w*Generator|evaluate)\.\w+ \(<anonymous>\)$/.test(line) ||
  parseFrames(line).some(({ file }) => isOwnFile(file));

/** An uncaught error as Node shows it, but with the line of the source, where Node would show compiled code. */
function crashReport(thrown: unknown): string {
  const lines = withoutLoaderNames(withMappedStacks(() => inspect(thrown))).split("\n");
  const text = lines.filter((line) => !isLoadersFrame(line)).join("\n");
  const top = types.isNativeError(thrown) ? parseFrames(String(thrown.stack)).find(isUsersFrame) : undefined;
  if (!top || !fs.existsSync(top.file)) return `${text}\n`;
  return `${top.file}:${top.line}\n${readSource(top.file).split(/\r\n?|\n/)[top.line - 1] ?? ""}\n\n${text}\n`;
}

/**
 * Runs a TypeScript file as the program's main module, as `node file` would run JavaScript.
 * `file` may be a link. An error that the program does not handle is printed, and ends it with status 1.
 */
export async function runProgram(file: string): Promise<void> {
  process.on("uncaughtExceptionMonitor", (thrown) => {
    if (process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback()) return;
    fs.writeSync(2, crashReport(thrown));
    process.exit(1);
  });
  function reportUnsettled(): void {
    fs.writeSync(2, `A top-level await never settled, at ${progress().wait?.location() ?? file}.\n`);
    process.exitCode ??= UNSETTLED;
  }
  // Unlike `exit`, this comes only when nothing is left to do.
  const onIdle = (): void => void process.once("exit", reportUnsettled);
  process.once("beforeExit", onIdle);

  installLoader();
  try {
    const main = createModule(fs.realpathSync(file));
    process.mainModule = main;
    await importFile(main.filename, main);
  } catch (thrown) {
    // Thrown outside any promise, it reaches the program's own handler as in Node.
    process.nextTick(() => {
      throw thrown;
    });
  }
  process.off("beforeExit", onIdle).off("exit", reportUnsettled);
}
