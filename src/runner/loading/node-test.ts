import { SpecUsageError } from "../errors";
import { mark } from "../places/mark";
import { nodeModules } from "./node-internals";
import { isSource } from "./project";

const DECLARER = /^(?:test|it|describe|suite|skip|only|todo|(?:before|after)(?:Each)?)$/;

const refusal = (subject: string): Error =>
  new SpecUsageError(
    `${subject} comes from node:test, whose tests and hooks dillspec neither runs nor counts. ` +
      'Import the DSL from "dillspec", and only mock from "node:test".',
  );

/** One of `node:test`'s declaring functions, with all that it holds but unable to declare. */
function disarmed(declarer: object, name: string): object {
  return new Proxy(declarer, {
    apply() {
      throw refusal(`${name}()`);
    },
    get(target, key) {
      const value: unknown = Reflect.get(target, key);
      return typeof value === "function" && DECLARER.test(String(key)) ? disarmed(value, String(key)) : value;
    },
  });
}

/** Keeps the project's files from declaring tests with `node:test`: they could fail and leave the run green. */
export function refuseNodeTests(): void {
  const load = nodeModules._load;
  nodeModules._load = function (specifier, parent, ...rest) {
    const exports = load.call(this, specifier, parent, ...rest);
    return specifier === "node:test" && isSource(parent?.filename ?? "")
      ? disarmed(exports as object, "test")
      : exports;
  };
}

/** The same where Node loads the files: `node:test` starts listening to the process at its first declaration. */
export function refuseNodeTestsOnFirstUse(): void {
  process.on("newListener", (event) => {
    if (event === "beforeExit" && mark(10).stack?.includes("node:internal/test_runner/"))
      throw refusal("A test or hook");
  });
}
