import { expect } from "chai";
import fc from "fast-check";
import { markdownText } from "../../../src/common/markdown-text";
import { markup } from "../../../src/site/markup/html";
import { attribute, elementsIn, parseHtml } from "../../../src/site/markup/html-tree";
import { rawAnchorsIn, sectionsOf } from "../../../src/site/markup/markdown";
import { referencesIn, type Reference } from "../../../src/site/markup/references";
import { renderMarkdown } from "../../../src/site/markup/render-markdown";

const file = (text: string) => ({ ...markdownText(text), allowsHtml: true });
const resolve = ({ url }: Reference) => (url.includes("gone") ? undefined : url.replace(/\.md$/, ".html"));
const render = (text: string, source = file(text)) =>
  renderMarkdown(source, { resolve, renderFence: ({ code }) => markup`<pre>${code}</pre>`, topLevel: 2 }).markup.trim();

describe("GitHub's Markdown", () => {
  it("links the bare URLs that GitHub links, and no file's name", () => {
    const links = elementsIn(parseHtml(render("https://a.com/b, www.c.com/d. e@f.com README.md g.sh //h.com www.")));
    expect(links.flatMap((each) => attribute(each, "href") ?? [])).to.deep.equal([
      "https://a.com/b",
      "http://www.c.com/d",
      "mailto:e@f.com",
    ]);
  });

  it("draws a task only at the start of an item", () => {
    expect(render("- [ ] a\n- [X] *b*").match(/<input[^>]*>/g)).to.deep.equal([
      '<input type="checkbox" disabled aria-label="To do">',
      '<input type="checkbox" disabled aria-label="Done" checked>',
    ]);
    for (const text of ["[x] a", "- a [x] b", "- [x](a) b", "- \\[x] a"]) expect(render(text)).not.to.contain("<input");
  });

  it("keeps apart the footnotes of two descriptions on a page", () => {
    const idsAt = (line: number) => render("", { ...file("a[^1]\n\n[^1]: b"), lines: [line] }).match(/id="[^"]+"/g)!;
    expect(new Set([...idsAt(3), ...idsAt(9)]).size).to.equal(4);
  });

  it("draws an emoji, whose name is in a heading's anchor, and leaves an emoticon alone", () => {
    expect(render(":tada: :) `:tada:`")).to.equal("<p>🎉 :) <code>:tada:</code></p>");
    expect(sectionsOf(file("## :tada: News"))[1]?.heading).to.include({ title: "🎉 News", anchor: "tada-news" });
  });
});

describe("HTML in a Markdown file", () => {
  it("has its links and images resolved, and checked, like those of Markdown", () => {
    const text =
      '<a href="a.md"><img src="b.png?c&amp;d" width=9 alt=\'"e"\'></a> <a href=gone>f</a> <img src=gone alt=g>';
    expect(render(text)).to.equal(
      '<p><a href="a.html"><img src="b.png?c&amp;d" alt="&quot;e&quot;" width="9"></a> f g</p>',
    );
    expect(referencesIn(file(text)).map(({ url }) => url)).to.deep.equal(["a.md", "b.png?c&d", "gone", "gone"]);
  });

  it("fetches no image from elsewhere", () => {
    expect(render('[<img src="https://a.com/b.svg" alt="CI">](c)')).to.equal('<p><a href="c">CI</a></p>');
    expect(render('<picture><source srcset="//a.com/b"><img src="//a.com/c" alt="Logo"></picture>')).to.equal(
      '<p><a href="//a.com/c">Logo</a></p>',
    );
  });

  it("defines anchors, by name, by id and by a heading's words", () => {
    const text = '<a name="a"></a>\n\n<h1 align="center">The <b>Jar</b></h1>\n<p id="c">d</p>';
    expect(rawAnchorsIn(file(text))).to.deep.equal(["a", "the-jar", "c"]);
    expect(render(text)).to.contain('<span id="a">').and.contain('<h2 id="the-jar" align="center">');
  });

  it("cannot close the page's own elements, nor leave one open", () => {
    expect(render("</div>\n\n<details>\n\na").replaceAll("\n", "")).to.equal("<details><p>a</p></details>");
  });

  it("shows an unknown tag as text, and searches the words that show", () => {
    expect(render("A Box<T> <center>b</center>")).to.contain("Box&lt;T&gt;").and.contain('<div align="center">b');
    expect(sectionsOf(file("<details><summary>Jars</summary></details>\n\n<kbd>Q</kbd>"))[0]?.text).to.match(
      /^Jars\s+Q$/,
    );
  });

  it("never yields a script, a style, a handler or an unsafe URL", () => {
    const piece = fc.constantFrom(
      ...["<a", "<img", "<p", "<script", "<svg", "<style", "<iframe", "<h2", "<table", "</a", "<!--", "-->", ">", "/>"],
      ...[
        " href=",
        " src=",
        " onerror=",
        " style=",
        " title=",
        " id=",
        " class=",
        '"',
        "'",
        " ",
        "\n",
        "\n\n",
        "`",
        "x",
      ],
      ...["javascript:a", "java\tscript:a", "&#106;avascript&colon;a", "data:text/html,a", "[a](", ")"],
    );
    const property = fc.property(fc.array(piece, { maxLength: 14, size: "max" }), (pieces) => {
      for (const { tagName, attrs } of elementsIn(parseHtml(render(`<div>${pieces.join("")}>`)))) {
        expect(tagName).not.to.match(/script|svg|style|iframe/);
        for (const { name, value } of attrs) {
          expect(name).not.to.match(/^on|style/);
          if (/href|src/.test(name)) expect(URL.parse(value, "https://a.com")?.protocol ?? "https:").to.equal("https:");
        }
      }
    });
    fc.assert(property, { seed: 35, numRuns: 500 });
    for (const url of ["javascript:a", " JAVA\nSCRIPT:a", "&#106;avascript&colon;a"]) {
      const [link] = elementsIn(parseHtml(render(`<a href="${url}">b</a>`))).filter(({ tagName }) => tagName === "a");
      expect(link && new URL(attribute(link, "href")!, "https://a.com").protocol).not.to.equal("javascript:");
    }
  });
});
