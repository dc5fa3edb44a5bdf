import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { root } from "../../scripts/entries";
import { writeFile } from "../../src/common/write-file";
import { eachWorkspace } from "../workspace/support";

describe("a write that fails", () => {
  const workspace = eachWorkspace();

  it("names the file when the disk is full", function () {
    if (!existsSync("/dev/full")) this.skip();
    const message = "ENOSPC: no space left on device, write '/dev/full'";
    expect(() => writeFile("/dev/full", "x"))
      .to.throw()
      .that.includes({ message, code: "ENOSPC" })
      .and.has.property("stack")
      .that.contains(message);
  });

  it("names it once where Node does", () => {
    const file = `${workspace().root}/missing/a`;
    expect(() => writeFile(file, "x"))
      .to.throw()
      .with.property("message", `ENOENT: no such file or directory, open '${file}'`);
  });

  it("leaves no half of a workspace behind", () => {
    const temporary = workspace().root;
    const code = `try { new (require(${JSON.stringify(`${root}/dist/workspace.js`)}).Workspace)() }
      catch ({ message }) { console.log(message) }`;
    // With no room for any file, a write fails as it does on a full disk.
    const { stdout } = spawnSync("sh", ["-c", 'ulimit -f 0; exec "$@"', "sh", process.execPath, "-e", code], {
      env: { PATH: process.env.PATH, TMPDIR: temporary, NODE_V8_COVERAGE: "" },
    });
    expect(stdout.toString()).to.contain(`EFBIG: file too large, write '${temporary}/dillspec-`);
    expect(readdirSync(temporary)).to.eql([]);
  });
});
