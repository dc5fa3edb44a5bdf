import { expect } from "chai";
import fc from "fast-check";
import { fencesIn } from "../../../src/site/markup/markdown";
import { parseDocument } from "../../../src/site/prose/document";

describe("a Markdown page", () => {
  it("hides comments, except in code", () => {
    const code = "`<!-- a -->`\n```\n<!-- b -->\n```\n    <!-- c -->\n";
    expect(parseDocument("a.md", `<!-- gone\n-->${code}`).body.text).to.equal(code);
  });

  it("knows the line of each block in the file, whatever is hidden above it", () => {
    const part = fc.constantFrom(
      "text\n",
      "<!-- a\n```\n-->\n",
      "b <!-- c --> <!--\n\n--> d\n",
      "```js\nHERE\n```\n",
      "- e\n  ~~~js\n  HERE\n  ~~~\n",
    );
    const start = fc.constantFrom("", "---\ntitle: a\n---\n", "\n# A\n", "A\n===\n");
    const property = fc.property(start, fc.array(part), (head, parts) => {
      const source = head + parts.join("\n");
      const lines = source.split("\n").flatMap((line, index) => (line.includes("HERE") ? index + 1 : []));
      expect(fencesIn(parseDocument("a.md", source).body).map(({ line }) => line)).to.deep.equal(lines);
    });
    fc.assert(property, { seed: 23, numRuns: 200 });
  });

  it("takes its title from an h1 of plain words too", () => {
    const titles = ['<h1 align="center">\n A &amp; b\n</h1>', '<h1><img src="a"> A</h1>'].map(
      (text) => parseDocument("a.md", text).title,
    );
    expect(titles).to.deep.equal(["A & b", undefined]);
  });

  it("takes its title only from a first-level heading at its start", () => {
    const titles = ["\n# A\nb", "A\n===\nb", "## A", "b\n\n# A", "#A"].map((text) => parseDocument("a.md", text).title);
    expect(titles).to.deep.equal(["A", "A", undefined, undefined, undefined]);
  });
});
