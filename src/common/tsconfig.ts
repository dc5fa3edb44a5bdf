import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import type * as GetTsconfig from "get-tsconfig";

export type CompilerOptions = GetTsconfig.TsConfigJson.CompilerOptions;

/** The TypeScript settings that apply to a source file. */
export interface Tsconfig {
  /** The configuration files that they come from. A later one overrides an earlier one. */
  readonly files: readonly string[];
  /** The options, with `extends` applied. `baseUrl`, `rootDirs` and `typeRoots` are absolute. */
  readonly options: CompilerOptions;
  /** The absolute paths that `paths` and `baseUrl` give for a specifier. */
  pathsFor(specifier: string): string[];
}

/** Chooses the settings for a source file. */
export type TsconfigChooser = (source: string) => Tsconfig;

interface ParsedTsconfig {
  readonly own: Tsconfig;
  /** The files of the projects that it refers to, if it has no sources of its own. */
  readonly references: readonly string[];
  includes(source: string): boolean;
}

/** Whether a configuration is a list of other projects, with no sources of its own. */
export function onlyListsReferences(config: GetTsconfig.TsConfigJson): boolean {
  const { references, files, include, compilerOptions = {} } = config;
  if (!references?.length || files?.length || include?.length) return false;
  return files !== undefined || include !== undefined || Object.keys(compilerOptions).length === 0;
}

function withAbsolutePaths(options: CompilerOptions, folder: string): CompilerOptions {
  const { baseUrl, rootDirs, typeRoots } = options;
  const absolute = (name: string): string => path.resolve(folder, name);
  return {
    ...options,
    ...(baseUrl && { baseUrl: absolute(baseUrl) }),
    ...(rootDirs && { rootDirs: rootDirs.map(absolute) }),
    ...(typeRoots && { typeRoots: typeRoots.map(absolute) }),
  };
}

function parse(file: string): ParsedTsconfig {
  const { parseTsconfig, createFilesMatcher, createPathsMatcher } = require("get-tsconfig") as typeof GetTsconfig;
  try {
    // get-tsconfig would read UTF-16 as a file with no options.
    if (readFileSync(file).includes(0)) throw new Error("save it as UTF-8.");
    const [config, folder] = [parseTsconfig(file), path.dirname(file)];
    let matcher: GetTsconfig.FileMatcher | undefined;
    return {
      own: {
        files: [file],
        options: withAbsolutePaths(config.compilerOptions ?? {}, folder),
        pathsFor: createPathsMatcher({ path: file, config }) ?? (() => []),
      },
      references: (onlyListsReferences(config) ? (config.references ?? []) : [])
        .map((reference) => path.resolve(folder, reference.path, /\.json$/.test(reference.path) ? "" : "tsconfig.json"))
        .filter((reference) => existsSync(reference)),
      includes: (source) => (matcher ??= createFilesMatcher({ path: file, config }))(source) !== undefined,
    };
  } catch (error) {
    throw new Error(`Cannot use ${file}: ${(error as Error).message}`, { cause: error });
  }
}

/** The projects that a list refers to, with each nested list replaced by its own. `seen` ends a cycle. */
function referencedBy({ references }: ParsedTsconfig, seen: Set<string>): ParsedTsconfig[] {
  return references.flatMap((file) => {
    if (seen.has(file)) return [];
    const project = parse(file);
    seen.add(file);
    return project.references.length > 0 ? referencedBy(project, seen) : [project];
  });
}

/** The options of `project`, with those of `list` where it sets none, and the aliases of both. */
function merged(list: Tsconfig, project: Tsconfig): Tsconfig {
  if (Object.keys(list.options).length === 0) return project;
  const paths = { ...list.options.paths, ...project.options.paths };
  return {
    files: [...list.files, ...project.files],
    options: { ...list.options, ...project.options, ...(list.options.paths && { paths }) },
    pathsFor: (specifier) => [...list.pathsFor(specifier), ...project.pathsFor(specifier)],
  };
}

/**
 * Reads a `tsconfig.json`. If it only lists references, a source file gets the project that includes it. A file that
 * none includes gets the first project, on top of the list's own options.
 */
export function readTsconfig(file: string): TsconfigChooser {
  const config = parse(file);
  const projects = referencedBy(config, new Set([file]));
  const fallback = projects[0] ? merged(config.own, projects[0].own) : config.own;
  return (source) => projects.find((project) => project.includes(source))?.own ?? fallback;
}
