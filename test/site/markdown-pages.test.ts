import { expect } from "chai";
import fc from "fast-check";
import markdownIt from "markdown-it";
import { existsSync, readFileSync } from "node:fs";
import type { RunBlock } from "../../src/common/formats/examples";
import type { FeatureRun } from "../../src/report/model";
import { buildSite } from "../../src/site/build";
import { codeBlock, escapeBlockStart, escapeMarkdown, portableAnchor } from "../../src/site/markdown-pages/escaping";
import { markdownFiles } from "../../src/site/markdown-pages/markdown-files";
import { elementsIn, parseHtml, textContent } from "../../src/site/markup/html-tree";
import { readOptions } from "../../src/site/options";
import { parseDocument } from "../../src/site/prose/document";
import { NO_PROSE } from "../../src/site/prose/read";
import { Site } from "../../src/site/site";
import {
  command,
  cucumber,
  dillspecSite,
  featureRan,
  runOf,
  scratchFolder,
  siteFormat,
  step,
  writeFiles,
} from "./support";

const read = (markdown: string) => parseHtml(markdownIt({ html: true, linkify: true }).render(markdown));

/** A page of the Markdown format, without its front matter. */
function pageOf(name: string, features: FeatureRun[], markdown: Record<string, string> = {}) {
  const documents = Object.entries(markdown).map(([uri, text]) => parseDocument(uri, text));
  const files = markdownFiles(new Site(runOf(features), { ...NO_PROSE, documents }, readOptions()).files());
  return String(files.get(name)).replace(/^---\n[^]*?\n---\n\n/, "");
}

describe("text in the Markdown format", () => {
  const pieces = [..."\\`*_[]()<>{}|~#+-=!&:$a1. ", "{{", "<b>", "&amp;", "http://a.com", "```", "[!code a]", ":::"];
  const texts = (...more: string[]) =>
    fc.array(fc.constantFrom(...pieces, ...more), { minLength: 1, maxLength: 8 }).map((each) => each.join(""));

  it("reads back as the same words, with no brace for a generator to see", () => {
    const property = fc.property(texts(), (text) => {
      const markdown = escapeBlockStart(escapeMarkdown(text.trim()));
      const nodes = read(markdown);
      expect(textContent(nodes).trim()).to.equal(text.trim());
      expect(elementsIn(nodes).filter(({ tagName }) => tagName !== "p" && tagName !== "wbr")).to.deep.equal([]);
      expect(markdown).not.to.match(/[{}]/);
    });
    fc.assert(property, { seed: 35, numRuns: 500 });
  });

  it("reads back as the same block of code", () => {
    const property = fc.property(texts("\n", "\n\n"), (code) => {
      const blocks = elementsIn(read(codeBlock(code, "js"))).filter(({ tagName }) => tagName === "pre");
      expect(blocks.map((pre) => textContent([pre]))).to.deep.equal([`${code}\n`]);
    });
    fc.assert(property, { seed: 35, numRuns: 500 });
  });

  it("has anchors that VitePress does not rewrite", () => {
    expect(["_line-6", "1-näme--two", "漬物", "-"].map(portableAnchor)).to.deep.equal([
      "line-6",
      "n1-name-two",
      "漬物",
      "untitled",
    ]);
  });
});

