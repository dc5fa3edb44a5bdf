import { expect } from "chai";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { project } from "../../runner/support";

describe("the cache of compiled code", () => {
  it("is not written by a scenario, is never used for another bundle, and survives being cut short", () => {
    const { folder, shell } = project({ "a.spec.js": 'require("dillspec").it("waits")' });
    const [root, modules] = [path.resolve(__dirname, "../../.."), path.join(folder, "node_modules")];
    mkdirSync(modules);
    for (const name of ["bin", "dist", "package.json"])
      cpSync(path.join(root, name), path.join(modules, "dillspec", name), { recursive: true });
    symlinkSync(path.join(root, "node_modules"), path.join(modules, "dillspec/node_modules"));
    expect(shell("DILLSPEC_COMMAND_ID=in-a-scenario node node_modules/dillspec/bin/dillspec").status).to.equal(0);
    expect(readdirSync(modules)).to.eql(["dillspec"]);
    const output = () => shell("node node_modules/dillspec/bin/dillspec").stdout;
    expect(output()).to.include("Not yet implemented");

    const core = path.join(modules, "dillspec/dist/core.js");
    writeFileSync(core, readFileSync(core, "utf8").replace("Not yet implemented", "NOT YET IMPLEMENTED"));
    expect(output()).to.include("NOT YET IMPLEMENTED");

    const cache = path.join(modules, ".cache/dillspec", readdirSync(path.join(modules, ".cache/dillspec"))[0]);
    writeFileSync(cache, readFileSync(cache).subarray(0, -1000));
    expect(output()).to.include("NOT YET IMPLEMENTED");
  });
});
