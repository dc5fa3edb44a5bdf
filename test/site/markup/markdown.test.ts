import { expect } from "chai";
import { sectionsOf } from "../../../src/site/markup/markdown";
import { firstSentence } from "../../../src/site/markup/summary";
import { markdownText } from "../../../src/common/markdown-text";

describe("a Markdown text", () => {
  const anchors = (text: string, page = {}) =>
    sectionsOf(markdownText(text), page).flatMap(({ heading }) =>
      heading ? [heading.anchor, heading.legacyAnchor].filter(Boolean).join(" was ") : [],
    );

  it("numbers repeated headings as GitHub does, and keeps an earlier anchor that no heading has now", () => {
    expect(anchors("# Options\n".repeat(3))).to.deep.equal(["options", "options-1", "options-2 was options-3"]);
    expect(anchors("# A 1\n# A\n# A")).to.deep.equal(["a-1", "a", "a-2"]);
    expect(anchors("## Jars", { heading: "Jars" })).to.deep.equal(["jars-1 was jars"]);
    expect(anchors("## Jars", { taken: ["jars"] })).to.deep.equal(["jars-1 was jars-2"]);
  });

  it("is summed up by its first sentence", () => {
    const text = markdownText("# Jars\n**Uses** `a. b`, e.g. on\njars. Then more.");
    expect(firstSentence(text)).to.equal("Uses `a. b`, e.g. on jars.");
  });

  it("is summed up by no badge, lead-in or sentence about one of its parts", () => {
    const summary = (text: string) => firstSentence({ ...markdownText(text), allowsHtml: true });
    expect(summary('[![CI](a.svg)](b) <a href="c">Docs</a>\n\n# Jars\nKeeps <b>dill</b>.')).to.equal("Keeps dill.");
    expect(summary("> [!NOTE]\n> Beta.\n\n> Jars done right")).to.equal("Jars done right");
    expect(summary("Keep any herb fresh for a year, in a jar like this:")).to.match(/^Keep .* this\.$/);
    for (const text of ["Run it with:\n\n    jar", "## Install\nUse npm.", "```\njar\n```\nThat prints a jar."]) {
      expect(summary(text), text).to.equal("");
    }
  });
});
