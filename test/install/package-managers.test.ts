import { expect } from "chai";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "../../scripts/entries";
import { passed, run } from "../ecosystem/support";
import { gitUrl } from "./repository";
import { onNode24, scratchFolder, shared, tarball } from "./support";
import versions from "./versions.json";

/** Variables under which the package managers come first on `PATH`, and write into a home of their own. */
const environment = shared(() => {
  const folder = scratchFolder("installers");
  const manifest = { dependencies: versions.installers, allowScripts: { bun: true, pnpm: true } };
  writeFileSync(path.join(folder, "package.json"), JSON.stringify(manifest));
  passed(run(folder, ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund"], onNode24()));
  const setting = (name: string) => passed(run(root, ["npm", "config", "get", name])).trim();
  return {
    PATH: path.join(folder, "node_modules/.bin") + path.delimiter + onNode24().PATH,
    HOME: scratchFolder("installers-home"),
    npm_config_registry: setting("registry"),
    npm_config_cache: setting("cache"),
  };
});

let projects = 0;

/** Installs in a new project that holds the tarball, and then runs the installed command. */
function versionAfter(install: string) {
  const folder = scratchFolder(`installed-${projects++}`);
  writeFileSync(path.join(folder, "package.json"), '{ "name": "mine", "private": true }');
  cpSync(tarball(), path.join(folder, "dillspec.tgz"));
  passed(run(folder, install.replaceAll("URL", gitUrl()).split(" "), environment()));
  return run(folder, [path.join(folder, "node_modules/.bin/dillspec"), "--version"], environment());
}

describe("the package managers in docs/installing.md", () => {
  const page = readFileSync(path.join(root, "docs/installing.md"), "utf8");
  const { version } = require("../../package.json");

  for (const name of ["npm 12", "pnpm 12"]) {
    it(`${name} builds a git URL with the flags that the page gives`, () => {
      const command = new RegExp(`^\\| ${name} +\\| \`(.+?)\``, "m").exec(page)?.[1] ?? "";
      expect(passed(versionAfter(command))).to.contain(version);
    });
  }

  for (const add of ["yarn add -D", "bun add -d"]) {
    it(`${add} installs the tarball`, () => expect(passed(versionAfter(`${add} ./dillspec.tgz`))).to.contain(version));

    it(`${add} leaves a git URL unbuilt, and the command says what to do`, () => {
      const { status, output } = versionAfter(`${add} URL`);
      expect(output).to.contain("installed without its build").and.contain("npm pack");
      expect(status).to.equal(2);
    });
  }
});
