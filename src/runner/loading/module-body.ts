import { compileFunction } from "node:vm";
import { compiledScripts, originalPosition, type CompiledScript } from "../places/source-maps";
import { syntaxErrorAt, type Compiled } from "./compile";
import { debuggerComment } from "./debugger";
import { DEFAULT_VARIABLE } from "./module-syntax";
import type { Namespace } from "./namespace";
import { isEsModule, isTypeScript } from "./project";

/** What a module's code sees besides its imports. */
export interface ModuleScope {
  readonly exports: unknown;
  readonly module: NodeJS.Module;
  readonly require: NodeJS.Require;
  readonly importMeta: object;
  readonly dynamicImport: (specifier: unknown) => Promise<Namespace>;
  readonly outer: OuterScope | undefined;
}

/** Variables around a module. */
export interface OuterScope {
  /** Each is a parameter, so that a call of one gets no `this`. */
  readonly values: ReadonlyMap<string, unknown>;
  /** Its properties are variables too, which may be accessors. */
  readonly accessors: object;
}

interface TopLevelAwait {
  /** Its line and column in the source. */
  position(): [line: number, column: number];
  /** Settles when `run` can start the statements at once. */
  readonly ready: unknown;
}

/** A module whose functions are hoisted and whose statements have not run, as after Node's linking. */
export interface ModuleBody {
  /** Reads each exported variable, by its name in the module. */
  readonly getters: ReadonlyMap<string, () => unknown>;
  /** For each request, gives the body the namespace to read. */
  readonly setters: readonly ((namespace: Namespace) => void)[];
  /** Its first top-level `await`, if it has one. */
  readonly topLevelAwait: TopLevelAwait | undefined;
  /** Runs the statements. With a top-level `await`, it returns a promise. */
  run(): unknown;
}

type Connect = (getters: [string, () => unknown][], setters: ModuleBody["setters"]) => void;
type Wrapper = (...scope: unknown[]) => (connect: Connect) => Iterator<void> | AsyncIterator<void>;

