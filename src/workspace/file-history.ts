import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { destinationOf } from "./paths";
import type { SpawnedCommand } from "./spawned-command";

const SKIPPED_FOLDERS = ["node_modules", ".git"];

/** A file's identity and content, as one text. Its times are only ever compared for equality. */
function versionOf(file: string): string | undefined {
  try {
    const stats = statSync(file, { bigint: true });
    if (!stats.isFile()) return undefined;
    return [stats.ino, stats.mtimeNs, createHash("sha1").update(readFileSync(file)).digest("hex")].join();
  } catch {
    return undefined;
  }
}

function filesNamed(names: ReadonlySet<string>, folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return SKIPPED_FOLDERS.includes(entry.name) ? [] : filesNamed(names, file);
      return names.has(entry.name) ? [file] : [];
    });
  } catch {
    // A running command has removed the folder, or locked it.
    return [];
  }
}

/** Who wrote a file. */
export interface Authorship {
  /** The commands that ran while it last changed. None, if a step wrote it between commands. */
  readonly writers: readonly SpawnedCommand[];
  /** The commands that started after that, and left it as it was. */
  readonly later: readonly SpawnedCommand[];
}

/** Looks at some files before and after each command, to learn which command wrote them. */
export class FileHistory {
  private readonly watched: (() => string)[] = [];
  /** The version of each watched file, by its real path. */
  private readonly snapshots: ReadonlyMap<string, string | undefined>[] = [];
  /** The index of the snapshot before each command, and of the one after it. */
  private readonly runs: { readonly command: SpawnedCommand; readonly before: number; after: number }[] = [];

  constructor(private readonly root: string) {}

  /** Watches the files of this base name in every folder, since the current directory may change. So may the name. */
  watch(name: () => string): void {
    this.watched.push(name);
  }

  /** Call this just before a command starts, and its result once the command has started. */
  recordStart(): (command: SpawnedCommand) => void {
    const before = this.takeSnapshot();
    return (command) => {
      const run = { command, before, after: Infinity };
      this.runs.push(run);
      void command.ended.then(() => (run.after = this.takeSnapshot()));
    };
  }

  /** A file that was not watched is taken for the last command's. */
  authorshipOf(file: string): Authorship {
    const real = destinationOf(file);
    const parts = path.relative(this.root, real).split(path.sep);
    if (!this.names.has(path.basename(real)) || parts.some((part) => SKIPPED_FOLDERS.includes(part))) {
      return { writers: this.runs.slice(-1).map(({ command }) => command), later: [] };
    }
    const version = versionOf(real);
    const lastOther = this.snapshots.findLastIndex((snapshot) => snapshot.get(real) !== version);
    return {
      writers: this.runs.flatMap(({ command, before, after }) =>
        before <= lastOther && lastOther < after ? command : [],
      ),
      later: this.runs.flatMap(({ command, before }) => (before > lastOther ? command : [])),
    };
  }

  private get names(): Set<string> {
    return new Set(this.watched.map((name) => path.basename(name())));
  }

  private takeSnapshot(): number {
    const files = this.watched.length === 0 ? [] : filesNamed(this.names, this.root);
    return this.snapshots.push(new Map(files.map((file) => [file, versionOf(file)]))) - 1;
  }
}
