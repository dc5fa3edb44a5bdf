import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { CompilerError } from "../../common/formats/type-errors";
import type { GherkinStep, StepResult } from "../../report/model";

const FILE_NAME = /\b(?:file|executable|write to|overwrite|append to|lines to)(?: named)? "([^"]+)"/;
const CHANGE_OF_FOLDER = /^I cd to "([^"]+)"$/;
/** A step that names a file with one of these words leaves the file's lines where they are. */
const KEEPS_LINES = /^[^"]*\bappend\b|"[^"]*\bshould\b/;

/** The file that a step's doc string belongs to, if it names one. */
export const fileNameOf = ({ text }: GherkinStep): string | undefined => FILE_NAME.exec(text)?.[1];

/** A path that a step gives, from the workspace. */
const pathFrom = (folder: string, name: string): string =>
  /^~(?:\/|$)/.test(name) ? posix.join(".", name.slice(1)) : posix.join(folder, name);

/** Each step, with the steps that had last written each file by then, by the file's path from the workspace. */
export function* withWriters(steps: readonly StepResult[]): Generator<[StepResult, ReadonlyMap<string, StepResult>]> {
  const writers = new Map<string, StepResult>();
  let folder = ".";
  for (const step of steps) {
    const [name, entered] = [fileNameOf(step), CHANGE_OF_FOLDER.exec(step.text)?.[1]];
    if (entered !== undefined) folder = pathFrom(folder, entered);
    if (name !== undefined && !KEEPS_LINES.test(step.text)) writers.set(pathFrom(folder, name), step);
    yield [step, writers];
  }
}

/** For each step that writes a file from its doc string, the type errors that later steps found in those lines. */
export function typeErrorsByWriter(steps: readonly StepResult[]): Map<StepResult, CompilerError[]> {
  const placed = new Map<StepResult, CompilerError[]>();
  for (const [step, writers] of withWriters(steps)) {
    for (const error of step.typeErrors) {
      const writer = writers.get(error.file);
      if (!writer?.docString || error.line > writer.docString.content.split("\n").length) continue;
      const errors = placed.get(writer) ?? [];
      // Two checks of one file report the same errors.
      if (!errors.some((each) => isDeepStrictEqual(each, error))) placed.set(writer, [...errors, error]);
    }
  }
  return placed;
}
