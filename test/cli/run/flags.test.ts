import { expect } from "chai";
import { readFileSync } from "node:fs";
import path from "node:path";
import { project } from "../../runner/support";

describe("a wrong call", () => {
  const { run, folder } = project({ "a.spec.ts": "// mine", "notes.md": "", "old.json": "{}" });
  const calls = {
    "--nope": "--nope",
    "-x": "-x",
    "--format": "--format",
    "--format html": "html",
    "--order sorted": "sorted",
    "--order defined --seed 1": "--seed",
    "--seed 1.5": "1.5",
    "--shard 3/2": "3/2",
    "--timeout 5s": "5s",
    "--jobs 0": "--jobs",
    "--isolate --no-isolate": "--no-isolate",
    "--only-failures": "--status-file",
    "--only-failures --status-file gone.json": "gone.json",
    "--status-file old.json": "old.json",
    "--fail-fast=0": "--fail-fast",
    "--dry-run=no": "--dry-run",
    "--example=": "--example",
    "--require nowhere": "nowhere",
    "-f json -f junit": "standard output",
    "--out a.spec.ts": "a.spec.ts",
    "--out notes.md/x": "notes.md/x",
    "-f json -o old.json gone.spec.ts:3": "gone.spec.ts",
    "notes.md": "notes.md",
  };
  for (const [args, named] of Object.entries(calls)) {
    it(`${args} exits 2 with one line`, () => {
      const { status, stdout, stderr } = run(args.split(" "));
      expect(stderr)
        .to.match(/^dillspec: .*\n$/)
        .and.include(named);
      expect([status, stdout]).to.deep.equal([2, ""]);
    });
  }

  it("empties no file", () => {
    expect(["a.spec.ts", "old.json"].map((name) => readFileSync(path.join(folder, name), "utf8"))).to.deep.equal([
      "// mine",
      "{}",
    ]);
  });
});
