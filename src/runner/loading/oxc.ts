import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Oxc from "oxc-transform";
import { isFile } from "./project";

const ABI: Readonly<Record<string, string>> = { linux: "-gnu", win32: "-msvc" };

/**
 * The native half of oxc-transform, found from that package's folder. Its own entry is an ES module that probes the
 * system, and even resolving it starts Node's ES module resolver: each takes longer than most spec files do.
 */
function loadBinding(): unknown {
  const manifests = (require.resolve.paths("oxc-transform") ?? []).map((folder) =>
    join(folder, "oxc-transform/package.json"),
  );
  const name = `@oxc-transform/binding-${process.platform}-${process.arch}${ABI[process.platform] ?? ""}`;
  return createRequire(realpathSync.native(manifests.find(isFile) ?? ""))(name);
}

let oxc: unknown;

/** The compiler, loaded on first use. */
export function loadOxc(): typeof Oxc {
  try {
    oxc ??= loadBinding();
  } catch {
    oxc = require("oxc-transform"); // As on musl, or with another layout of packages.
  }
  return oxc as typeof Oxc;
}
