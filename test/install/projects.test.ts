import { expect } from "chai";
import { cpSync, existsSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/entries";
import { passed, run } from "../ecosystem/support";
import { itRunsTheAcceptanceFeatures } from "./acceptance";
import { Project, scratchFolder, shared } from "./support";
import versions from "./versions.json";

/** A repository of the working tree as it is now, committed or not. */
function gitUrl() {
  const folder = scratchFolder("repository");
  const files = passed(run(root, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"])).split("\0");
  for (const file of files.filter((name) => name && existsSync(path.join(root, name)))) {
    cpSync(path.join(root, file), path.join(folder, file));
  }
  const settings = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], ["commit", "--quiet", "--message", "Snapshot"]]) {
    passed(run(folder, ["git", ...settings, ...args]));
  }
  return `git+${pathToFileURL(folder)}`;
}

const IMPORT = 'import "dillspec/steps";';
const REQUIRE = 'require("dillspec/steps");';

for (const [name, loading, install] of [
  ["the tarball in an ES module project", IMPORT, () => new Project("esm", "module", versions.cucumber12)],
  ["the tarball in a CommonJS project", REQUIRE, () => new Project("cjs", "commonjs", versions.cucumber12)],
  ["a git URL", IMPORT, () => new Project("git", "module", { ...versions.cucumber12, dillspec: gitUrl() })],
] as const) {
  describe(name, () => {
    const project = shared(install);

    it("installs no chai and no TypeScript", () => {
      const unwanted = ["chai", "typescript", "ts-node", "esbuild"];
      expect(unwanted.filter((each) => existsSync(project().path(`node_modules/${each}`)))).to.eql([]);
    });

    it("installs the command", () => {
      const output = passed(run(project().folder, [project().path("node_modules/.bin/dillspec"), "--version"]));
      expect(output).to.contain(require("../../package.json").version);
    });

    itRunsTheAcceptanceFeatures(project, loading);
  });
}
