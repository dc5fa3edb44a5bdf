import { portablePath } from "../../common/paths";
import type * as Examples from "../../examples";
import type { Page } from "../../examples/reading/page";
import { StepError } from "../checks/check";

/** The parsers take time to load, which a run without these steps must not pay for. */
export const loadExamples = (): typeof Examples => require("../../examples") as typeof Examples;

function refuse(reason: string): never {
  throw new StepError(`Cannot check the project's examples: ${reason}`);
}

/** The pages that a path or a glob names in the project's folder, which must be a real path. */
export function readProjectPages(folder: string, pattern: string): Page[] {
  const { findPages, readPage } = loadExamples();
  const found = findPages([pattern], { folder, refuse });
  if ([...found.values()].some((lines) => lines.length > 0)) refuse(`${pattern} names a line. Name a whole file`);
  return [...found.keys()].map((file) => {
    try {
      return readPage(file, portablePath(folder, file));
    } catch (error) {
      return refuse((error as Error).message);
    }
  });
}
