import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import Module from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";
import { codeCacheOf, type CodeCache } from "../../common/code-cache";
import { MARK_VARIABLE } from "../../common/variables";
import type * as Core from "../../core";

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

export interface LoadedCore {
  readonly core: typeof Core;
  /** Call it in a process that runs specs: by its end, the functions that a run needs have been compiled. */
  readonly cacheAtExit: () => void;
}

/** Loads the core bundle from V8's cache of it. Compiling it is much of what a small spec costs over Node's start. */
export function loadCore(): LoadedCore {
  const cache = codeCacheOf(dirname(__dirname));
  const coreFile = cache.bundle;
  if (require.cache[coreFile] || process.env.NODE_DISABLE_COMPILE_CACHE) {
    return { core: require(coreFile) as typeof Core, cacheAtExit: () => {} };
  }
  const { code, cachedData } = readCache(cache) ?? {
    code: `(function (exports, require, module, __filename, __dirname) {${readFileSync(coreFile, "utf8")}\n})`,
  };
  const script = new Script(code, { filename: coreFile, cachedData });
  const loaded = Object.assign(new Module(coreFile, module), { filename: coreFile, paths: module.paths });
  // The bundle's neighbours, and through them the specs, must get this instance.
  require.cache[coreFile] = loaded;
  const evaluate = script.runInThisContext() as (...args: unknown[]) => void;
  evaluate(loaded.exports, Module.createRequire(coreFile), loaded, coreFile, __dirname);
  loaded.loaded = true;
  return {
    core: loaded.exports as typeof Core,
    cacheAtExit() {
      // A scenario changes nothing in the project. The steps have the cache made before the first one.
      if (process.env[MARK_VARIABLE] !== undefined) return;
      if (!cachedData || script.cachedDataRejected) process.on("exit", () => writeCache(cache, code, script));
    },
  };
}
