import { SpecUsageError } from "../errors";
import { mark } from "../places/mark";
import { nodeModules } from "./node-internals";
import { isSource } from "./project";

const DECLARER = /^(?:test|it|describe|suite|skip|only|todo|(?:before|after)(?:Each)?)$/;

const nodeTestError = (subject: string): Error =>
  new SpecUsageError(
    `${subject} comes from node:test, whose tests and hooks dillspec neither runs nor counts. ` +
      'Import the DSL from "dillspec", and only mock from "node:test".',
  );

/** One of `node:test`'s declaring functions, which keeps its properties but throws when it is called. */
function throwingProxy(declarer: object, name: string): object {
  return new Proxy(declarer, {
    apply() {
      throw nodeTestError(`${name}()`);
    },
    get(target, key) {
      const value: unknown = Reflect.get(target, key);
      return typeof value === "function" && DECLARER.test(String(key)) ? throwingProxy(value, String(key)) : value;
    },
  });
}

/** Keeps the project's files from declaring tests with `node:test`: they could fail and leave the run green. */
export function forbidNodeTest(): void {
  const load = nodeModules._load;
  nodeModules._load = function (specifier, parent, ...rest) {
    const exports = load.call(this, specifier, parent, ...rest);
    return specifier === "node:test" && isSource(parent?.filename ?? "")
      ? throwingProxy(exports as object, "test")
      : exports;
  };
}

/** The same where Node loads the files: `node:test` starts listening to the process at its first declaration. */
export function forbidNodeTestOnFirstUse(): void {
  process.on("newListener", (event) => {
    if (event === "beforeExit" && mark(10).stack?.includes("node:internal/test_runner/"))
      throw nodeTestError("A test or hook");
  });
}
