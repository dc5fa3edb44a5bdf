import { types } from "node:util";
import { isUsersFrame, parseFrames } from "../places/frames";
import { mark } from "../places/mark";
import { withMappedStacks } from "../places/source-maps";
import type { Dependency, SourceModule } from "./source-module";

function stackOf(thrown: unknown): string | undefined {
  const stack = types.isNativeError(thrown) ? withMappedStacks((): unknown => thrown.stack) : undefined;
  return typeof stack === "string" ? stack : undefined;
}

/** Adds a frame to an error's stack, above those of the user's code that is asking for a module, unless it has that line. */
export function addFrame(thrown: unknown, location: string | undefined): void {
  const lines = stackOf(thrown)?.split("\n");
  if (!lines || location === undefined) return;
  if (lines.some((line) => line.includes(location.replace(/\d+$/, "")) && parseFrames(line).length > 0)) return;
  const callers = new Set(stackOf(mark(Error.stackTraceLimit))?.split("\n"));
  const index = lines.findIndex((line) => callers.has(line) && parseFrames(line).some(isUsersFrame));
  lines.splice(index < 0 ? lines.length : index, 0, `    at ${location}`);
  Reflect.set(thrown as Error, "stack", lines.join("\n"));
}

/** Marks a module as failed and throws. If an import of its was at fault, the stack gains the line of that import. */
export function fail(module: SourceModule, thrown: unknown, dependency?: Dependency): never {
  if (dependency) addFrame(thrown, module.compiled.locationOf(dependency.request));
  module.failure ??= { thrown, stack: stackOf(thrown) };
  throw thrown;
}

/** Throws again what a module threw, without the lines of those that imported it then. */
export function throwIfFailed({ failure }: SourceModule): void {
  if (!failure) return;
  if (failure.stack !== undefined) Reflect.set(failure.thrown as Error, "stack", failure.stack);
  throw failure.thrown;
}
