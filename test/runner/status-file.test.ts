import { expect } from "chai";
import { readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { mustRerun, type FileStatus } from "../../src/runner/status-file";
import { HEAD, project } from "./support";

describe("--only-failures", () => {
  /** Which of `after` run, when `before` was recorded. Each letter is a name, and a capital one failed. */
  function reruns(before: string, after: string): string {
    const examples = [...before].map((letter): FileStatus["examples"][number] => ({
      name: letter.toLowerCase(),
      status: letter === letter.toLowerCase() ? "passed" : "failed",
    }));
    const chosen = mustRerun({ hadError: false, examples }, [...after]);
    return [...after].filter((_, index) => chosen[index]).join("");
  }

  it("finds a failed example after any edit", () => {
    expect(reruns("aBc", "xcba")).to.equal("b");
    expect(reruns("aBc", "axc")).to.equal("x");
    expect(reruns("aAb", "aab")).to.equal("aa");
    expect(reruns("aAb", "aaab")).to.equal("aaa");
    expect(reruns("ab", "xy")).to.equal("");
  });

  it("keeps the failures that a run left out, and reruns a file that did not load", () => {
    const { json, run, folder } = project({
      ".dillspec": "--status-file tmp/status.json",
      "a.spec.ts": `${HEAD}it("passes", () => {}); it("fails", () => expect(1).to(eq(2)));`,
      "b.spec.ts": "const broken = (;",
      "c.spec.ts": `${HEAD}console.log("loaded"); it("is fine", () => {});`,
    });
    run();
    run(["a.spec.ts", "-e", "passes"]);
    run(["--dry-run"]);
    writeFileSync(path.join(folder, "b.spec.ts"), `${HEAD}it("is fixed", () => {});`);
    expect(json(["--only-failures", "--isolate"])).to.deep.include({ names: ["fails", "is fixed"], stderr: "" });
    expect(json(["--only-failures"]).names).to.deep.equal(["fails"]);
  });

  it("names a status file that it cannot write, and leaves no draft", () => {
    const { shell, folder } = project({ "a.spec.ts": `${HEAD}it("passes", () => {});` });
    const { stderr, status } = shell("ulimit -f 0; dillspec --status-file tmp/s");
    expect(stderr).to.match(/EFBIG: file too large, write '.*tmp\/s'/);
    expect([status, readdirSync(path.join(folder, "tmp"))]).to.eql([1, []]);
  });

  it("reruns a file after an error outside of its examples", () => {
    const { json } = project({ "a.spec.ts": `${HEAD}afterAll(() => expect(1).to(eq(2))); it("passes", () => {});` });
    json(["--status-file", "s"]);
    expect(json(["--status-file", "s", "--only-failures"])).to.deep.include({ names: ["passes"], status: 1 });
  });
});
