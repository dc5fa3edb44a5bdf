import { existsSync, lstatSync, readlinkSync, realpathSync } from "node:fs";
import path from "node:path";
import { isWithin } from "../common/paths";
import { WorkspaceError } from "./workspace-error";

const FIXTURE_FOLDERS = ["features/fixtures", "spec/fixtures", "test/fixtures", "fixtures"];
const MOST_LINKS = 40;

/** Whether anything, even a link to nothing, has this path. */
export function isPresent(file: string): boolean {
  try {
    return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

/** `undefined` if a running command has made or removed the entry since the last look, so that it is gone or no link. */
function unlessChanged(read: () => string): string | undefined {
  try {
    return read();
  } catch (error) {
    if (["ENOENT", "EINVAL"].includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

/** Where writing to `file` would land: its real path, even if it or a link's target does not exist yet. */
export function destinationOf(file: string, links: number = 0): string {
  const real = existsSync(file) ? unlessChanged(() => realpathSync.native(file)) : undefined;
  if (real !== undefined) return real;
  const folder = destinationOf(path.dirname(file), links);
  const entry = path.join(folder, path.basename(file));
  const target = isPresent(entry) ? unlessChanged(() => readlinkSync(entry)) : undefined;
  if (target === undefined) return entry;
  if (links === MOST_LINKS) throw new WorkspaceError(`The links at ${entry} lead in a circle.`);
  // Not `path.resolve`: it would cancel a `..` against the name before it, which may be a link.
  return destinationOf(path.isAbsolute(target) ? target : `${folder}${path.sep}${target}`, links + 1);
}

/** The path of a fixture of the project. */
export function fixturePath(project: string, name: string): string {
  const folder = FIXTURE_FOLDERS.map((each) => path.join(project, each)).find((each) => existsSync(each));
  if (!folder) throw new WorkspaceError(`${project} has no folder of fixtures: ${FIXTURE_FOLDERS.join(", ")}.`);
  const file = path.resolve(folder, `./${name}`);
  if (!isWithin(folder, file)) throw new WorkspaceError(`The path "%/${name}" leads out of ${folder}.`);
  return file;
}
