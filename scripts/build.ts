import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { bundle, writeToDist } from "./bundle";
import { publicEntries, root } from "./entries";

function writeDeclarations(name: string, source: string, hasDefault: boolean): void {
  const types = source.replace(/^src/, "./types").replace(/\.ts$/, ".js");
  const named = `export * from "${types}";\n`;
  const esmDefault = `import bundle from "${types}";\ndeclare const main: typeof bundle.default;\nexport default main;\n`;
  writeToDist(`${name}.d.ts`, hasDefault ? `${named}export { default } from "${types}";\n` : named);
  writeToDist(`${name}.d.mts`, hasDefault ? named + esmDefault : named);
}

async function buildPackage(): Promise<void> {
  rmSync(path.join(root, "dist"), { recursive: true, force: true });
  const exported = await bundle();
  const tsc = require.resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--project", "tsconfig.build.json"], { cwd: root, stdio: "inherit" });
  for (const [name, source] of Object.entries(publicEntries)) {
    writeDeclarations(name, source, exported.get(name)?.includes("default") ?? false);
  }
  const chaiLicence = readFileSync(path.join(root, "node_modules/chai/LICENSE"), "utf8");
  writeToDist("THIRD-PARTY-LICENSES.txt", `The step library includes a copy of chai.\n\n${chaiLicence}`);
}

void buildPackage();
