/** Environment variables by name. */
export type Environment = Record<string, string | undefined>;

/** Keeps every name in upper case, however it is asked for. */
function ignoringCase(source: Environment): Environment {
  const upper = (name: string | symbol): string | symbol => (typeof name === "string" ? name.toUpperCase() : name);
  const copy = Object.fromEntries(Object.entries(source).map(([name, value]) => [name.toUpperCase(), value]));
  return new Proxy(copy, {
    get: (target, name): unknown => Reflect.get(target, Object.hasOwn(target, upper(name)) ? upper(name) : name),
    set: (target, name, value) => Reflect.set(target, upper(name), value),
    has: (target, name) => Reflect.has(target, upper(name)),
    deleteProperty: (target, name) => Reflect.deleteProperty(target, upper(name)),
  });
}

/** A copy that behaves as the system's environment does: on Windows, `Path` and `PATH` are one variable. */
export function copyOfEnvironment(source: Environment): Environment {
  // Spreading `process.env` would ask the system for each variable twice as often.
  const copy: Environment = {};
  for (const name of Object.keys(source)) copy[name] = source[name];
  return process.platform === "win32" ? ignoringCase(copy) : copy;
}
