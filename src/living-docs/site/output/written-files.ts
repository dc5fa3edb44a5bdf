import { posix } from "node:path";
import type { CompilerError } from "../../../common/formats/type-errors";
import type { GherkinStep, StepResult } from "../model";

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

/** The step that shows each type error: the one whose doc string has the line, or else the one that ran the compiler. */
export function placeTypeErrors(steps: readonly StepResult[]): Map<StepResult, CompilerError[]> {
  const placed = new Map<StepResult, CompilerError[]>();
  for (const [step, writers] of withWriters(steps)) {
    for (const error of step.typeErrors) {
      const writer = writers.get(error.file);
      const owner = writer?.docString && error.line <= writer.docString.content.split("\n").length ? writer : step;
      const errors = placed.get(owner) ?? [];
      // Two checks of one file report the same errors.
      const isRepeat = errors.some(({ line, message }) => line === error.line && message === error.message);
      if (!isRepeat) placed.set(owner, [...errors, error]);
    }
  }
  return placed;
}
