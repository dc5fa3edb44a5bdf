import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { root } from "../../scripts/entries";
import { Workspace, type WorkspaceOptions } from "../../src/workspace";

export const CUCUMBER = path.join(root, "node_modules/@cucumber/cucumber/bin/cucumber.js");

/** A digest of each file, and the target of each link, below `folder`. */
export function contentsOf(folder: string): Record<string, string> {
  const entries = fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return Object.entries(contentsOf(file));
    if (entry.isSymbolicLink()) return [[file, fs.readlinkSync(file)]];
    return [[file, `${fs.statSync(file).mode} ${createHash("sha1").update(fs.readFileSync(file)).digest("hex")}`]];
  });
  return Object.fromEntries(entries);
}

/** Gives each test a user's machine in small: a folder with a `home`, a `tmp` and whatever projects it writes. */
export function eachMachine() {
  let folder: string;
  let opened: Workspace[];
  beforeEach(() => {
    folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "dillspec-machine-")));
    opened = [];
    for (const name of ["home", "tmp"]) fs.mkdirSync(at(name));
  });
  afterEach(async () => {
    await Promise.all(opened.map((workspace) => workspace.close()));
    fs.rmSync(folder, { recursive: true });
  });
  const at = (name: string) => path.join(folder, name);

  return {
    at,
    read: (name: string) => fs.readFileSync(at(name), "utf8"),
    write(files: Record<string, string | object>, mode?: number) {
      for (const [name, content] of Object.entries(files)) {
        fs.mkdirSync(path.dirname(at(name)), { recursive: true });
        fs.writeFileSync(at(name), typeof content === "string" ? content : JSON.stringify(content), { mode });
      }
    },
    /** Links packages of this repository into a project. */
    install(project: string, ...names: string[]) {
      fs.mkdirSync(at(`${project}/node_modules`), { recursive: true });
      for (const name of names) fs.symlinkSync(`${root}/node_modules/${name}`, at(`${project}/node_modules/${name}`));
    },
    /** Runs a program as the user, with nothing of this process's environment but `PATH`. */
    run(cwd: string, [program, ...args]: string[], env: NodeJS.ProcessEnv = {}) {
      const user = { PATH: process.env.PATH, HOME: at("home"), TMPDIR: at("tmp"), npm_config_update_notifier: "false" };
      const { status, stdout, stderr } = spawnSync(program, args, { cwd: at(cwd), env: { ...user, ...env } });
      return { status, output: `${stdout}${stderr}` };
    },
    /** Opens a workspace as if this process had `env` too. */
    open(project: string, options: WorkspaceOptions = {}, env: NodeJS.ProcessEnv = {}) {
      const before = { ...process.env };
      Object.assign(process.env, env);
      try {
        opened.push(new Workspace({ projectFolder: at(project), exitTimeout: 60, ...options }));
      } finally {
        for (const name of Object.keys(env)) delete process.env[name];
        Object.assign(process.env, before);
      }
      return opened.at(-1)!;
    },
  };
}
