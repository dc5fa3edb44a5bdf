import { isThenable } from "../../matchers/core/eventual";
import { print } from "../../matchers/printing/print";
import { SpecUsageError } from "../errors";
import { framesOf, isOwnFile, isSpecFile } from "../places/frames";
import { mark, type Mark } from "../places/mark";
import { state } from "../state";
import type { Group, Task } from "../tree";

/** Deep enough to reach the spec file through a few helpers and shared examples. */
const DECLARATION_DEPTH = 16;

/** Records where something is being declared. */
export const markDeclaration = (): Mark => mark(DECLARATION_DEPTH);

/** The group that `caller` adds to. */
export function openGroup(caller: string): Group {
  if (state.declaring) return state.declaring;
  throw new SpecUsageError(
    state.specFiles
      ? `${caller}() was called after its file had loaded. Call it in a describe() body, not in an example, a hook or a callback.`
      : `${caller}() works only in a file that the dillspec command runs. In another runner, use that runner's own.`,
  );
}

function isCalledFromSpec(): boolean {
  for (const frame of framesOf(markDeclaration())) {
    // The spec awaits an async helper itself, but an imported module only through the loader.
    if ((frame.isAwaiting && isOwnFile(frame.file)) || frame.file.startsWith("node:internal/modules/")) return false;
    if (isSpecFile(frame.file)) return true;
  }
  return false;
}

/** The group that `caller` changes for all its examples. */
export function groupToSetUp(caller: string): Group {
  const group = openGroup(caller);
  if (group.file === undefined || isCalledFromSpec()) return group;
  throw new SpecUsageError(
    `${caller}() at the top of an imported module would reach only the first spec file that imports it. ` +
      "Load the module with --require, or export a function for each spec file to call.",
  );
}

const classOf = (fn: unknown): string => Object.prototype.toString.call(fn).slice(8, -1);

/** Throws unless the value is a function. */
export function requireFunction(caller: string, value: unknown): (...args: never[]) => unknown {
  if (typeof value !== "function") throw new SpecUsageError(`${caller}() needs a function, but got ${print(value)}.`);
  return value as (...args: never[]) => unknown;
}

/** A body or a hook. Throws if calling it and awaiting its result would not run all of it. */
export function taskOf(caller: string, body: unknown, about: { label: string; mark: Mark; parameters?: number }): Task {
  const call = requireFunction(caller, body);
  if (classOf(call).endsWith("GeneratorFunction")) {
    throw new SpecUsageError(`${caller}() got a generator, whose body would never run. Use an async function.`);
  }
  if (call.length > (about.parameters ?? 0)) {
    throw new SpecUsageError(`${caller}() passes no "done" callback or context. Make the function async and await.`);
  }
  return { label: about.label, call, mark: about.mark };
}

/** Runs a body that declares things, with `group` open. */
export function declareIn(group: Group, caller: string, body: unknown, args: readonly unknown[] = []): void {
  const declare = requireFunction(caller, body) as (...args: unknown[]) => unknown;
  const asyncBodyError = (): Error =>
    new SpecUsageError(
      `${caller}() got an async body, so examples declared after its first await would be lost. ` +
        "Await at the top of the file, or in a beforeAll hook.",
    );
  if (classOf(declare) !== "Function") throw asyncBodyError();
  const outer = state.declaring;
  state.declaring = group;
  try {
    const result = declare(...args);
    if (isThenable(result)) throw asyncBodyError();
  } finally {
    state.declaring = outer;
  }
}
