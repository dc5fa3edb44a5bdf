import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import path from "node:path";
import { bundle, writeToDist } from "./bundle";
import { publicEntries, root } from "./entries";

function writeDeclarations(name: string, source: string, hasDefault: boolean): void {
  const types = source.replace(/^src/, "./types").replace(/\.ts$/, ".js");
  const named = `export * from "${types}";\n`;
  const main = (type: string): string => `import bundle = require("${types}");\ndeclare const main: ${type};\n`;
  writeToDist(`${name}.d.ts`, hasDefault ? `${main("typeof bundle.default & typeof bundle")}export = main;\n` : named);
  writeToDist(`${name}.d.mts`, hasDefault ? `${named}${main("typeof bundle.default")}export default main;\n` : named);
}

/** Declares every name of the main entry as a global, so that the list cannot fall behind. */
function declareGlobals(names: readonly string[]): void {
  const constants = names.map((name) => `  const ${name}: typeof dillspec.${name};\n`).join("");
  writeToDist("types/globals.d.ts", `import type * as dillspec from "./index.js";\ndeclare global {\n${constants}}\n`);
}

async function buildPackage(): Promise<void> {
  rmSync(path.join(root, "dist"), { recursive: true, force: true });
  const exported = await bundle();
  const tsc = require.resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--project", "tsconfig.build.json"], { cwd: root, stdio: "inherit" });
  for (const [name, source] of Object.entries(publicEntries)) {
    writeDeclarations(name, source, exported.get(name)?.includes("default") ?? false);
  }
  declareGlobals(exported.get("index") ?? []);
}

void buildPackage();
