import { expect } from "chai";
import { existsSync, symlinkSync } from "node:fs";
import path from "node:path";
import { HEAD, project, spec } from "../support";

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
