import { types } from "node:util";

export type Namespace = Record<string, unknown>;

const expose = (namespace: Namespace, name: string, get: () => unknown): void =>
  void Object.defineProperty(namespace, name, { enumerable: true, configurable: true, get });

const ownNamespaces = new WeakSet<object>();

/** Declares an object to be a module's namespace as it is. */
export function markNamespace(exports: object): void {
  if (!Object.hasOwn(exports, "__esModule")) Object.defineProperty(exports, "__esModule", { value: true });
  ownNamespaces.add(exports);
}

/** What `import` sees of a module's exports. A CommonJS module is its own default, beside its properties. */
export function namespaceOf(exports: unknown, wanted: readonly string[] = []): Namespace {
  const source = Object(exports) as Namespace;
  if (ownNamespaces.has(source) || types.isModuleNamespaceObject(source)) return source;
  const namespace: Namespace = {};
  for (const name of [...Object.keys(source), ...wanted.filter((each) => each in source)]) {
    expose(namespace, name, () => source[name]);
  }
  if (!source.__esModule || !("default" in source)) expose(namespace, "default", () => exports);
  return namespace;
}

/** `export * from`. */
export function exportAll(target: Namespace, source: Namespace): void {
  for (const name of Object.keys(source)) {
    if (name !== "default" && !Object.hasOwn(target, name)) expose(target, name, () => source[name]);
  }
}

/** Refuses a misspelt import, which would otherwise be `undefined` and might equal another. */
export function requireExports(namespace: Namespace, specifier: string, wanted: readonly string[]): Namespace {
  const missing = wanted.find((name) => !(name in namespace));
  if (missing === undefined) return namespace;
  throw new SyntaxError(`The module "${specifier}" has no export named "${missing}".`);
}
