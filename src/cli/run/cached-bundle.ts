import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import Module from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";
import { codeCacheOf, type CodeCache } from "../../common/code-cache";
import { MARK_VARIABLE } from "../../common/variables";

/** V8 checks only the length of the code that its data was made from, so the two are kept in one file. */
interface Cached {
  readonly code: string;
  readonly cachedData?: Buffer;
}

/** V8 copies data that does not start at a multiple of eight bytes. */
const aligned = (offset: number): number => Math.ceil(offset / 8) * 8;

/** The file holds a line with the bundle's stamp and the code's encoding and length, the code, and V8's data. */
function readCache({ file, stamp }: CodeCache): Cached | undefined {
  try {
    const bytes = readFileSync(file);
    const start = bytes.indexOf("\n") + 1;
    const [madeFor, encoding, length] = bytes.toString("latin1", 0, start).split(" ");
    const end = start + Number(length);
    if (madeFor !== stamp || !(end < bytes.length)) return undefined;
    return { code: bytes.toString(encoding as BufferEncoding, start, end), cachedData: bytes.subarray(aligned(end)) };
  } catch {
    return undefined;
  }
}

function writeCache({ file, stamp }: CodeCache, code: string, script: Script): void {
  const draft = `${file}.${process.pid}`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    try {
      const length = Buffer.byteLength(code);
      // ASCII is quicker to read as Latin-1.
      const head = Buffer.from(`${stamp} ${length === code.length ? "latin1" : "utf8"} ${length}\n${code}`);
      writeFileSync(
        draft,
        Buffer.concat([head, Buffer.alloc(aligned(head.length) - head.length), script.createCachedData()]),
      );
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // A read-only installation only starts more slowly.
  }
}

export interface LoadedBundle<Exports> {
  readonly exports: Exports;
  /** Call it in a process that runs specs: by its end, the functions that a run needs have been compiled. */
  readonly cacheAtExit: () => void;
}

/** Loads a bundle from V8's cache of it. Compiling is much of what a small spec costs over Node's start. */
export function loadCached<Exports>(name: "core" | "page-loader"): LoadedBundle<Exports> {
  const cache = codeCacheOf(dirname(__dirname), name);
  const file = cache.bundle;
  if (require.cache[file] || process.env.NODE_DISABLE_COMPILE_CACHE) {
    return { exports: require(file) as Exports, cacheAtExit: () => {} };
  }
  const { code, cachedData } = readCache(cache) ?? {
    code: `(function (exports, require, module, __filename, __dirname) {${readFileSync(file, "utf8")}\n})`,
  };
  const script = new Script(code, { filename: file, cachedData });
  const loaded = Object.assign(new Module(file, module), { filename: file, paths: module.paths });
  // The bundle's neighbours, and through them the specs, must get this instance.
  require.cache[file] = loaded;
  const evaluate = script.runInThisContext() as (...args: unknown[]) => void;
  evaluate(loaded.exports, Module.createRequire(file), loaded, file, __dirname);
  loaded.loaded = true;
  return {
    exports: loaded.exports as Exports,
    cacheAtExit() {
      // A scenario changes nothing in the project. The steps have the cache made before the first one.
      if (process.env[MARK_VARIABLE] !== undefined) return;
      if (!cachedData || script.cachedDataRejected) process.on("exit", () => writeCache(cache, code, script));
    },
  };
}
