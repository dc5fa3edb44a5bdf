import { expect } from "chai";
import fc from "fast-check";
import { parseNav } from "../../../src/site/prose/nav";

describe("a .nav file", () => {
  it("gives back any tree that is written in it", () => {
    const name = fc.constantFrom("a", "b c.md", "é.feature", "02_d");
    const item = fc.record({ name, title: fc.option(fc.constantFrom("T", "A (b): c"), { nil: undefined }) });
    const property = fc.property(fc.array(fc.tuple(item, fc.array(item))), (tree) => {
      const words = (each: { name: string; title?: string }) => `- ${each.name}${each.title ? ` (${each.title})` : ""}`;
      const lines = tree.flatMap(([folder, inner]) => [
        `${words(folder)}:`,
        ...inner.map((each) => `  ${words(each)}`),
      ]);
      expect(parseNav(".nav", lines.join("\n")).entries).to.deep.equal(
        tree.flatMap(([folder, inner]) => [
          { path: folder.name, title: folder.title },
          ...inner.map(({ name, title }) => ({ path: `${folder.name}/${name}`, title })),
        ]),
      );
    });
    fc.assert(property, { seed: 15, numRuns: 100 });
  });
});
