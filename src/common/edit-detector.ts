import { readFileSync, statSync } from "node:fs";
import path, { posix } from "node:path";

const CODE =
  /\.(?:[cm]?[jt]sx?|vue|svelte|py|rb|sh|go|rs|java|c|cc|cpp|h)$|^(?:package|tsconfig.*)\.json$|^cucumber\.\w+$|^\.dillspec$/;
/** A file's time comes from a coarser clock than `Date`. */
const CLOCK_MILLISECONDS = 20;

/** What a watcher is doing. */
export type Activity = "idle" | "building" | "running";

/** A file, as it is after a change. */
export interface Change {
  /** Its path from the watched folder, with `/`. */
  readonly uri: string;
  readonly time: number;
  /** Undefined if the file is gone. */
  readonly read: () => string | undefined;
}

/** When a file was last written. If it is gone, its folder tells when. */
function timeOfChange(file: string): number {
  try {
    return statSync(file).ctimeMs;
  } catch {
    return path.dirname(file) === file ? Date.now() : timeOfChange(path.dirname(file));
  }
}

/** The change that the file at this path from the working directory has just had. */
export function changeOf(uri: string): Change {
  function read(): string | undefined {
    try {
      return readFileSync(uri, "latin1");
    } catch {
      return undefined;
    }
  }
  return { uri, time: timeOfChange(path.resolve(uri)), read };
}

/**
 * Tells the author's edits from what a build or a run writes, which would otherwise start the next run for ever. No
 * system says who wrote a file, so this goes by when it was written, and by where the author is known to work.
 */
export class EditDetector {
  private timeline: { readonly since: number; readonly activity: Activity }[] = [];
  private readonly sourceFolders = new Set(["src", "features"]);
  /** The files that the author has saved while nothing ran. */
  private readonly edited = new Set<string>();
  /** The files that were written during a build or a run, and the top folders that hold only a build's output. */
  private readonly generated = new Set<string>();
  private readonly code = new Map<string, string | undefined>();

  /** Says what the watcher does from now on. */
  enter(activity: Activity, now: number = Date.now()): void {
    // A file is noticed soon after it is written, so the last few entries are enough.
    const since = now + (activity === "building" ? -CLOCK_MILLISECONDS : activity === "idle" ? 1 : 0);
    this.timeline = [...this.timeline.slice(-8), { since, activity }];
  }

  /** Whether a change was the author's. */
  isEdit({ uri, time, read }: Change): boolean {
    const activity = this.timeline.findLast(({ since }) => since <= time)?.activity ?? "idle";
    const [top = ""] = uri.split("/");
    if (activity !== "building" && CODE.test(posix.basename(uri))) {
      const [before, after] = [this.code.get(uri), read()];
      this.code.set(uri, after);
      // A run may generate the same code each time, or remove its own.
      if (activity === "running" && after === before) return false;
    } else if (activity !== "idle") {
      if (this.edited.has(uri)) return true;
      // A tool may write beside the sources. Such a file is taken for an edit once, and then known.
      const isEdit = this.sourceFolders.has(top) && !this.generated.has(uri);
      this.generated.add(uri);
      if (activity === "building" && !this.sourceFolders.has(top)) this.generated.add(top);
      return isEdit;
    }
    // The author may have run the build by hand, which makes its output no source.
    if (!this.generated.has(uri) && !this.generated.has(top)) {
      this.edited.add(uri);
      this.sourceFolders.add(top);
    }
    return true;
  }
}
