import path from "node:path";
import type * as GetTsconfig from "get-tsconfig";
import { isWithin } from "../../common/paths";
import {
  onlyListsReferences,
  readTsconfig,
  type CompilerOptions,
  type Tsconfig,
  type TsconfigChooser,
} from "../../common/tsconfig";
import { asScenarioFile, installedManifest, nearest } from "./project";
import { readSource } from "./read-source";

const STRING_OR_COMMENT = /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g;
const STRING_OR_LAST_COMMA = /("(?:\\.|[^"\\])*")|,(?=\s*[\]}])/g;

/**
 * The options of a file that lists no projects and extends only relative paths; `undefined` for any other.
 * Loading get-tsconfig takes longer than compiling a spec does, and most projects are this plain.
 */
function readPlainOptions(file: string, extenders: readonly string[] = []): CompilerOptions | undefined {
  try {
    const text = readSource(file).replace(STRING_OR_COMMENT, "$1").replace(STRING_OR_LAST_COMMA, "$1");
    const config = JSON.parse(text) as GetTsconfig.TsConfigJson;
    if (onlyListsReferences(config) || extenders.includes(file)) return undefined;
    const bases = [config.extends ?? []]
      .flat()
      .map((base) => base.startsWith(".") && readPlainOptions(path.resolve(file, "..", base), [...extenders, file]));
    return bases.every(Boolean) ? (Object.assign({}, ...bases, config.compilerOptions) as CompilerOptions) : undefined;
  } catch {
    return undefined; // get-tsconfig handles it, or reports the error.
  }
}

function readQuickly(file: string): TsconfigChooser {
  const options = readPlainOptions(file);
  if (!options) return readTsconfig(file);
  const hasAliases = options.paths !== undefined || options.baseUrl !== undefined;
  let full: TsconfigChooser | undefined;
  return (source) => ({
    files: [file],
    options,
    pathsFor: (specifier) => (hasAliases ? (full ??= readTsconfig(file))(source).pathsFor(specifier) : []),
  });
}

const nearestTsconfig = nearest("tsconfig.json", (file) => {
  let choose: TsconfigChooser | undefined;
  return { file, choose: (source: string) => (choose ??= readQuickly(file))(source) };
});

/** The settings for a file, from the nearest `tsconfig.json`. A scenario that writes none has its project's. */
export function tsconfigFor(file: string): Tsconfig | undefined {
  const [own, scenarioFile] = [nearestTsconfig(file), asScenarioFile(file)];
  if (!scenarioFile || (own && isWithin(scenarioFile.workspace, own.file))) return own?.choose(file);
  return nearestTsconfig(scenarioFile.importer)?.choose(scenarioFile.pathInProject);
}

/** The options, with the defaults of TypeScript 5 and earlier if the project has that. oxc's are TypeScript 6's. */
export function withCompilerDefaults({ files, options }: Tsconfig): CompilerOptions {
  if (options.target !== undefined && options.strict !== undefined) return options;
  const version = installedManifest("typescript", files.at(-1) ?? "")?.version;
  if (version === undefined || parseInt(version) >= 6) return options;
  return { strict: false, target: /^node/i.test(options.module ?? "") ? "es2022" : "es5", ...options };
}
