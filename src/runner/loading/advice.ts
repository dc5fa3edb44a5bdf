import { compiledScripts } from "../places/source-maps";

const DOCS = "See docs/loading.md in the dillspec package.";
const ONLY_NODE = "Run with --loader node, and register a compiler that Node uses everywhere, such as tsx.";
const ONLY_TSC = "Run with --loader node --require ts-node/register to compile it with TypeScript, as CommonJS.";

const CANNOT_RUN_TYPESCRIPT =
  /ERR_UNKNOWN_FILE_EXTENSION.*\.(?:[cm]?ts|[jt]sx)"|ERR_WORKER_UNSUPPORTED_EXTENSION|ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX/;
const STUBBED_EXPORT =
  /ES Modules cannot be stubbed|Cannot (?:set|assign to read only) property .* of .*(?:\[object Module\]|only a getter)|Cannot redefine property|must be a method\. Received undefined|Module namespace is not configurable/;
const NEEDS_METADATA = /^(?:ColumnTypeUndefinedError|DataTypeNotSupportedError)\b|TypeInfo not known for "Object"/;

let usesNodeLoader = false;

/** Makes the advice that for `--loader node`. */
export function adviseForNodeLoader(): void {
  usesNodeLoader = true;
}

const isInDecoratedFile = ({ stack = "" }: Error): boolean =>
  [...compiledScripts].some(([file, { code }]) => stack.includes(`${file}:`) && code.includes("_decorate__"));

/** What to try, if an error is of a kind that the choice of loader causes. */
export function loaderAdvice(error: Error): string | undefined {
  const text = `${error.name} ${String((error as { code?: unknown }).code)} ${error.message}`;
  const isTypeScriptAsScript = error.name === "SyntaxError" && /^.+\.(?:[cm]?ts|[jt]sx):\d+\n/.test(error.stack ?? "");
  if (CANNOT_RUN_TYPESCRIPT.test(text) || isTypeScriptAsScript) {
    return usesNodeLoader
      ? `With --loader node, Node needs a compiler for this file: add --require tsx, or the like. ${DOCS}`
      : `Node loaded this file itself, as it does for a worker or a package's import(). ${ONLY_NODE} ${DOCS}`;
  }
  if (usesNodeLoader) return undefined;
  if (STUBBED_EXPORT.test(text)) {
    return `If this replaces a module's export: those are read-only, as in any ES module. ${ONLY_TSC} ${DOCS}`;
  }
  if (/^ReferenceError.* before initialization/.test(text) && isInDecoratedFile(error)) {
    return `Decorators read a class that an import cycle has not defined yet, which ES modules refuse. ${ONLY_TSC} ${DOCS}`;
  }
  if (NEEDS_METADATA.test(text)) {
    return `Decorators' metadata is made from one file at a time, so a type from another may be wrong. ${ONLY_TSC} ${DOCS}`;
  }
  return undefined;
}
