import { expect } from "chai";
import { firstSentence, sectionsOf } from "../../../src/site/markup/markdown";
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
});
