import { realpathSync } from "node:fs";
import type * as Examples from "../examples";
import { stepResultsOf, type FeatureRun } from "../report/model";

/** Whether a path or a glob takes in a file, or has lost all its files, which its step must then report. */
function concerns(pattern: string, uri: string): boolean {
  const refuse = (reason: string): never => {
    throw new Error(reason);
  };
  try {
    const pages = (require("../examples") as typeof Examples).findPages([pattern], { folder: ".", refuse });
    return pages.has(realpathSync.native(uri));
  } catch {
    return true;
  }
}

/** Whether a step of the feature has checked the examples in any of these files, so that saving one should run it again. */
export function checksAnyOf(feature: FeatureRun, uris: readonly string[]): boolean {
  const patterns = new Set(stepResultsOf(feature).flatMap(({ checkedPages }) => checkedPages));
  return [...patterns].some((pattern) => uris.some((uri) => concerns(pattern, uri)));
}
