import { expect } from "chai";
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { editFile, SkippedUpdate, replaceFile } from "../../src/common/replace-file";
import { eachProject } from "../support/project";

describe("replacing a file", () => {
  const { workspace, write, read } = eachProject();
  const at = (name: string) => `${workspace().root}/${name}`;

  it("swaps in a new file behind a link, with the old mode", () => {
    write({ "real/a": "old" });
    chmodSync(at("real/a"), 0o664);
    symlinkSync("real/a", at("link"));
    const before = statSync(at("real/a"));
    replaceFile(at("link"), "old", "new");
    expect([read("real/a"), lstatSync(at("link")).isSymbolicLink()]).to.eql(["new", true]);
    expect(statSync(at("real/a")))
      .to.include({ mode: before.mode })
      .and.not.include({ ino: before.ino });
    expect(readdirSync(at("real"))).to.eql(["a"]);
  });

  for (const [bytes, before, mode, reason] of [
    [Buffer.from("edited"), "old", 0o644, "has changed"],
    [Buffer.from("caf\xe9", "latin1"), "caf\ufffd", 0o644, "not valid UTF-8"],
    [Buffer.from("old"), "old", 0o444, "read-only"],
  ] as const) {
    it(`declines: ${reason}`, () => {
      write({ a: bytes });
      chmodSync(at("a"), mode);
      expect(() => replaceFile(at("a"), before, "new")).to.throw(SkippedUpdate, reason);
      expect(workspace().files.read("a")).to.eql(bytes);
    });
  }

  it("leaves the edits of a missing file alone, with the cause", () => {
    const { applied, left } = editFile(at("absent"), [{ line: 1, removed: ["a"], added: ["b"], summary: "" }]);
    expect(applied).to.eql([]);
    expect(left[0].reason).to.match(/ENOENT.*absent/);
  });
});
