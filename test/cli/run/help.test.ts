import { expect } from "chai";
import { readFileSync } from "node:fs";
import path from "node:path";
import { project } from "../../runner/support";

describe("--help and --version", () => {
  it("lists the flags that the manual does", () => {
    const flagsIn = (text: string) => [...new Set(text.match(/--[a-z][a-z-]+/g))].sort();
    const manual = readFileSync(path.resolve(__dirname, "../../../docs/runner.md"), "utf8");
    expect(flagsIn(project({}).run(["--help"]).stdout)).to.deep.equal(flagsIn(manual));
  });

  it("prints the package's version", () => {
    expect(project({}).run(["--version"]).stdout).to.equal(`${require("../../../package.json").version}\n`);
  });
});
