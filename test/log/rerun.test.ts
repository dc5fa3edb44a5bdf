import { expect } from "chai";
import { keptFlags } from "../../src/log/rerun";

describe("the flags of a rerun", () => {
  it("are those that say how scenarios run, and none that selects or reports", () => {
    const args = "-p ci a.feature -fprogress --tags @slow --shard 1/2 --require-module=tsx/cjs -n -c -c other.js";
    expect(keptFlags(args.split(" ")).join(" ")).to.equal("--profile ci --require-module tsx/cjs --config other.js");
  });
});
