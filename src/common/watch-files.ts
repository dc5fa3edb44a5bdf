import path from "node:path";
import type * as Chokidar from "chokidar";

/** An editor's save is several events, and "save all" is several files. */
const QUIET_MILLISECONDS = 30;

const NEVER_WATCHED = new Set(["node_modules", ".git"]);

export interface WatchSettings {
  /** Files and folders. */
  readonly paths: readonly string[];
  /** Whether to leave out a file, or a folder with all that it holds. The path is absolute. */
  ignores(path: string): boolean;
  /** Takes the absolute paths of the files that one save added, changed or removed. */
  onChange(paths: string[]): void;
}

export interface Watcher {
  close(): Promise<void>;
}

/** Watches files, outside `node_modules` and `.git`. It resolves once changes are noticed. */
export async function watchFiles(settings: WatchSettings): Promise<Watcher> {
  const { watch } = require("chokidar") as typeof Chokidar;
  const roots = settings.paths.map((each) => path.resolve(each));
  const watcher = watch(roots, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored(name) {
      // chokidar writes paths with `/` on every system.
      const file = path.resolve(name);
      return !roots.includes(file) && (NEVER_WATCHED.has(path.basename(file)) || settings.ignores(file));
    },
  });

  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  function flush(): void {
    const paths = [...changed];
    changed.clear();
    settings.onChange(paths);
  }
  watcher.on("all", (event, name) => {
    if (event === "addDir" || event === "unlinkDir") return;
    changed.add(path.resolve(name));
    clearTimeout(timer);
    timer = setTimeout(flush, QUIET_MILLISECONDS);
  });
  // As when the system's limit on watches is reached. The files that are watched already still work.
  const warned = new Set<string | undefined>();
  watcher.on("error", (error) => {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!warned.has(code)) process.stderr.write(`dillspec: some changes will go unnoticed: ${message}\n`);
    warned.add(code);
  });

  await new Promise<void>((resolve) => watcher.once("ready", resolve));
  return {
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}
