import { expect } from "chai";
import fc from "fast-check";
import { arrange } from "../../src/living-docs/site/contents";
import { highlight, splitLines } from "../../src/living-docs/site/markup/highlight";
import { firstSentence, renderMarkdown } from "../../src/living-docs/site/markup/markdown";
import type { FeatureRun } from "../../src/living-docs/site/model";
import { readOptions } from "../../src/living-docs/site/options";
import { parseDocument } from "../../src/living-docs/site/prose/document";
import { parseNav } from "../../src/living-docs/site/prose/nav";
import { NO_PROSE, type Prose } from "../../src/living-docs/site/prose/read";
import { Site } from "../../src/living-docs/site/site";
import { command, featureOf, runOf, step } from "./support";

/** A feature with `text` wherever a user's words can go. */
function featureRun(uri: string, text = "jar"): FeatureRun {
  const heading = { keyword: text, name: text, description: text, tags: [text] };
  const written = { keyword: text, text, table: [[text]], docString: { content: text, mediaType: text } };
  const attachments = [text, "text/html", "text/uri-list", "image/png"].flatMap((mediaType) =>
    [true, false].map((isBase64) => ({ mediaType, body: text, fileName: text, isBase64 })),
  );
  const examplesRun = [{ description: text, status: "failed", message: text, file: "a.ts", line: 1 }] as const;
  const ran = command(`  1) ${text}`, {
    command: text,
    ending: text,
    colored: `\x1b[31m  1) ${text}`,
    results: { examples: examplesRun, errors: [], echoes: [], isDryRun: false },
  });
  const steps = [
    step('a file "a.ts" with:', { docString: { content: text } }),
    step(text, { ...written, status: "failed", message: text, attachments, commands: [ran] }),
  ];
  const background = { ...heading, steps: [written] };
  const examples = [{ ...heading, header: [text], rows: [{ line: 2, cells: [text] }] }];
  const rule = { ...heading, background, scenarios: [{ ...background, line: 1, examples }] };
  return {
    feature: { ...heading, scenarios: [], uri, language: text, rules: [rule] },
    results: new Map([[2, { status: "failed", steps, retried: [text] }]]),
  };
}

const pagesOf = (...uris: string[]) =>
  arrange(
    uris.map((uri) => featureRun(uri)),
    NO_PROSE,
  ).pages.filter((page) => page.kind === "feature");
const filesOf = (features: FeatureRun[], text = "jar", prose: Prose = NO_PROSE) =>
  new Site(runOf(features, [text]), prose, readOptions({ title: text })).files();

describe("a site's pages", () => {
  it("come in reading order: openings, files by number, then folders", () => {
    const order = ["overview", "2_b", "10_a", "zebra", "getting-started/z", "cli/z", "cli/deep/a", "matchers/a"];
    const uris = order.map((name) => `features/${name}.feature`);
    expect(pagesOf(...uris.toReversed()).map(({ feature }) => feature.uri)).to.deep.equal(uris);
  });

  describe("with an overview", () => {
    const overview = (uri: string, description: string): FeatureRun => ({
      feature: { ...featureRun(uri).feature, description, rules: [] },
      results: new Map(),
    });
    const top = overview("features/overview.feature", "Read [z](z/a.feature), [c](c.feature), [b](b/a.feature#x).");
    const inner = overview("features/z/overview.feature", "[a](../a.feature) [two](%C3%A9.feature) [bad](%E0)");
    const order = ["overview", "c", "basics", "a", "z/overview", "z/é", "z/a", "b/a", "a/a"];
    const uris = order.map((name) => `features/${name}.feature`);
    const features = [...uris.filter((uri) => !uri.includes("overview")).map((uri) => featureRun(uri)), inner, top];

    it("come in the order in which it links to those of its own folder", () => {
      expect(arrange(features, NO_PROSE).pages.map(({ uri }) => uri)).to.deep.equal(uris);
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
    const pieces = [
      "<evil>",
      '"evil="1',
      "'",
      "`",
      "\n",
      " ",
      "```",
      "[a](",
      "![a](",
      "javascript:evil",
      ")",
      "html",
      "# ",
      '<a href="',
      '">',
      "</a>",
    ];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((each) => each.join(""));
    const property = fc.property(texts, (text) => {
      const documents = ["README.md", `${text}/README.md`, `${text}.md`].flatMap((uri) =>
        parseDocument(uri, `# ${text}\n${text}`),
      );
      const prose = { ...NO_PROSE, documents, navs: [parseNav(".nav", `- ${text} (${text})`)] };
      const files = [...filesOf([featureRun(`${text}/${text}.feature`, text)], text, prose)];
      for (const [name, content] of files.filter(([name]) => name.endsWith(".html"))) {
        expect(content, name).not.to.match(/<evil|evil="|(?:href|src)="javascript:/);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 150 });
  });

  it("do not grow with the number of other pages", () => {
    const firstPage = (count: number) =>
      filesOf(Array.from({ length: count }, (_, index) => featureRun(`${index}.feature`))).get("0.html");
    expect(firstPage(50)).to.be.a("string").and.equal(firstPage(2));
  });
});

describe("a description", () => {
  const render = (text: string) => renderMarkdown(text, { resolve: ({ url }) => url, topLevel: 2 }).markup.trim();
  const read = (...lines: string[]) => featureOf(["Feature: a", ...lines, "  Scenario: b"].join("\n")).description;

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
    expect(scenarios[0]?.description).to.equal("c\n# d\ne");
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

  it("is summed up by its first sentence", () => {
    expect(firstSentence("# Jars\n**Uses** `a. b`, e.g. on\njars. Then more.")).to.equal("Uses `a. b`, e.g. on jars.");
  });
});

describe("highlighting", () => {
  for (const hint of ["ts", "a.spec.mts", "application/json", "text/x-ruby", "text/javascript; charset=utf-8"]) {
    it(`knows ${hint}`, () => expect(highlight('"a"', hint).markup).to.contain('class="hljs-string"'));
  }

  it("goes on from line to line", () => {
    expect(splitLines(highlight("/* a\nb */ c", "ts")).map(({ markup }) => markup)).to.deep.equal([
      '<span class="hljs-comment">/* a</span>',
      '<span class="hljs-comment">b */</span> c',
    ]);
  });

  it("knows feature files", () => expect(highlight("Feature: a", "a.feature").markup).to.contain("hljs-keyword"));

  it("goes by the first hint that it knows", () => {
    expect(highlight('"a"', "unheard-of", "a.ts").markup).to.contain("hljs-string");
    expect(highlight('"<"', "text/plain", "a.ts").markup).to.equal("&quot;&lt;&quot;");
  });
});
