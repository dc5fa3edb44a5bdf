import { realpathSync } from "node:fs";
import { join, toNamespacedPath } from "node:path";
import type * as Oxc from "oxc-transform";
import { isFile } from "./project";

const ABI: Readonly<Record<string, string>> = { linux: "-gnu", win32: "-msvc" };

/**
 * The native binding of oxc-transform, found from that package's folder. Its own entry is an ES module that probes the
 * system, and even resolving it starts Node's ES module resolver: each takes longer than most spec files do.
 */
function loadBinding(): unknown {
  const folders = (require.resolve.paths("oxc-transform") ?? []).map((folder) => join(folder, "oxc-transform"));
  const folder = realpathSync.native(folders.find((each) => isFile(join(each, "package.json"))) ?? "");
  const system = `${process.platform}-${process.arch}${ABI[process.platform] ?? ""}`;
  const binding = { exports: {} };
  // npm and pnpm put it beside the package, unless another version has that place.
  const sibling = join(folder, "..", `@oxc-transform/binding-${system}`);
  const nested = join(folder, "node_modules", `@oxc-transform/binding-${system}`);
  const file = [nested, sibling].map((each) => join(each, `transform.${system}.node`)).find(isFile) ?? "";
  process.dlopen(binding, toNamespacedPath(file));
  return binding.exports;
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
