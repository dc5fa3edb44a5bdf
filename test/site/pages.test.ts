import { expect } from "chai";
import fc from "fast-check";
import { renderSite } from "../../src/living-docs/site/build";
import { arrange } from "../../src/living-docs/site/contents";
import { highlight } from "../../src/living-docs/site/markup/highlight";
import { firstSentence, renderMarkdown } from "../../src/living-docs/site/markup/markdown";
import type { FeatureRun, StepOutcome } from "../../src/living-docs/site/model";
import { renderTranscript } from "../../src/living-docs/site/pages/transcript";
import { TRANSCRIPT_MEDIA_TYPE } from "../../src/common/formats/transcript";

/** A feature with `text` wherever a user's words can go. */
function featureRun(uri: string, text = "jar"): FeatureRun {
  const heading = { keyword: text, name: text, description: text, tags: [text] };
  const written = { keyword: text, text, table: [[text]], docString: { content: text, mediaType: text } };
  const attachments = [
    { mediaType: TRANSCRIPT_MEDIA_TYPE, body: `$ ${text}\n${text}\n[${text}]`, isBase64: false },
    ...[text, "text/html", "text/uri-list", "image/png"].flatMap((mediaType) =>
      [true, false].map((isBase64) => ({ mediaType, body: text, fileName: text, isBase64 })),
    ),
  ];
  const step: StepOutcome = { ...written, origin: "scenario", status: "failed", message: text, attachments };
  const background = { ...heading, steps: [written] };
  const examples = [{ ...heading, header: [text], rows: [{ line: 2, cells: [text] }] }];
  const rule = { ...heading, background, scenarios: [{ ...background, line: 1, examples }] };
  return {
    feature: { ...heading, scenarios: [], uri, language: text, rules: [rule] },
    outcomes: new Map([[2, { status: "failed", steps: [step], retried: [text] }]]),
  };
}

const pagesOf = (...uris: string[]) => arrange(uris.map((uri) => featureRun(uri))).pages;
const filesOf = (features: FeatureRun[], text = "jar") =>
  renderSite({ source: "", features, problems: [text], finishedAt: 0 }, text).files;

describe("a site's pages", () => {
  it("come in reading order: openings, files by number, then folders", () => {
    const order = ["overview", "2_b", "10_a", "zebra", "getting-started/z", "cli/z", "cli/deep/a", "matchers/a"];
    const uris = order.map((name) => `features/${name}.feature`);
    expect(pagesOf(...uris.toReversed()).map(({ feature }) => feature.uri)).to.deep.equal(uris);
  });

  describe("with an overview", () => {
    const overview = (uri: string, description: string): FeatureRun => ({
      feature: { ...featureRun(uri).feature, description, rules: [] },
      outcomes: new Map(),
    });
    const top = overview("features/overview.feature", "Read [z](z/a.feature), [c](c.feature), [b](b/a.feature#x).");
    const inner = overview("features/z/overview.feature", "[a](../a.feature) [two](%C3%A9.feature) [bad](%E0)");
    const order = ["overview", "c", "basics", "a", "z/overview", "z/é", "z/a", "b/a", "a/a"];
    const uris = order.map((name) => `features/${name}.feature`);
    const features = [...uris.filter((uri) => !uri.includes("overview")).map((uri) => featureRun(uri)), inner, top];

    it("come in the order in which it links to those of its own folder", () => {
      expect(arrange(features).pages.map(({ feature }) => feature.uri)).to.deep.equal(uris);
    });

    it("open with the top folder's, in place of its card", () => {
      const front = filesOf(features).get("index.html");
      expect(front).to.contain('Read <a href="z/a.html">z</a>').and.not.contain('href="overview.html"');
    });
  });

  it("give folders readable titles", () => {
    expect(pagesOf("features/02_living-docs/cli_tools/a.feature")[0]?.trail).to.deep.equal([
      "Living docs",
      "CLI tools",
    ]);
  });

  it("each have a path of their own inside the site", () => {
    const uris = ["features/index.feature", "a_b.feature", "A-B.feature", "../../up.feature", "/etc/#?.feature"];
    expect(pagesOf(...uris).map(({ path }) => path)).to.have.members([
      "index-2.html",
      "a-b.html",
      "a-b-2.html",
      "up.html",
      "etc/untitled.html",
    ]);
  });

  it("give parts of the same name their own anchors", () => {
    expect([...(pagesOf("a.feature")[0]?.anchors.values() ?? [])]).to.deep.equal(["jar", "jar-2"]);
  });

  it("keep any text as text", () => {
    const pieces = ["<evil>", '"evil="1', "'", "`", "\n", " ", "```", "[a](", "![a](", "javascript:evil", ")", "html"];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((each) => each.join(""));
    const property = fc.property(texts, (text) => {
      const files = [...filesOf([featureRun(`${text}/${text}.feature`, text)], text)];
      for (const [name, content] of files.filter(([name]) => name.endsWith(".html"))) {
        expect(content, name).not.to.match(/<evil|evil="|(?:href|src)="javascript:/);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 200 });
  });

  it("do not grow with the number of other pages", () => {
    const firstPage = (count: number) =>
      filesOf(Array.from({ length: count }, (_, index) => featureRun(`${index}.feature`))).get("0.html");
    expect(firstPage(50)).to.be.a("string").and.equal(firstPage(2));
  });
});

describe("a transcript", () => {
  const output = "a\n".repeat(8);
  const markedTo = (end: number) =>
    renderTranscript({ command: "a", output, ending: "", marks: [{ start: 0, end, id: 1 }] }).markup;

  it("marks a part of a long output, but not the whole", () => {
    expect(markedTo(output.length - 2)).to.contain("<mark");
    expect(markedTo(output.length - 1)).not.to.contain("<mark");
  });
});

describe("a description", () => {
  const render = (text: string) => renderMarkdown(text, (url) => url).markup.trim();

  it("loses its indentation in the feature file, but not its own", () => {
    expect(render("    a\n\n        b")).to.equal("<p>a</p>\n<pre><code>b\n</code></pre>");
  });

  it("links to an image, and does not fetch it", () => {
    expect(render("![a jar](https://example.com/a.png)")).to.equal(
      '<p><a href="https://example.com/a.png">a jar</a></p>',
    );
  });

  it("is summed up by its first sentence", () => {
    expect(firstSentence("  **Uses** `a. b`, e.g. on\n  jars. Then more.")).to.equal("Uses `a. b`, e.g. on jars.");
  });
});

describe("highlighting", () => {
  for (const hint of ["ts", "a.spec.mts", "application/json", "text/x-ruby", "text/javascript; charset=utf-8"]) {
    it(`knows ${hint}`, () => expect(highlight('"a"', hint).markup).to.contain('class="hljs-string"'));
  }

  it("knows feature files", () => expect(highlight("Feature: a", "a.feature").markup).to.contain("hljs-keyword"));

  it("goes by the first hint that it knows", () => {
    expect(highlight('"a"', "unheard-of", "a.ts").markup).to.contain("hljs-string");
    expect(highlight('"<"', "text/plain", "a.ts").markup).to.equal("&quot;&lt;&quot;");
  });
});
