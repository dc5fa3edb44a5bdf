import { expect } from "chai";
import { markup } from "../../../src/site/markup/html";
import { sectionsOf } from "../../../src/site/markup/markdown";
import { markdownText } from "../../../src/common/markdown-text";
import { renderMarkdown } from "../../../src/site/markup/render-markdown";

const render = (text: string) => {
  const source = markdownText(text);
  const headings = sectionsOf(source).flatMap(({ heading }) => heading ?? []);
  const settings = { resolve: ({ url }: { url: string }) => url, renderFence: () => markup``, topLevel: 2, headings };
  return renderMarkdown(source, settings).markup.trim();
};

describe("rendered Markdown", () => {
  it("keeps the breaks of a user story, and no others", () => {
    expect(render("As a cook\nI want jars\nof dill\nSo that I eat")).to.equal(
      "<p>As a cook<br>\nI want jars\nof dill<br>\nSo that I eat</p>",
    );
    expect(render("Shake it\nso that it mixes")).not.to.contain("<br>");
  });

  it("runs from right to left where its words do", () => {
    expect(render("`jar` שומר מלפפונים\n\n- ملح\n\nSalt is ملح")).to.match(/^<p dir="rtl">.*<ul dir="rtl">.*<p>Salt/s);
  });

  it("links to an image, and does not fetch it", () => {
    expect(render("![a jar](https://example.com/a.png)")).to.equal(
      '<p><a href="https://example.com/a.png">a jar</a></p>',
    );
  });

  it("draws GitHub's alerts, and no other quotation as one", () => {
    expect(render("> [!WARNING]\n> **Hot** brine")).to.match(
      /data-alert="warning">\s*<p><strong class="alert-title">Warning<\/strong>\n<strong>Hot/,
    );
    expect(render("> [!tip]\n>\n> - salt")).to.contain('data-alert="tip"');
    for (const text of ["> [!WARNING] hot", "> [!OTHER]\n> a", "[!NOTE]"]) expect(render(text)).not.to.contain("alert");
  });

  it("makes a heading a link to itself, unless it holds one", () => {
    expect(render("# A")).to.equal('<a class="heading" href="#a"><h2 id="a">A</h2></a>');
    expect(render("# [A](b)")).to.equal('<h2 id="a"><a href="b">A</a></h2>');
  });
});
