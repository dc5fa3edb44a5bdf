import { expect } from "chai";
import { readFileSync, symlinkSync } from "node:fs";
import { writeEdits } from "../../src/common/write-edits";
import { scratchFolder, writeFiles } from "../site/support";

describe("writeEdits", () => {
  const at = scratchFolder();
  const edit = (file: string, line: number, removed: string, ...added: string[]) => ({
    file,
    line,
    removed: [removed],
    added,
    summary: "",
  });

  it("edits a file once under any of its names, and gives each edit's new line", () => {
    writeFiles(at(), { "a.md": "a\nb\nc\n" });
    symlinkSync(at("a.md"), at("link.md"));
    const edits = [edit("link.md", 2, "b", "B"), edit("./a.md", 1, "a", "A", "A2"), edit("a.md", 3, "gone", "C")];
    const { applied, skipped } = writeEdits(edits, { folder: at() });
    expect(readFileSync(at("a.md"), "utf8")).to.equal("A\nA2\nB\nc\n");
    expect(applied.map(({ newLine }) => newLine)).to.eql([1, 3]);
    expect(skipped).to.eql([{ edit: edits[2], newLine: 4, reason: "the file has changed since the run read it" }]);
  });

  it("skips a file that is gone or has changed, and still edits the others", () => {
    writeFiles(at(), { "changed.md": "a\nnew\n", "same.md": "a\n" });
    const edits = ["gone.md", "changed.md", "same.md"].map((file) => edit(file, 1, "a", "A"));
    const { applied, skipped } = writeEdits(edits, { folder: at(), textsRead: new Map([["changed.md", "a\n"]]) });
    expect(applied.map(({ edit }) => edit.file)).to.eql(["same.md"]);
    expect(skipped.map(({ edit }) => edit.file)).to.eql(["gone.md", "changed.md"]);
    expect(readFileSync(at("changed.md"), "utf8")).to.equal("a\nnew\n");
  });
});
