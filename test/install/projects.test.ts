import { expect } from "chai";
import { existsSync } from "node:fs";
import { passed, run } from "../ecosystem/support";
import { itRunsTheAcceptanceFeatures } from "./acceptance";
import { gitUrl } from "./repository";
import { Project, shared } from "./support";
import versions from "./versions.json";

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
