import { types } from "node:util";

/** What `import * as` gives. */
export type Namespace = Record<string, unknown>;

const ownNamespaces = new WeakSet<object>();

/** Declares an object to be a module's namespace as it is. */
export function markNamespace(exports: object): void {
  ownNamespaces.add(exports);
}

/** Adds a name whose value is read on each use, as an import's is. */
export function expose(namespace: Namespace, name: string, get: () => unknown): void {
  Object.defineProperty(namespace, name, { enumerable: true, configurable: true, get });
}

/** A namespace with no names yet. `__esModule` is for compiled CommonJS that requires it. */
export function createNamespace(): Namespace {
  const namespace = Object.defineProperties(Object.setPrototypeOf({}, null) as Namespace, {
    __esModule: { value: true },
    [Symbol.toStringTag]: { value: "Module" },
  });
  markNamespace(namespace);
  return namespace;
}

/** Lets the methods that an instance inherits be called on its namespace. */
function exposeMethods(namespace: Namespace, instance: Namespace): void {
  let prototype = Object.getPrototypeOf(instance) as object | null;
  for (; prototype && prototype !== Object.prototype; prototype = Object.getPrototypeOf(prototype) as object | null) {
    for (const name of Object.getOwnPropertyNames(prototype)) {
      if (name === "then" || name === "constructor" || name in namespace) continue;
      Object.defineProperty(namespace, name, {
        get(): unknown {
          const member = instance[name];
          return typeof member === "function" ? member.bind(instance) : member;
        },
      });
    }
  }
}

/** What `import` sees of what `require` gave. A CommonJS module is its own default, beside its properties. */
export function namespaceOf(exports: unknown, wanted: readonly string[]): Namespace {
  const source = Object(exports) as Namespace;
  if (ownNamespaces.has(source) || types.isModuleNamespaceObject(source)) return source;
  const namespace = createNamespace();
  for (const name of [...Object.keys(source), ...wanted.filter((each) => each in source)]) {
    if (name !== "__esModule") expose(namespace, name, () => source[name]);
  }
  if (!source.__esModule || !("default" in source)) expose(namespace, "default", () => exports);
  if (typeof exports === "object") exposeMethods(namespace, source);
  return Object.seal(namespace);
}
