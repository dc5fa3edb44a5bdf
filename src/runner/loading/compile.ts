import type * as Oxc from "oxc-transform";
import { registerSourceMaps } from "../places/source-maps";
import { loadOxc } from "./oxc";
import { tsconfigFor } from "./project";

/** A file with its types gone, and its imports and exports turned into calls to the loader. */
export interface Compiled {
  readonly code: string;
  readonly usesModuleSyntax: boolean;
  /** Names in `export { … }` or in decorators' metadata. They may be types, of which nothing is left to import. */
  readonly mayBeTypes: ReadonlySet<string>;
}

/** For these, tsc assigns class fields in the constructor unless it is told otherwise. */
const TARGETS_WITHOUT_FIELDS = /^es(?:\d|201\d|202[01])$/i;
const TYPE_IN_METADATA = /(?<=typeof __vite_ssr_import_\d+__\.)\S+(?= [!=]== "undefined")/g;

export const isTypeScript = (file: string): boolean => /\.(?:[cm]?ts|tsx)$/.test(file);

/** An error whose stack points at the place in the source. */
export function syntaxErrorAt(message: string, file: string, line: number, column: number): SyntaxError {
  return Object.assign(new SyntaxError(message), {
    stack: `SyntaxError: ${message}\n    at ${file}:${line}:${column}`,
  });
}

function refuseErrors(file: string, source: string, errors: readonly Oxc.OxcError[]): void {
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

function optionsFor(file: string, source: string): Oxc.TransformOptions {
  const isJsx = file.endsWith("x");
  // Only classes and JSX compile differently by configuration, and reading it takes time.
  const config = (isJsx || /\bclass\b/.test(source) ? tsconfigFor(file)?.options : undefined) ?? {};
  const assignsFields = !(config.useDefineForClassFields ?? !TARGETS_WITHOUT_FIELDS.test(config.target ?? ""));
  return {
    lang: isTypeScript(file) ? (isJsx ? "tsx" : "ts") : isJsx ? "jsx" : "js",
    sourceType: "unambiguous",
    target: `node${process.versions.node}`,
    assumptions: { setPublicClassFields: assignsFields },
    typescript: { removeClassFieldsWithoutInitializer: assignsFields },
    decorator: { legacy: config.experimentalDecorators, emitDecoratorMetadata: config.emitDecoratorMetadata },
    jsx:
      config.jsx === "react"
        ? { runtime: "classic", pragma: config.jsxFactory, pragmaFrag: config.jsxFragmentFactory }
        : { importSource: config.jsxImportSource },
  };
}

/** Compiles a file to the body of a function. Source maps wait until a stack needs them. */
export function compile(file: string, source: string): Compiled {
  const { transformSync, moduleRunnerTransformSync } = loadOxc();
  const options = optionsFor(file, source);
  const stripped = transformSync(file, source, options);
  refuseErrors(file, source, stripped.errors);
  const linked = moduleRunnerTransformSync("module.mjs", stripped.code);
  refuseErrors(file, stripped.code, linked.errors);
  registerSourceMaps(file, () => [
    moduleRunnerTransformSync("module.mjs", stripped.code, { sourcemap: true }).map ?? {},
    transformSync(file, source, { ...options, sourcemap: true }).map ?? {},
  ]);
  const exportLists = stripped.code.match(/^export \{[^}]*\}/gm) ?? [];
  const metadataTypes = options.decorator?.emitDecoratorMetadata ? linked.code.match(TYPE_IN_METADATA) : [];
  return {
    code: linked.code.replace(/^#!/, "//"),
    usesModuleSyntax: /^(?:import|export)\b(?![(.])/m.test(stripped.code),
    mayBeTypes: new Set([exportLists, metadataTypes].join().match(/[\p{ID_Continue}$]+/gu)),
  };
}
