import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { root } from "../../scripts/entries";
import { nodeProgram } from "../../scripts/node-builds";
import { fixtures as sharedFixtures, passed, run } from "../ecosystem/support";
import versions from "./versions.json";

/** Makes a value on first use. Installing is slow, so the test files share their projects. */
export function shared<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

const scratch = shared(() => {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "dillspec-install-")));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
});

export function scratchFolder(name: string) {
  const folder = path.join(scratch(), name);
  mkdirSync(folder);
  return folder;
}

/** The package as npm would publish it. */
export const tarball = shared(() => {
  const folder = scratchFolder("pack");
  passed(run(root, ["npm", "pack", "--pack-destination", folder]));
  return path.join(folder, readdirSync(folder)[0]);
});

/** Variables under which commands find Node 24, and its npm, first. */
export const onNode24 = () => ({ PATH: path.dirname(nodeProgram("node24")) + path.delimiter + process.env.PATH });

/** A project outside this repository, with its own installed packages. */
export class Project {
  readonly folder: string;
  /** A failed scenario keeps its workspace, which should go when the project does. */
  readonly env: NodeJS.ProcessEnv = { TMPDIR: scratch() };
  nodePath = process.execPath;

  constructor(name: string, type: "module" | "commonjs", dependencies: Record<string, string>) {
    this.folder = scratchFolder(name);
    const devDependencies = { ...dependencies, dillspec: dependencies.dillspec ?? `file:${tarball()}` };
    this.write("package.json", JSON.stringify({ private: true, type, devDependencies }));
    passed(run(this.folder, ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund"]));
  }

  path(name: string) {
    return path.join(this.folder, name);
  }

  write(name: string, text: string) {
    mkdirSync(path.dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), text);
  }

  copy(source: string, name = ".") {
    cpSync(source, this.path(name), { recursive: true });
    return this;
  }

  node(...args: string[]) {
    return run(this.folder, [this.nodePath, ...args], this.env);
  }
}

/** A project with every runner, compiler and package checker that we test against. */
export const tools = shared(() =>
  new Project("tools", "commonjs", versions.tools).copy(sharedFixtures).copy(path.join(__dirname, "fixtures")),
);
