import { isDeepStrictEqual } from "node:util";
import type { CompilerError, FileChange } from "../../common/formats/facts";
import type { StepResult } from "../../report/model";

/** For each file of the workspace that holds a step's doc string, by its path, that step. */
export type Writers = ReadonlyMap<string, StepResult>;

/** The files that hold a doc string after the changes that `counts` accepts, of those that some steps made. */
export function writersAfter(
  steps: readonly StepResult[],
  counts: (change: FileChange) => boolean = () => true,
): Writers {
  const writers = new Map<string, StepResult>();
  for (const step of steps) {
    for (const { path, holdsDocString } of step.fileChanges.filter(counts)) {
      for (const file of writers.keys()) if (file === path || file.startsWith(`${path}/`)) writers.delete(file);
      if (holdsDocString) writers.set(path, step);
    }
  }
  return writers;
}

/** For each step that writes a file from its doc string, the type errors that later steps found in those lines. */
export function typeErrorsByWriter(steps: readonly StepResult[]): Map<StepResult, CompilerError[]> {
  const placed = new Map<StepResult, CompilerError[]>();
  for (const [index, { typeErrors }] of steps.entries()) {
    if (typeErrors.length === 0) continue;
    const writers = writersAfter(steps.slice(0, index + 1));
    for (const error of typeErrors) {
      const writer = writers.get(error.file);
      if (!writer?.docString || error.line > writer.docString.content.split("\n").length) continue;
      const errors = placed.get(writer) ?? [];
      // Two checks of one file report the same errors.
      if (!errors.some((each) => isDeepStrictEqual(each, error))) placed.set(writer, [...errors, error]);
    }
  }
  return placed;
}
