// `npm pack` has to work in a fresh clone, where nothing that the build needs is installed yet.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";

const root = path.dirname(import.meta.dirname);
const hasTools = ["esbuild", "ts-node", "typescript"].every((name) =>
  existsSync(path.join(root, "node_modules", name)),
);

// The flags undo settings inherited from the caller. npm's report goes to stderr, as stdout names the tarball.
const INSTALL = "npm ci --include=dev --ignore-scripts --no-dry-run --no-audit --no-fund";
if (!hasTools) execSync(INSTALL, { cwd: root, stdio: ["ignore", process.stderr, process.stderr] });
