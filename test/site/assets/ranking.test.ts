import { expect } from "chai";
import fc from "fast-check";
import { createSearch } from "../../../src/site/assets/scripts/ranking.mjs";

const ENTRIES = [
  { title: "All sorts, even odd ones", text: "Every kind ought to be here: to be or not, all even" },
  { title: "One matcher", place: "The `all` matcher", output: "expected [1] to all be even" },
  { title: "Code", text: "isExpected.to(all(beEven()))" },
  { title: "Calls", text: 'respondTo() and respondTo("a"), with --seed, [..] and @wip' },
  { title: "The `respondTo` matcher", text: "Checks methods" },
  { title: "A project that has yet to install its packages", text: "npm install dillspec" },
  { title: "Install", text: "From a tarball", output: 'expected "dill seed" to include "mace"' },
  { title: "漬物", text: "塩と酢で漬ける" },
].map((entry) => ({ place: "", text: "", url: "a.html#b", ...entry }));

describe("a search", () => {
  const search = createSearch(ENTRIES);
  const titles = (query: string): string[] => search(query).found.map(({ title }: { title: string }) => title);

  it("ranks the phrase first, then its words in order, then its words anywhere", () => {
    expect(titles("to all be even")).to.deep.equal(["One matcher", "Code", "All sorts, even odd ones"]);
    expect(titles("to all be ev")[0]).to.equal("One matcher");
  });

  it("requires what is quoted, as a phrase", () => {
    expect(titles('"to all be even"')).to.deep.equal(["One matcher", "Code"]);
    expect(titles("“to be” odd")).to.deep.equal(["All sorts, even odd ones"]);
    expect(titles('"even all"')).to.deep.equal([]);
    expect(titles('expected "dill seed" to include "mace"')).to.deep.equal(["Install"]);
  });

  it("ranks a title first, however the name is written", () => {
    for (const query of ["respondTo()", ".respondTo(", "respond to", "RESPONDTO", "respo", "respnodTo"]) {
      expect(titles(query)[0], query).to.equal("The `respondTo` matcher");
    }
    expect(titles("install")[0]).to.equal("Install");
  });

  it("finds flags, tags, punctuation and unspaced scripts", () => {
    for (const query of ["--seed", "@wip", "[..]"]) expect(titles(query)[0], query).to.equal("Calls");
    expect(titles("酢で")).to.deep.equal(["漬物"]);
  });

  it("takes any text as a query", () => {
    const query = fc.string({ unit: fc.constantFrom(...'"\\()[]{}*+?|^$/-@ aé酢🥒'), minLength: 1 });
    fc.assert(
      fc.property(query, (text) => void expect(titles(text)).to.be.an("array")),
      { seed: 23, numRuns: 200 },
    );
  });
});
