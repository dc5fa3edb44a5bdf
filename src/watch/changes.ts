import path from "node:path";
import type * as Tinyglobby from "tinyglobby";
import { isWithin } from "../common/paths";
import type { ProjectSettings } from "./protocol";

/** Hidden files but `.nav`, what editors keep beside a file, and what tools write as they run. */
const NOISE =
  /^(?:\.(?!nav$).*|#.*#|.*~|4913|.*\.(?:sw.|tmp|log|tsbuildinfo)|.*\.tmp\.[\w.]+|.*___jb_\w+___|sed(?![a-z]+$)\w{6})$/;
const OUTPUT_FOLDERS = ["coverage", "reports", "tmp"];

/** Whether a file or folder is never worth a rerun. `ignored` are paths from the project's folder. */
export function isIgnored(project: string, file: string, ignored: readonly string[]): boolean {
  const outputs = [...OUTPUT_FOLDERS, ...ignored];
  return NOISE.test(path.basename(file)) || outputs.some((each) => isWithin(path.resolve(project, each), file));
}

/** The reports of a plain `cucumber-js`, which may run beside the watcher. A site is a whole folder of them. */
export function reportsOf({ reports }: ProjectSettings): string[] {
  return reports.map((file) =>
    /[\\/]index\.html$/.test(file) && path.dirname(file) !== "." ? path.dirname(file) : file,
  );
}

/** Whether Cucumber's paths, which are files, folders and globs, take in this feature file. */
export function isSelected(uri: string, { paths }: ProjectSettings): boolean {
  const { globSync } = require("tinyglobby") as typeof Tinyglobby;
  const patterns = paths.map((each) => each.replace(/(?::\d+)+$/, "").replaceAll("\\", "/"));
  return globSync(patterns.length > 0 ? patterns : ["features"], { ignore: ["**/node_modules/**"] }).includes(uri);
}
