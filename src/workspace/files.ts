import * as fs from "node:fs";
import path from "node:path";
import { isWithin, portablePath } from "../common/paths";
import { destinationOf, fixturePath, isPresent } from "./paths";
import { removeTree } from "./remove-tree";
import { withCause, WorkspaceError } from "./workspace-error";

/** @internal A file or a directory that was written, replaced or removed. */
export interface ChangedFile {
  /** As the caller gave it. */
  readonly name: string;
  /** Relative to the workspace, with `/`. */
  readonly path: string;
  /** Set if the file was written with this. */
  readonly content?: string | Uint8Array | undefined;
}

/**
 * A workspace's files. A name is relative to the current directory, `~` is the workspace, and `%/` is the project's
 * fixtures, which can only be read. A name that leads out of the workspace is refused.
 */
export class Files {
  /** @internal Hears of each change after which a file's earlier lines are gone. */
  onChange: ((change: ChangedFile) => void) | undefined;
  private current: string;

  /** @internal */
  constructor(
    private readonly root: string,
    private readonly project: string,
  ) {
    this.current = root;
  }

  /** The absolute path of the current directory, where commands start. */
  get directory(): string {
    return this.current;
  }

  /** The absolute path of `name`, for use with `node:fs`. */
  resolve(name: string): string {
    return name.startsWith("%/") ? fixturePath(this.project, name.slice(2)) : this.inside(name);
  }

  /** Changes the current directory. */
  cd(name: string): void {
    const folder = this.inside(name);
    if (!this.stat(name)?.isDirectory()) throw new WorkspaceError(`There is no directory "${name}" to enter.`);
    this.current = folder;
  }

  /** What `name` is, or `undefined` if it does not exist. */
  stat(name: string): fs.Stats | undefined {
    try {
      return fs.statSync(this.resolve(name), { throwIfNoEntry: false });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return undefined;
      throw error;
    }
  }

  /** The bytes of a file. */
  read(name: string): Buffer {
    const stats = this.stat(name);
    if (!stats) throw new WorkspaceError(`The file "${name}" does not exist.`);
    if (!stats.isFile()) throw new WorkspaceError(`"${name}" is not a regular file.`);
    return withCause(`read "${name}"`, () => fs.readFileSync(this.resolve(name)));
  }

  /** Writes a file as given, and makes the folders that it needs. */
  write(name: string, content: string | Uint8Array): void {
    withCause(`write "${name}"`, () => fs.writeFileSync(withFolder(this.inside(name)), content));
    this.changed(name, this.absolute(name), content);
  }

  /** Adds to a file, which need not exist. */
  append(name: string, content: string | Uint8Array): void {
    withCause(`append to "${name}"`, () => fs.appendFileSync(withFolder(this.inside(name)), content));
  }

  /** Makes a directory and those above it. */
  makeDirectory(name: string): void {
    withCause(`make "${name}"`, () => fs.mkdirSync(this.inside(name), { recursive: true }));
  }

  /** Every file and link below a directory, sorted, with `/` between names. An empty directory ends in `/`. */
  list(name: string = "."): string[] {
    if (!this.stat(name)?.isDirectory()) throw new WorkspaceError(`There is no directory "${name}".`);
    return filesBelow(this.resolve(name)).sort();
  }

  /** The permissions of a file or a directory, such as `0o755`. Windows has none. */
  mode(name: string): number {
    requireModes();
    const stats = this.stat(name);
    if (!stats) throw new WorkspaceError(`"${name}" does not exist.`);
    return stats.mode & 0o7777;
  }

  /** Sets permissions. Windows has none. */
  chmod(name: string, mode: number): void {
    requireModes();
    fs.chmodSync(this.inside(name), mode);
  }

  /** Lets a file be run. On Windows its `#!` line or its extension does that. */
  makeExecutable(name: string): void {
    fs.chmodSync(this.inside(name), 0o755);
  }

  /** Copies a file or a directory; into `target` if that is a directory, as `cp -R` does. */
  copy(name: string, target: string): void {
    const source = this.resolve(name);
    if (!this.stat(name)) throw new WorkspaceError(`Cannot copy "${name}": ${source} does not exist.`);
    const replaced: string[] = [];
    withCause(`copy "${name}" to "${target}"`, () =>
      fs.cpSync(fs.realpathSync(source), withFolder(this.landing(source, target)), {
        recursive: true,
        verbatimSymlinks: true,
        filter: (_, destination) => {
          // A directory is merged with one that is there, so only the files that a copy replaces are changed.
          if (fs.lstatSync(this.inside(destination), { throwIfNoEntry: false })?.isFile()) replaced.push(destination);
          return true;
        },
      }),
    );
    for (const file of replaced) this.changed(target, file);
  }

  /** Moves a file or a directory; into `target` if that is a directory, as `mv` does. */
  move(name: string, target: string): void {
    const source = this.entry(name);
    if (!isPresent(source)) throw new WorkspaceError(`Cannot move "${name}": it does not exist.`);
    const destination = this.landing(source, target);
    fs.renameSync(source, withFolder(destination));
    this.changed(name, source);
    this.changed(target, destination);
  }

  /** Removes a file, a link or a directory. With `force`, it need not exist. */
  remove(name: string, { force = false }: { force?: boolean } = {}): void {
    const file = this.entry(name);
    if (isPresent(file)) removeTree(file);
    else if (!force) throw new WorkspaceError(`Cannot remove "${name}": it does not exist.`);
    this.changed(name, file);
  }

  private changed(name: string, file: string, content?: ChangedFile["content"]): void {
    this.onChange?.({ name, path: portablePath(this.root, file), content });
  }

  private landing(source: string, target: string): string {
    const into = target.endsWith("/") || this.stat(target)?.isDirectory();
    return this.inside(into ? path.join(this.inside(target), path.basename(source)) : target);
  }

  /** The directory entry itself: if it is a link, where that leads does not matter. */
  private entry(name: string): string {
    const file = this.absolute(name);
    if (file === this.root) throw new WorkspaceError(`"${name}" is the workspace itself, which has to stay.`);
    this.confine(name, path.dirname(file));
    return file;
  }

  private inside(name: string): string {
    return this.confine(name, this.absolute(name));
  }

  private absolute(name: string): string {
    if (name === "") throw new WorkspaceError("The path is empty.");
    if (name.startsWith("%/")) throw new WorkspaceError(`"${name}" is a fixture, which can only be read or copied.`);
    return /^~(\/|$)/.test(name) ? path.resolve(this.root, `.${name.slice(1)}`) : path.resolve(this.current, name);
  }

  private confine(name: string, file: string): string {
    const destination = destinationOf(file);
    if (isWithin(this.root, destination)) return file;
    throw new WorkspaceError(`The path "${name}" leads out of the workspace, to ${destination}.`);
  }
}

function requireModes(): void {
  if (process.platform === "win32") throw new WorkspaceError("Windows has no file modes to set or to check.");
}

function filesBelow(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return [entry.name];
    const inner = filesBelow(path.join(folder, entry.name));
    return (inner.length > 0 ? inner : [""]).map((name) => `${entry.name}/${name}`);
  });
}

function withFolder(file: string): string {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  return file;
}