const COMMONJS_NAMES = ["exports", "require", "module", "__filename", "__dirname"];
/** In a function that is not async, this would be read as a variable named `await`. */
const AMBIGUOUS_AWAIT = /\bawait ?[([`+\-/]/;

function syntaxErrorIn(code: string, names: string[] = []): Error | undefined {
  try {
    compileFunction(code, names);
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

const isScriptAsModule = (file: string, source: string): boolean =>
  !/\b(?:require|exports)\b/.test(source) && isEsModule(file);

/** Whether a file needs compiling: all do but plain CommonJS, which Node runs as it is. */
export function needsCompiling(file: string, source: string): boolean {
  if (isTypeScript(file) || /\.(?:mjs|jsx)$/.test(file) || /\bimport\s*\(/.test(source)) return true;
  if (isScriptAsModule(file, source)) return true;
  return /\b(?:import|export|await)\b/.test(source) && syntaxErrorIn(source, COMMONJS_NAMES) !== undefined;
}

/** Whether a file runs as an ES module does: in strict mode, and with no `this`. */
export const runsAsModule = ({ file, source, usesModuleSyntax }: Compiled): boolean =>
  usesModuleSyntax || isScriptAsModule(file, source);

/**
 * The file as a generator that hands over its variables, and pauses before its first statement. All of that is on the
 * first line. The generator lets an ES module declare a `require` or `__dirname` of its own.
 */
function scriptFor(compiled: Compiled, isAsync: boolean): CompiledScript {
  const { file, source, body, requests, exports } = compiled;
  const variables = new Set([...exports.values()].flatMap((entry) => ("variable" in entry ? [entry.variable] : [])));
  const getters = [...variables].map((name) => `[${JSON.stringify(name)}, () => ${name}]`);
  const setters = requests.map(({ variable }) => `(namespace) => { ${variable} = namespace; }`);
  const head = [
    `return ${isAsync ? "async " : ""}function* (__connect__) {`,
    runsAsModule(compiled) || !/\.c?js$/.test(file) ? '"use strict";' : "",
    ...requests.map(({ variable }) => `let ${variable};`),
    `__connect__([${getters.join()}], [${setters.join()}]); yield;\n`,
  ].join("");
  return {
    source,
    code: `${head}${body}\n};`,
    bodyOffset: head.length,
    sourceOffset(offset, side) {
      if (offset < head.length) return 0;
      return offset > head.length + body.length ? source.length : compiled.sourceOffset(offset - head.length, side);
    },
  };
}

/** V8 puts the place of a syntax error above its stack, in terms of the compiled code. */
function placeOfSyntaxError(error: Error, compiled: Compiled): { position: [number, number]; code: string } {
  const [, line = "1", code = "", pad = ""] = /^.*:(\d+)\n(.*)\n(\s*)/.exec(error.stack ?? "") ?? [];
  const position = originalPosition(scriptFor(compiled, true), Number(line), pad.length + 1);
  return { position, code: code.slice(pad.length) };
}

function throwSyntaxError(error: Error, compiled: Compiled): never {
  const { position, code } = placeOfSyntaxError(error, compiled);
  const message = code.startsWith("@") ? 'Decorators need "experimentalDecorators" in tsconfig.json.' : error.message;
  throw syntaxErrorAt(message, compiled.file, ...position);
}

function toWrapper(compiled: Compiled, isAsync: boolean, { outer }: ModuleScope): Wrapper | Error {
  const script = scriptFor(compiled, isAsync);
  compiledScripts.set(compiled.file, script);
  const names = [...COMMONJS_NAMES, "__import_meta__", "__import__", ...(outer?.values.keys() ?? [])];
  try {
    return compileFunction(script.code + debuggerComment(compiled.file, script), names, {
      filename: compiled.file,
      contextExtensions: outer && [outer.accessors],
    }) as Wrapper;
  } catch (error) {
    return error as Error;
  }
}

/** An anonymous function or class takes the name of its variable, where Node names it "default". */
function namedDefault(value: unknown): unknown {
  if (typeof value === "function" && Object.getOwnPropertyDescriptor(value, "name")?.value === DEFAULT_VARIABLE) {
    Reflect.defineProperty(value, "name", { value: "default" });
  }
  return value;
}

/** Makes a compiled file ready to run. */
export function instantiate(compiled: Compiled, scope: ModuleScope): ModuleBody {
  const { file, body } = compiled;
  // A static block allows `await` neither as a keyword nor as a name.
  const hiddenAwait = AMBIGUOUS_AWAIT.test(body) ? syntaxErrorIn(`(class { static {\n${body}\n} })`) : undefined;
  const plain = hiddenAwait ?? toWrapper(compiled, false, scope);
  const wrapper = typeof plain === "function" ? plain : toWrapper(compiled, true, scope);
  if (typeof wrapper !== "function") throwSyntaxError(wrapper, compiled);

  const { module, require, importMeta, dynamicImport } = scope;
  const getters = new Map<string, () => unknown>();
  const setters: ModuleBody["setters"][number][] = [];
  const outerValues = scope.outer?.values.values() ?? [];
  const generator = wrapper(
    scope.exports,
    require,
    module,
    file,
    module.path,
    importMeta,
    dynamicImport,
    ...outerValues,
  ).call(runsAsModule(compiled) ? undefined : scope.exports, (ownGetters, ownSetters) => {
    for (const [name, get] of ownGetters)
      getters.set(name, name === DEFAULT_VARIABLE ? () => namedDefault(get()) : get);
    setters.push(...ownSetters);
  });
  const ready = generator.next();
  return {
    getters,
    setters,
    topLevelAwait:
      typeof plain === "function" ? undefined : { position: () => placeOfSyntaxError(plain, compiled).position, ready },
    run: () => generator.next(),
  };
}
