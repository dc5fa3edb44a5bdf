import { expect } from "chai";
import { treeIn } from "../../src/workspace/processes/windows-tree";

const table = (...rows: string[]) => ["ParentProcessIDProcessID", ...rows].join(" \r\n");

describe("the tree of a process, in Wine's table", () => {
  it("has every descendant, from the top down", () => {
    expect(treeIn(table("0 8", "8 20", "20 12", "8 16", "12 4", "20 24"), 20)).to.eql([20, 12, 4, 24]);
  });

  it("leaves out the children of a dead process that had the leader's id", () => {
    expect(treeIn(table("40 56", "56 68", "0 380", "380 40", "40 928"), 40)).to.eql([40, 928]);
  });

  it("leaves out the children of a dead process that had a descendant's id", () => {
    expect(treeIn(table("0 8", "8 20", "716 672", "20 716", "716 164"), 20)).to.eql([20, 716, 164]);
  });

  it("is the leader alone if that is not listed", () => {
    expect(treeIn(table("40 56", "0 8"), 40)).to.eql([40]);
  });
});
