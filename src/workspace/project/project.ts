import { existsSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { entriesOf, findUp, foldersUpFrom, readManifest } from "../../common/manifest";
import { WorkspaceError } from "../workspace-error";

/** The folder of this package. */
export const OWN_FOLDER: string = path.dirname(require.resolve("dillspec/package.json"));

const DEPENDENCY_FIELDS = ["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"];
/** One folder's name, or a scope's and one folder's: nothing that would lead out of `node_modules`. */
const PACKAGE_NAME = /^(?:@[^/\\]+\/)?[^./\\][^/\\]*$/;

/** The user's project, which the scenarios document. */
export interface Project {
  /** Where the run was started. `bin`, `exe` and the fixtures are looked for here. */
  readonly folder: string;
  /** The folder of the nearest `package.json` at or above `folder`, or else `folder`. */
  readonly packageFolder: string;
  /** That file's fields. Empty if there is none. */
  readonly manifest: Readonly<Record<string, unknown>>;
  /** The files that its `bin` field names, by the command's name. */
  readonly bins: ReadonlyMap<string, string>;
  /** Its own folders of programs: `bin` and `exe`. */
  readonly programFolders: readonly string[];
  /** The folders of its packages' programs, nearest first, as a monorepo has several. */
  readonly packageProgramFolders: readonly string[];
}

function manifestIn(folder: string): Record<string, unknown> {
  const file = path.join(folder, "package.json");
  try {
    return existsSync(file) ? readManifest(file) : {};
  } catch (error) {
    throw new WorkspaceError((error as Error).message);
  }
}

function binsIn({ name, bin }: Record<string, unknown>, packageFolder: string): Map<string, string> {
  const entries = typeof bin === "string" && typeof name === "string" ? [[name, bin] as const] : entriesOf(bin);
  // As in npm, a command's name loses its scope.
  return new Map(entries.map(([command, file]) => [path.basename(command), path.resolve(packageFolder, file)]));
}

function loadProject(folder: string): Project {
  const packageFolder = path.dirname(findUp("package.json", folder) ?? path.join(folder, "package.json"));
  const manifest = manifestIn(packageFolder);
  const installed = foldersUpFrom(folder).map((each) => path.join(each, "node_modules", ".bin"));
  return {
    folder,
    packageFolder,
    manifest,
    bins: binsIn(manifest, packageFolder),
    programFolders: [path.join(folder, "bin"), path.join(folder, "exe")],
    packageProgramFolders: installed.filter((each, index) => index === 0 || existsSync(each)),
  };
}

const known = new Map<string, { project: Project; changedAt: number | undefined }>();

const changeTimeOf = ({ packageFolder }: Project): number | undefined =>
  statSync(path.join(packageFolder, "package.json"), { throwIfNoEntry: false })?.ctimeMs;

/** The project that a run in `folder` is about. It is the same object until its `package.json` changes. */
export function readProject(folder: string): Project {
  const earlier = known.get(folder);
  if (earlier && earlier.changedAt === changeTimeOf(earlier.project)) return earlier.project;
  const project = loadProject(folder);
  known.set(folder, { project, changedAt: changeTimeOf(project) });
  return project;
}

/** Memoizes a function by project, so that it does not run in each scenario. */
export function oncePerProject<T extends object>(compute: (project: Project) => T): (project: Project) => T {
  const answers = new WeakMap<Project, T>();
  return (project) => {
    const answer = answers.get(project) ?? compute(project);
    answers.set(project, answer);
    return answer;
  };
}

/** The real folder of a package that the project can import. */
export function findPackage({ packageFolder }: Project, name: string): string | undefined {
  const folder = findUp(`node_modules/${name}`, packageFolder);
  return folder && realpathSync.native(folder);
}

/** The folders, by name, of the project's own package and of the installed packages that it or its monorepo declares. */
export const packagesOf: (project: Project) => ReadonlyMap<string, string> = oncePerProject((project) => {
  const declared = foldersUpFrom(project.packageFolder)
    .map(manifestIn)
    .flatMap((manifest) => DEPENDENCY_FIELDS.flatMap((field) => entriesOf(manifest[field])));
  const packages = new Map<string, string>();
  for (const [name] of declared) {
    const folder = PACKAGE_NAME.test(name) && findPackage(project, name);
    if (folder) packages.set(name, folder);
  }
  const { name } = project.manifest;
  if (typeof name === "string" && PACKAGE_NAME.test(name)) packages.set(name, project.packageFolder);
  return packages;
});