describe("a page in the Markdown format", () => {
  it("gives each heading an anchor of its own", () => {
    const page = pageOf("a.md", [], { "a.md": "# A\n## B & c\n## B c\n<h2>B c</h2>" });
    expect(page.match(/\{#.*\}/g)).to.deep.equal(["{#heading-a}", "{#b-c}", "{#b-c-2}", "{#b-c-3}"]);
  });

  it("puts an author's own anchor before its heading", () => {
    expect(pageOf("a.md", [], { "a.md": '## <a name="old"></a>New' })).to.contain('<a id="old"></a>\n\n## New {#new}');
  });

  it("keeps lists, quotations, tables and folds, and the blocks in a tag that was never closed", () => {
    const markdown = "3. a\n   - b\n4. c\n\n> d\n\n| e | f |\n| --- | ---: |\n| g\\|h | `i` |";
    expect(pageOf("a.md", [], { "a.md": `# A\n${markdown}` })).to.contain(markdown);
    expect(pageOf("a.md", [], { "a.md": "a <b>\n\n<details><summary>b</summary>\n\n- c" })).to.contain(
      "<details>\n\n<summary>b</summary>\n\n- c\n\n</details>",
    );
  });

  it("has all of an output that the HTML folds, and the spaces of a step", () => {
    const output = Array.from({ length: 200 }, (_, line) => `${line}\n`).join("");
    const feature = featureRan("Feature: A\nScenario: B", [[step('it says "a  b"', { commands: [command(output)] })]]);
    expect(pageOf("a.md", [feature]))
      .to.contain(`$ x\n${output}[exit status 0]`)
      .and.contain('"a&nbsp;&nbsp;b"');
  });

  it("shows what is known, skipped or borrowed, and links a failure to its line", () => {
    const results = [
      { firstLine: 0, lastLine: 0, failure: "got 3", isKnown: true },
      { firstLine: 1, lastLine: 1, skipped: "It is prose." },
      { firstLine: 2, lastLine: 2, failure: "got 5" },
    ];
    const blocks: RunBlock[] = [
      { file: "b.md", line: 2, kind: "code", code: "a\nb\nc", results, imports: ['import a from "a";'] },
      { file: "b.md", line: 7, kind: "code", code: "d", results: [], skipped: "It needs a browser." },
    ];
    const features = [
      featureRan("Feature: A\nScenario: B", [[step("a", { blocks, status: "failed", message: "b.md:4" })]]),
    ];
    const pages = { "b.md": "```js\na\nb\nc\n```\n```js\nd\n```" };
    expect(pageOf("b.md", features, pages))
      .to.contain('<a id="line-4"></a>')
      .and.contain('{5}\nimport a from "a";\n\na\nb\nc\n```')
      .and.match(/⚠ Line 3, known.*got 3.*– Line 4, not run.*It is prose\..*✗ Line 5, failed.*got 5/s)
      .and.contain("It needs a browser. – not run");
    expect(pageOf("a.md", features, pages)).to.contain("See [b.md\\:4](./b.md#line-4).");
  });
});

describe("writing the Markdown format", () => {
  const at = scratchFolder();

  it("takes none of its own pages for the project's, nor links to one that it is about to remove", () => {
    writeFiles(at("own"), { "docs/a.md": "[b](b.md)", "docs/b.md": "B" });
    const options = { ...readOptions({ format: "markdown", pages: ["docs"] }), project: at("own") };
    const build = (pages: string[]) =>
      buildSite(runOf([featureRan("Feature: F\nScenario: S", [[step("a")]], "f.feature")]), at("own/docs/manual"), {
        ...options,
        pages,
      });
    expect(build(["docs"]).summary)
      .to.equal(build(["docs"]).summary)
      .and.contain("2 Markdown pages");
    expect(build(["docs/a.md"]).warnings).to.deep.equal(['docs/a.md: dead link "b.md": it is not a page of the site']);
  });

  it("is chosen by the formatter's target, beside an HTML site in the same run", () => {
    cucumber(["features/overview.feature", ...siteFormat(at("both/index.md")), ...siteFormat(at("both/index.html"))]);
    expect(readFileSync(at("both/overview.md"), "utf8")).to.contain("$ cat jars.ts");
    expect(existsSync(at("both/overview.html"))).to.equal(true);
  });

  it("names a format that is unknown, or that the target contradicts", () => {
    const options = ["--format-options", '{"site":{"format":"markdown"}}'];
    expect(cucumber([...siteFormat(at("wrong/index.html")), ...options]).stderr).to.contain("must be an index.md");
    expect(() => readOptions({ format: "md" })).to.throw('format must be "html" or "markdown"');
    expect(dillspecSite("run.ndjson", "--format", "md").stderr).to.contain('--format takes html or markdown, not "md"');
  });
});
