const METHODS = {
  stdout: ["count", "debug", "dir", "dirxml", "group", "groupCollapsed", "groupEnd", "info", "log", "table"],
  stderr: ["assert", "error", "trace", "warn"],
} as const;

/**
 * Jest and Vitest replace `console` with one that reports to them and writes to no stream. This gives it Node's own
 * methods for a stream until the returned function is called. A method that the user has mocked stays mocked.
 */
export function bypassHostConsole(stream: keyof typeof METHODS): () => void {
  const [host, nodes] = [console, require("node:console") as Console];
  if (host === nodes) return () => {};
  const names = METHODS[stream].filter((name) => !("_isMockFunction" in Object(Reflect.get(host, name))));
  const methodsOf = (owner: Console): object =>
    Object.fromEntries(names.map((name) => [name, Reflect.get(owner, name)]));
  const originals = methodsOf(host);
  Object.assign(host, methodsOf(nodes));
  return () => void Object.assign(host, originals);
}
