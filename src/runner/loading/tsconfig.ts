import { readFileSync } from "node:fs";
import path from "node:path";
import type * as GetTsconfig from "get-tsconfig";
import { isFile, nearest } from "./project";
import { readSource } from "./read-source";

export type CompilerOptions = GetTsconfig.TsConfigJson.CompilerOptions;

/** What loading needs of a `tsconfig.json`. */
export interface Tsconfig {
  readonly options: CompilerOptions;
  /** The paths that `paths` and `baseUrl` give for a specifier. */
  pathsFor(specifier: string): string[];
  /** If it only lists projects, the one of them that holds a file. */
  projectOf?(file: string): Tsconfig | undefined;
}

const STRING_OR_COMMENT = /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g;
const STRING_OR_LAST_COMMA = /("(?:\\.|[^"\\])*")|,(?=\s*[\]}])/g;

const listsOnlyProjects = ({ files, include }: GetTsconfig.TsConfigJson): boolean =>
  files?.length === 0 && !include?.length;

/**
 * The options of a file that lists no projects and extends only relative paths; `undefined` for any other.
 * Loading get-tsconfig takes longer than compiling a spec does, and most projects are this plain.
 */
function readPlainOptions(file: string, extenders: readonly string[] = []): CompilerOptions | undefined {
  try {
    const text = readSource(file).replace(STRING_OR_COMMENT, "$1").replace(STRING_OR_LAST_COMMA, "$1");
    const config = JSON.parse(text) as GetTsconfig.TsConfigJson;
    if (listsOnlyProjects(config) || extenders.includes(file)) return undefined;
    const bases = [config.extends ?? []]
      .flat()
      .map((base) => base.startsWith(".") && readPlainOptions(path.resolve(file, "..", base), [...extenders, file]));
    return bases.every(Boolean) ? (Object.assign({}, ...bases, config.compilerOptions) as CompilerOptions) : undefined;
  } catch {
    return undefined; // get-tsconfig knows more, or says what is wrong.
  }
}

function readInFull(file: string, isListed = false): Tsconfig & { includes(file: string): boolean } {
  const { parseTsconfig, createFilesMatcher, createPathsMatcher } = require("get-tsconfig") as typeof GetTsconfig;
  try {
    // get-tsconfig would take UTF-16 for a file with no options.
    if (readFileSync(file).includes(0)) throw new Error("save it as UTF-8.");
    const config = parseTsconfig(file);
    const projects = (!isListed && listsOnlyProjects(config) ? (config.references ?? []) : [])
      .map((reference) => path.resolve(path.dirname(file), reference.path))
      .filter(isFile) // A folder's own tsconfig.json is the nearest to its files.
      .map((project) => readInFull(project, true));
    let matcher: GetTsconfig.FileMatcher | undefined;
    return {
      options: config.compilerOptions ?? {},
      pathsFor: createPathsMatcher({ path: file, config }) ?? (() => []),
      includes: (source) => (matcher ??= createFilesMatcher({ path: file, config }))(source) !== undefined,
      projectOf: (source) => projects.find((project) => project.includes(source)),
    };
  } catch (error) {
    throw new Error(`Cannot use ${file}: ${(error as Error).message}`, { cause: error });
  }
}

const nearestTsconfig = nearest("tsconfig.json", (file): Tsconfig => {
  const options = readPlainOptions(file);
  if (!options) return readInFull(file);
  const hasAliases = options.paths !== undefined || options.baseUrl !== undefined;
  let full: Tsconfig | undefined;
  return { options, pathsFor: (specifier) => (hasAliases ? (full ??= readInFull(file)).pathsFor(specifier) : []) };
});

/** The nearest `tsconfig.json`, with what it extends; or if that only lists projects, the one that holds the file. */
export function tsconfigFor(file: string): Tsconfig | undefined {
  const config = nearestTsconfig(file);
  return config?.projectOf?.(file) ?? config;
}
