// Imported first, for its effect: it loads the core bundle from V8's cache of its compiled code, and leaves it where
// `require` finds it. Compiling that bundle is most of what a small spec's run costs over Node's own start.
import fs from "node:fs";
import Module from "node:module";
import path from "node:path";
import vm from "node:vm";

// Taken at load: a spec may replace them.
const { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } = fs;

const coreFile = path.join(__dirname, "core.js");
const packageFolder = path.dirname(__dirname);
const isInstalled = path.basename(path.dirname(packageFolder)) === "node_modules";
// Those who can write there can change the bundle too, which is not so in a temporary folder.
const cacheFolder = path.join(packageFolder, isInstalled ? ".." : "node_modules", ".cache/dillspec");
const cacheFile = path.join(cacheFolder, `core-${process.version}-${process.platform}-${process.arch}`);

/** The cache starts with the source that it was made from, since V8 checks only that source's length. */
function readCache(source: Buffer): Buffer | undefined {
  try {
    const cache = readFileSync(cacheFile);
    return cache.subarray(0, source.length).equals(source) ? cache.subarray(source.length) : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(source: Buffer, script: vm.Script): void {
  const draft = `${cacheFile}.${process.pid}`;
  try {
    mkdirSync(cacheFolder, { recursive: true });
    try {
      writeFileSync(draft, Buffer.concat([source, script.createCachedData()]));
      renameSync(draft, cacheFile);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // A read-only installation only starts more slowly.
  }
}

/** Loads the bundle, and returns a function that writes the cache if there was none to use. */
function loadCore(): () => void {
  const source = readFileSync(coreFile);
  const cachedData = readCache(source);
  const code = `(function (exports, require, module, __filename, __dirname) {${source.toString()}\n})`;
  const script = new vm.Script(code, { filename: coreFile, cachedData });
  const core = Object.assign(new Module(coreFile, module), { filename: coreFile, paths: module.paths });
  require.cache[coreFile] = core;
  const evaluate = script.runInThisContext() as (...args: unknown[]) => void;
  evaluate(core.exports, Module.createRequire(coreFile), core, coreFile, __dirname);
  core.loaded = true;
  return cachedData && !script.cachedDataRejected
    ? () => {}
    : () => process.on("exit", () => writeCache(source, script));
}

const isWanted = !require.cache[coreFile] && !process.env.NODE_DISABLE_COMPILE_CACHE;

/** Call it in a process that runs specs: by its end, the functions that a run needs have been compiled. */
export const cacheCoreAtExit: () => void = isWanted ? loadCore() : () => {};
