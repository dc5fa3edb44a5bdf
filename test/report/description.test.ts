import { expect } from "chai";
import fc from "fast-check";
import { fencesIn } from "../../src/site/markup/markdown";
import { featureOf } from "../site/support";

describe("a description", () => {
  const read = (...lines: string[]) => featureOf(["Feature: a", ...lines, "  Scenario: b"].join("\n")).description.text;

  it("loses its indentation in the feature file, but not its own", () => {
    expect(read("    a", "", "        b")).to.equal("a\n\n    b");
  });

  it("keeps the lines that start with #, as headings or as code", () => {
    const lines = ["# First", "a", "", "## Second", "```sh", "# in a fence", "```", "", "    a", "    # => 1"];
    expect(read(...lines.map((line) => line && `  ${line}`))).to.equal(lines.join("\n"));
  });

  it("leaves out comments: those after it, and those to the left of it", () => {
    expect(read("  a", "# on a", "  b", "", "  # Scenario: old", "  #   Given x")).to.equal("a\nb");
    expect(read("  # only a comment")).to.equal("");
  });

  it("is read under a scenario too, and from a file with CRLF", () => {
    const { scenarios } = featureOf("Feature: a\r\n Scenario: b\r\n  c\r\n  # d\r\n  e\r\n  # f\r\n  Given g\r\n");
    expect(scenarios[0]?.description.text).to.equal("c\n# d\ne");
  });

  it("loses no line that Gherkin keeps, whatever stands among them", () => {
    const line = fc.tuple(fc.constantFrom("", " ", "\t", "      "), fc.constantFrom("", "a", "b c", "# d", "#", "```"));
    const property = fc.property(fc.array(line, { maxLength: 12 }), (lines) => {
      const prose = (all: string[]) => all.map((each) => each.trim()).filter((each) => /^[^#]/.test(each));
      const written = lines.map((parts) => parts.join(""));
      expect(prose(read(...written).split("\n"))).to.deep.equal(prose(written));
    });
    fc.assert(property, { seed: 15, numRuns: 200 });
  });

  it("hides an HTML comment, and knows the line of each block in the file", () => {
    const lines = ["", "  <!--", "  ```ts setup", "  ```", "  -->", "# on it", "  ```ts run", "  a", "  ```"];
    const { description } = featureOf(["Feature: a", ...lines].join("\n"));
    expect(fencesIn(description)).to.deep.equal([
      { language: "ts", flags: ["run"], title: undefined, showsOutput: false, code: "a", line: 9 },
    ]);
  });
});
