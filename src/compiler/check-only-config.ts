import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import type * as GetTsconfig from "get-tsconfig";
import type * as Tinyglobby from "tinyglobby";
import { foldersUpFrom } from "../common/manifest";
import type { Tsconfig } from "../common/tsconfig";

/** For a project with no `tsconfig.json`. */
const DEFAULT_OPTIONS = { strict: true, module: "nodenext", target: "esnext", jsx: "preserve", skipLibCheck: true };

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

/** TypeScript 6 and 7 load only the `@types` packages that are named, so with no `tsconfig.json` we name them all. */
function installedTypes(typeRoots: readonly string[]): string[] {
  const names = typeRoots
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder).filter((name) => existsSync(path.join(folder, name, "index.d.ts"))));
  return [...new Set(names)];
}

/** The `.d.ts` files that a configuration includes. Nothing imports them, so they count only if they are listed. */
export function ambientFiles(tsconfig: Tsconfig | undefined): string[] {
  const file = tsconfig?.files.at(-1);
  if (file === undefined) return [];
  const { parseTsconfig, createFilesMatcher } = require("get-tsconfig") as typeof GetTsconfig;
  const { globSync } = require("tinyglobby") as typeof Tinyglobby;
  const [config, cwd] = [parseTsconfig(file), path.dirname(file)];
  const { files = [], include = config.files ? [] : ["**/*"] } = config;
  const included = include.length > 0 ? globSync(include, { cwd, absolute: true, ignore: ["**/node_modules/**"] }) : [];
  const isIncluded = createFilesMatcher({ path: file, config });
  const isAmbient = (each: string): boolean => /\.d\.[cm]?ts$/.test(each);
  const listed = files.filter(isAmbient).map((each) => path.resolve(cwd, each));
  return [...listed, ...included.filter((each) => isAmbient(each) && isIncluded(each))];
}

/** The options that hold paths, made absolute. If inherited, a `${configDir}` in them would mean our temporary folder. */
function pathOptions(tsconfig: Tsconfig): object {
  const { baseUrl, rootDirs, typeRoots, paths } = tsconfig.options;
  const aliases = Object.keys(paths ?? {}).map((pattern) => [pattern, tsconfig.pathsFor(pattern)] as const);
  return { baseUrl, rootDirs, ...(typeRoots && { typeRoots }), paths: paths && Object.fromEntries(aliases) };
}

/** What the compiler is to check, and with which settings. */
export interface CheckRequest {
  readonly packageFolder: string;
  readonly tsconfig: Tsconfig | undefined;
  readonly files: readonly string[];
  /** Declaration files to load beside them. */
  readonly ambient: readonly string[];
  readonly options?: object;
}

/** A `tsconfig.json`, for any folder, that only checks some files. */
export function checkOnlyConfig({ packageFolder, tsconfig, files, ambient, options }: CheckRequest): object {
  const typeRoots = foldersUpFrom(packageFolder).map((folder) => path.join(folder, "node_modules", "@types"));
  const own: Record<string, unknown> = { ...tsconfig?.options };
  const compilerOptions = {
    typeRoots,
    ...(tsconfig ? pathOptions(tsconfig) : { ...DEFAULT_OPTIONS, types: installedTypes(typeRoots) }),
    ...CHECK_ONLY,
    // An older compiler would reject these names, so they are set only where they are needed.
    ...(own.noCheck ? { noCheck: false } : {}),
    ...(own.isolatedDeclarations ? { isolatedDeclarations: false } : {}),
    ...(files.some((file) => /\.[cm]?jsx?$/.test(file)) ? { allowJs: true, checkJs: true } : {}),
    // Files with no import or export would otherwise share one global scope.
    ...(files.length > 1 ? { moduleDetection: "force" } : {}),
    ...options,
  };
  const bases = tsconfig?.files ?? [];
  return { extends: bases.length > 1 ? bases : bases[0], compilerOptions, files: [...files, ...ambient], include: [] };
}
