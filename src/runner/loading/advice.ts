import { compiledScripts } from "../places/source-maps";

const DOCS = "See docs/loading.md in the dillspec package.";
const USE_TSC = `--loader node --require ts-node/register compiles it to CommonJS with TypeScript itself. ${DOCS}`;
const REGISTER = `NODE_OPTIONS="--require tsx/cjs" gives Node a compiler, in workers too. ${DOCS}`;

const CANNOT_RUN_TYPESCRIPT =
  /ERR_UNKNOWN_FILE_EXTENSION.*\.(?:[cm]?ts|[jt]sx)"|ERR_WORKER_UNSUPPORTED_EXTENSION|ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX/;
const STUBBED_EXPORT =
  /ES Modules cannot be stubbed|Cannot (?:set|assign to read only) property .* of .*(?:\[object Module\]|only a getter)|Cannot redefine property|must be a method\. Received undefined|Module namespace is not configurable/;
const NEEDS_METADATA = /^(?:ColumnTypeUndefinedError|DataTypeNotSupportedError)\b|TypeInfo not known for "Object"/;

let usesNodeLoader = false;

/** Switches the hints to those for `--loader node`. */
export function enableNodeLoaderHints(): void {
  usesNodeLoader = true;
}

const isInDecoratedFile = ({ stack = "" }: Error): boolean =>
  [...compiledScripts].some(([file, { code }]) => stack.includes(`${file}:`) && code.includes("_decorate__"));

function lacksCompiler({ name, stack = "" }: Error, text: string): boolean {
  if (CANNOT_RUN_TYPESCRIPT.test(text)) return true;
  if (name !== "SyntaxError") return false;
  // Node names the file of a script that it cannot parse, but not that of an ES module.
  const mayBeTypeScript = usesNodeLoader && !("typescript" in process.features) && stack.includes("compileSourceText");
  return mayBeTypeScript || /^.+\.(?:[cm]?ts|[jt]sx):\d+\n/.test(stack);
}

/** What to try, if an error is of a kind that the choice of loader causes. */
export function loaderHint(error: Error): string | undefined {
  const text = `${error.name} ${String((error as { code?: unknown }).code)} ${error.message}`;
  if (lacksCompiler(error, text)) {
    return usesNodeLoader
      ? `With --loader node, dillspec compiles nothing.\n${REGISTER}`
      : `dillspec cannot compile what Node loads itself, such as a worker. Run with --loader node.\n${REGISTER}`;
  }
  if (usesNodeLoader) return undefined;
  if (STUBBED_EXPORT.test(text)) {
    return `If this replaces a module's export: those are read-only, as in any ES module.\n${USE_TSC}`;
  }
  if (/^ReferenceError.* before initialization/.test(text) && isInDecoratedFile(error)) {
    return `Decorators read a class that an import cycle has not defined yet, which ES modules do not allow.\n${USE_TSC}`;
  }
  if (NEEDS_METADATA.test(text)) {
    return `Decorators' metadata is made from one file at a time, so a type from another may be wrong.\n${USE_TSC}`;
  }
  return undefined;
}
