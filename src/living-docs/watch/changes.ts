import { statSync } from "node:fs";
import path, { posix } from "node:path";
import type * as Tinyglobby from "tinyglobby";
import { isWithin } from "../site/prose/project-files";
import type { ProjectSettings } from "./protocol";

/** Hidden files but `.nav`, what editors keep beside a file, and what tools write as they run. */
const NOISE =
  /^(?:\.(?!nav$).*|#.*#|.*~|4913|.*\.(?:sw.|tmp|log|tsbuildinfo)|.*\.tmp\.[\w.]+|.*___jb_\w+___|sed(?![a-z]+$)\w{6})$/;
const OUTPUT_FOLDERS = ["coverage", "reports", "tmp"];
const CODE =
  /\.(?:[cm]?[jt]sx?|vue|svelte|py|rb|sh|go|rs|java|c|cc|cpp|h)$|^(?:package|tsconfig.*)\.json$|^cucumber\.\w+$/;
/** A file's time comes from a coarser clock than `Date`. */
const CLOCK_MILLISECONDS = 20;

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

/** When a file was last written. If it is gone, its folder tells when. */
export function timeOfChange(file: string): number {
  try {
    return statSync(file).ctimeMs;
  } catch {
    return path.dirname(file) === file ? Date.now() : timeOfChange(path.dirname(file));
  }
}

export type Activity = "idle" | "building" | "running";

/**
 * Tells the author's edits from what a build or a scenario writes in the project, which must start no rerun. No system
 * says who wrote a file, so this goes by when it was written, and by where the author is known to work.
 */
export class EditFilter {
  private timeline: { readonly since: number; readonly activity: Activity }[] = [];
  private readonly authorsFolders = new Set(["src", "features"]);
  private readonly edited = new Set<string>();
  /** Files that were written during a build, and the top folders that hold only such. */
  private readonly built = new Set<string>();

  /** Says what the watcher does from now on. */
  enter(activity: Activity, now: number = Date.now()): void {
    // A file is noticed soon after it is written, so the last few entries are enough.
    this.timeline = [
      ...this.timeline.slice(-8),
      { since: now - (activity === "building" ? CLOCK_MILLISECONDS : 0), activity },
    ];
  }

  /** Whether the change that a file had at this time was the author's. */
  isEdit(uri: string, time: number): boolean {
    const activity = this.timeline.findLast(({ since }) => since <= time)?.activity ?? "idle";
    const [top = ""] = uri.split("/");
    const isInAuthorsFolder = this.authorsFolders.has(top);
    if (activity === "building") {
      if (this.edited.has(uri)) return true;
      // A build may write beside the sources. Such a file is taken for an edit once, and then known.
      const isEdit = isInAuthorsFolder && !this.built.has(uri);
      this.built.add(uri);
      if (!isInAuthorsFolder) this.built.add(top);
      return isEdit;
    }
    if (activity === "running" && !isInAuthorsFolder && !CODE.test(posix.basename(uri))) return false;
    // The author may have run the build by hand, which makes its output no place of work.
    if (!this.built.has(uri) && !this.built.has(top)) {
      this.edited.add(uri);
      this.authorsFolders.add(top);
    }
    return true;
  }
}
