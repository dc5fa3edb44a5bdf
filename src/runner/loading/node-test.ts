import { SpecUsageError } from "../errors";
import { nodeModules } from "./node-internals";

const DECLARER = /^(?:test|it|describe|suite|skip|only|todo|(?:before|after)(?:Each)?)$/;

/** One of `node:test`'s declaring functions, with all that it holds but unable to declare. */
function disarmed(declarer: object, name: string): object {
  return new Proxy(declarer, {
    apply() {
      throw new SpecUsageError(
        `${name}() comes from node:test, whose tests and hooks dillspec neither runs nor counts. ` +
          'Import the DSL from "dillspec", and only mock from "node:test".',
      );
    },
    get(target, key) {
      const value: unknown = Reflect.get(target, key);
      return typeof value === "function" && DECLARER.test(String(key)) ? disarmed(value, String(key)) : value;
    },
  });
}

/** Keeps the project's files from declaring tests with `node:test`: they could fail and leave the run green. */
export function refuseNodeTests(isSource: (file: string) => boolean): void {
  const load = nodeModules._load;
  nodeModules._load = function (specifier, parent, ...rest) {
    const exports = load.call(this, specifier, parent, ...rest);
    return specifier === "node:test" && isSource(parent?.filename ?? "")
      ? disarmed(exports as object, "test")
      : exports;
  };
}
