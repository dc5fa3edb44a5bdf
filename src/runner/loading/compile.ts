import type * as Oxc from "oxc-transform";
import type { CompilerOptions } from "../../common/tsconfig";
import { LineIndex } from "../places/line-index";
import { chained, mapOfEdits, mapOfStage, type OffsetMap } from "../places/offset-maps";
import { escapeOxcNames, readModuleSyntax, type ImportRequest, type ModuleSyntax } from "./module-syntax";
import { loadOxc } from "./oxc";
import { isTypeScript } from "./project";
import { tsconfigFor, withCompilerDefaults } from "./tsconfig";

/** A file with its types gone, and its imports and exports taken out. */
export interface Compiled extends ModuleSyntax {
  readonly file: string;
  readonly source: string;
  readonly usesModuleSyntax: boolean;
  /** Whether only imports marked `type` are left out, so that every other name must exist. */
  readonly isVerbatim: boolean;
  /** Whether an imported name may be a type, of which nothing is left to import: it is only passed on, or in metadata. */
  mayBeType(request: ImportRequest, name: string): boolean;
  /** From `body` to `source`. */
  readonly sourceOffset: OffsetMap;
  /** Where a request is written, as `file:line:column`. */
  locationOf(request: ImportRequest): string;
}

/** For these, tsc assigns class fields in the constructor unless it is told otherwise. */
const TARGETS_WITHOUT_FIELDS = /^es(?:\d|201\d|202[01])$/i;

/** An error whose stack points at the place in the source. */
export function syntaxErrorAt(message: string, file: string, line: number, column: number): SyntaxError {
  return Object.assign(new SyntaxError(message), {
    stack: `SyntaxError: ${message}\n    at ${file}:${line}:${column}`,
  });
}

function throwOnErrors(file: string, source: string, errors: readonly Oxc.OxcError[]): void {
  // What oxc only warns that it does not support, it compiles wrongly.
  const error = errors.find(({ severity, message }) => String(severity) === "Error" || /not supported/.test(message));
  if (!error) return;
  const offset = error.labels.at(-1)?.start ?? 0;
  const lines = Buffer.from(source)
    .subarray(0, offset)
    .toString()
    .split(/\r\n?|\n/);
  const message = [error.message, error.helpMessage].filter(Boolean).join("\n");
  throw syntaxErrorAt(message, file, lines.length, (lines.at(-1)?.length ?? 0) + 1);
}

function compilerOptionsFor(file: string, source: string): CompilerOptions {
  const dependsOnThem = file.endsWith("x") || /\bclass\b/.test(source);
  if (!dependsOnThem && !isTypeScript(file)) return {};
  try {
    const tsconfig = tsconfigFor(file);
    return tsconfig && dependsOnThem ? withCompilerDefaults(tsconfig) : (tsconfig?.options ?? {});
  } catch (error) {
    // A published package's tsconfig.json often extends one that is not installed.
    if (dependsOnThem) throw error;
    return {};
  }
}

function transformOptionsFor(file: string, config: CompilerOptions): Oxc.TransformOptions {
  const isJsx = file.endsWith("x");
  const assignsFields = !(config.useDefineForClassFields ?? !TARGETS_WITHOUT_FIELDS.test(config.target ?? ""));
  const { jsxFactory, jsxFragmentFactory } = config;
  return {
    lang: isTypeScript(file) ? (isJsx ? "tsx" : "ts") : isJsx ? "jsx" : "js",
    sourceType: "unambiguous",
    target: `node${process.versions.node}`,
    assumptions: { setPublicClassFields: assignsFields },
    typescript: {
      removeClassFieldsWithoutInitializer: assignsFields,
      onlyRemoveTypeImports: config.verbatimModuleSyntax,
      jsxPragma: jsxFactory,
      jsxPragmaFrag: jsxFragmentFactory,
    },
    decorator: {
      legacy: config.experimentalDecorators,
      emitDecoratorMetadata: config.emitDecoratorMetadata,
      strictNullChecks: config.strictNullChecks ?? config.strict,
    },
    jsx:
      config.jsx?.toLowerCase() === "react"
        ? { runtime: "classic", pragma: jsxFactory, pragmaFrag: jsxFragmentFactory }
        : { importSource: config.jsxImportSource },
  };
}

function onFirstUse(make: () => OffsetMap): OffsetMap {
  let map: OffsetMap | undefined;
  return (offset, side) => (map ??= make())(offset, side);
}

/** What oxc makes of a file. It is plain data, so one process can make it for another, which then need not load oxc. */
export interface Transformed {
  readonly config: CompilerOptions;
  /** The code without its types. */
  readonly stripped: string;
  /** That code with its imports and exports as calls. */
  readonly linked: string;
}

/** Runs oxc on a file. Throws a `SyntaxError` that names the place. */
export function transform(file: string, source: string): Transformed {
  const { transformSync, moduleRunnerTransformSync } = loadOxc();
  const config = compilerOptionsFor(file, source);
  const stripped = transformSync(file, source, transformOptionsFor(file, config));
  throwOnErrors(file, source, stripped.errors);
  const javaScript = escapeOxcNames(stripped.code);
  const linked = moduleRunnerTransformSync("module.mjs", javaScript);
  throwOnErrors(file, javaScript, linked.errors);
  return { config, stripped: stripped.code, linked: linked.code };
}

/** Compiles a file. Source maps wait until a stack, a debugger or a coverage tool needs them. */
export function compile(file: string, source: string, transformed: Transformed = transform(file, source)): Compiled {
  const { config, stripped, linked } = transformed;
  const javaScript = escapeOxcNames(stripped);
  const syntax = readModuleSyntax(javaScript, linked);

  const linkedToSource = onFirstUse(() => {
    const { transformSync, moduleRunnerTransformSync } = loadOxc();
    const options = transformOptionsFor(file, config);
    const linkMap = moduleRunnerTransformSync("module.mjs", javaScript, { sourcemap: true }).map;
    const stripMap = transformSync(file, source, { ...options, sourcemap: true }).map;
    return chained(
      mapOfStage({ input: javaScript, output: linked, map: linkMap, stripsTypes: false }),
      mapOfStage({ input: source, output: stripped, map: stripMap, stripsTypes: true }),
    );
  });
  const isVerbatim = config.verbatimModuleSyntax === true;
  return {
    ...syntax,
    file,
    source,
    usesModuleSyntax: syntax.requests.length > 0 || syntax.exports.size > 0 || /^export \{\};$/m.test(javaScript),
    isVerbatim,
    mayBeType(request, name) {
      const guard = `typeof ${request.variable}.${name} === "undefined"`;
      const isInMetadata = config.emitDecoratorMetadata === true && syntax.body.includes(guard);
      return isTypeScript(file) && !isVerbatim && (isInMetadata || !request.readNames.has(name));
    },
    sourceOffset: onFirstUse(() => chained(mapOfEdits(syntax.edits), linkedToSource)),
    locationOf({ offset }) {
      const [line, column] = new LineIndex(source).positionAt(linkedToSource(offset, "start"));
      return `${file}:${line + 1}:${column + 1}`;
    },
  };
}
