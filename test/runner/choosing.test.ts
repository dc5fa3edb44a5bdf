import { expect } from "chai";
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { HEAD, project, spec } from "./support";

const numbered = (file: string) =>
  `${HEAD}for (let g = 0; g < 3; g++) describe("${file}" + g, { tags: ["g" + g] }, () => { for (let n = 0; n < 3; n++) it("" + n, () => {}) });`;

describe("choosing examples", () => {
  const { json } = project({ "a.spec.ts": numbered("a"), "b.spec.ts": numbered("b") });
  let all: string[];
  before(() => (all = json().names));

  it("puts each example in exactly one shard, whatever the order", () => {
    const shards = [1, 2, 3, 4].map((index) => json(["--shard", `${index}/4`, "--seed", String(index)]).names);
    expect(shards.flat()).to.have.members(all).and.length(18);
    expect(shards.map((names) => names.length)).to.deep.equal([5, 4, 5, 4]);
  });

  it("passes an empty shard, but not an empty selection", () => {
    expect(json(["-e", "a0 0", "--shard", "2/2"])).to.include({ status: 0, summary_line: "0 examples, 0 failures" });
    expect(json(["-e", "nothing", "--shard", "2/2"]).status).to.equal(1);
  });

  it("keeps the order of any subset under one seed", () => {
    const shuffled = json(["--order", "random:5"]).names;
    expect(shuffled).to.have.members(all).and.not.deep.equal(all);
    expect(json(["--seed", "6"]).names).not.to.deep.equal(shuffled);
    expect(json(["--seed", "5", "b.spec.ts", "-t", "g0", "-t", "g2"]).names).to.deep.equal(
      shuffled.filter((name) => /^b[02]/.test(name)),
    );
  });

  it("selects groups and examples by line, beside whole files", () => {
    const { json } = project({
      "a.spec.ts": `${HEAD}describe("g", () => {\nit("one", () => {});\nit("two", () => {});\n});\nit("three", () => {});`,
      "b.spec.ts": `${HEAD}it("four", () => {});`,
    });
    expect(json(["a.spec.ts:2"]).names).to.deep.equal(["g one", "g two"]);
    expect(json(["a.spec.ts:3:6", "b.spec.ts"]).names).to.deep.equal(["g one", "three", "four"]);
  });

  it("finds every kind of spec file once, through links, outside hidden folders and node_modules", () => {
    const found = ["a.spec.jsx", "a.spec.tsx", "b-c.spec.mts", "b/c.spec.cts"];
    const others = [".hidden/a.spec.ts", "b/node_modules/a.spec.ts", "spec.ts", "a.spec.ts.map"];
    const { json, folder } = project(
      Object.fromEntries([...found, ...others].map((name) => [name, `${HEAD}it("${name}")`])),
    );
    symlinkSync(folder, path.join(folder, "b/loop"));
    symlinkSync("nowhere", path.join(folder, "broken.spec.ts"));
    expect(json().names).to.deep.equal(found);
  });

  it("lets a filter win over .only elsewhere", () => {
    expect(spec('it.only("one", () => {});\nit("two", () => {});').json(["a.spec.ts:3"]).names).to.deep.equal(["two"]);
  });

  it("prints rerun lines that a shell takes as they are", () => {
    const { run, shell, folder } = project({
      "it's $(a) é/-x:1.spec.ts": `${HEAD}it("passes", () => {});\nit("fails\\ntouch lost", () => expect(1).to(eq(2)));`,
    });
    const rerun = run().stdout.split("Failed examples:\n\n")[1];
    expect(shell(rerun).stdout).to.include("1 example, 1 failure\n");
    expect(existsSync(path.join(folder, "lost"))).to.equal(false);
  });
});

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

describe("--help and --version", () => {
  it("lists the flags that the manual does", () => {
    const flagsIn = (text: string) => [...new Set(text.match(/--[a-z][a-z-]+/g))].sort();
    const manual = readFileSync(path.resolve(__dirname, "../../docs/runner.md"), "utf8");
    expect(flagsIn(project({}).run(["--help"]).stdout)).to.deep.equal(flagsIn(manual));
  });

  it("prints the package's version", () => {
    expect(project({}).run(["--version"]).stdout).to.equal(`${require("../../package.json").version}\n`);
  });
});
