import path from "node:path";
import { findUp, foldersUpFrom } from "../../common/manifest";
import { isWithin } from "../../common/paths";
import { readTsconfig, type Tsconfig } from "../../common/tsconfig";
import type { Workspace } from "../../workspace";
import type { Project } from "../../workspace/project/project";
import { StepError } from "../checks/check";

/** For a project with no `tsconfig.json`. */
const DEFAULT_OPTIONS = { strict: true, module: "nodenext", target: "esnext", skipLibCheck: true };

/** The project's options about its own output would only get in the way. `null` unsets an inherited one. */
const CHECK_ONLY = {
  noEmit: true,
  composite: false,
  incremental: false,
  declaration: false,
  declarationMap: false,
  emitDeclarationOnly: false,
  declarationDir: null,
  outDir: null,
  outFile: null,
  rootDir: null,
  tsBuildInfoFile: null,
};

/** The settings for a file of the workspace: those of the scenario's own `tsconfig.json`, or else the project's. */
export function tsconfigOf({ root, project }: Workspace, file: string): Tsconfig | undefined {
  try {
    const own = findUp("tsconfig.json", path.dirname(file));
    if (own && isWithin(root, own)) return readTsconfig(own)(file);
    const projects = findUp("tsconfig.json", project.folder);
    return projects ? readTsconfig(projects)(path.join(project.folder, path.relative(root, file))) : undefined;
  } catch (error) {
    throw new StepError((error as Error).message);
  }
}

/** The options that hold paths, made absolute. If inherited, a `${configDir}` in them would mean our temporary folder. */
function pathOptions(tsconfig: Tsconfig): object {
  const { baseUrl, rootDirs, typeRoots, paths } = tsconfig.options;
  const aliases = Object.keys(paths ?? {}).map((pattern) => [pattern, tsconfig.pathsFor(pattern)] as const);
  return { baseUrl, rootDirs, ...(typeRoots && { typeRoots }), paths: paths && Object.fromEntries(aliases) };
}

/** A `tsconfig.json`, for any folder, that only checks `files` with the given settings. */
export function checkOnlyConfig(project: Project, tsconfig: Tsconfig | undefined, files: readonly string[]): object {
  const own: Record<string, unknown> = { ...tsconfig?.options };
  const compilerOptions = {
    typeRoots: foldersUpFrom(project.packageFolder).map((folder) => path.join(folder, "node_modules", "@types")),
    ...(tsconfig ? pathOptions(tsconfig) : DEFAULT_OPTIONS),
    ...CHECK_ONLY,
    // An older compiler would reject these names, so they are set only where they are needed.
    ...(own.noCheck ? { noCheck: false } : {}),
    ...(own.isolatedDeclarations ? { isolatedDeclarations: false } : {}),
    ...(files.some((file) => /\.[cm]?jsx?$/.test(file)) ? { allowJs: true, checkJs: true } : {}),
    // Files with no import or export would otherwise share one global scope.
    ...(files.length > 1 ? { moduleDetection: "force" } : {}),
  };
  const bases = tsconfig?.files ?? [];
  return { extends: bases.length > 1 ? bases : bases[0], compilerOptions, files, include: [] };
}
