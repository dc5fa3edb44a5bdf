import { expect } from "chai";
import fc from "fast-check";
import { arrange } from "../../src/site/contents";
import { markdownText } from "../../src/common/markdown-text";
import type { FeatureRun } from "../../src/report/model";
import { readOptions } from "../../src/site/options";
import { elementsIn, parseHtml } from "../../src/site/markup/html-tree";
import { parseDocument } from "../../src/site/prose/document";
import { parseNav } from "../../src/site/prose/nav";
import { NO_PROSE, type Prose } from "../../src/site/prose/read";
import { Site } from "../../src/site/site";
import { allOf, command, featureRan, resultOf, runOf, siteOf, step } from "./support";

/** A feature with `text` wherever a user's words can go. */
function featureRun(uri: string, text = "jar"): FeatureRun {
  const heading = { keyword: text, name: text, description: markdownText(text), tags: [text] };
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
  const blocks = (["code", "session"] as const).map((kind) => [
    { line: 1, kind, code: `$ ${text}`, failure: text, results: [{ firstLine: 0, lastLine: 0, failure: text }] },
  ]);
  const steps = [
    ...blocks.map((each) => step(text, { docString: written.docString, argument: { kind: "code" }, blocks: each })),
    step(text, { supportFile: text, typeErrors: [{ file: text, line: 1, message: text }] }),
    step(text, {
      docString: { content: text },
      argument: { kind: "file", name: text },
      fileChanges: [{ path: "a.ts", commandsBefore: 0, holdsDocString: true }],
    }),
    step(text, { ...written, status: "failed", message: text, attachments, commands: [ran] }),
  ];
  const background = { ...heading, steps: [written] };
  const examples = [{ ...heading, header: [text], rows: [{ line: 2, cells: [text] }] }];
  const rule = { ...heading, background, scenarios: [{ ...background, line: 1, examples }] };
  return {
    feature: { ...heading, scenarios: [], uri, language: text, rules: [rule] },
    text,
    results: new Map([[2, { ...resultOf(steps), earlierAttempts: [resultOf([step(text, { message: text })])] }]]),
    writtenArguments: new Map(),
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
      ...featureRun(uri),
      feature: { ...featureRun(uri).feature, description: markdownText(description), rules: [] },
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
        const parts = elementsIn(parseHtml(String(content))).flatMap(({ tagName, attrs }) => [
          tagName,
          ...attrs.map((each) => (/^(?:href|src)$/.test(each.name) ? each.value : each.name)),
        ]);
        expect(
          parts.filter((part) => /^"?evil"?$|^javascript:/.test(part)),
          name,
        ).to.deep.equal([]);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 150 });
  });

  it("mark the steps that features/support defines, in the background too, and explain the mark", () => {
    const source = "Feature: a\nBackground:\n* a jar\nScenario: b\n* a lid\n* I run `ls`";
    const supportFile = "features/support/jars.ts";
    const steps = [
      step("a jar", { origin: "background", line: 3, supportFile }),
      step("a lid", { line: 5, supportFile }),
      step("ls"),
    ];
    const page = siteOf([featureRan(source, [steps])])("a.html");
    expect(allOf(/<span>([\w ]+)<a class="support"/g, page)).to.deep.equal(["a jar", "a lid"]);
    expect(page).to.contain("It exists only in this project, in <code>features/support/jars.ts</code>");
  });

  it("index what the run reported, without stack frames", () => {
    const examples = [{ description: "", status: "failed", message: "no salt\n  at lid: open" }] as const;
    const commands = [
      command("Finished", { results: { examples, errors: [], echoes: [], isDryRun: false } }),
      command("usage"),
    ];
    const steps = [step("a", { commands, message: "spilt\n    at f (a.ts:1:2)" })];
    expect(siteOf([featureRan("Feature: a\nScenario: b", [steps])])("assets/search-index.js"))
      .to.contain('"output":"spilt no salt at lid: open usage"')
      .and.contain("Permission is hereby granted");
  });

  it("do not grow with the number of other pages", () => {
    const firstPage = (count: number) =>
      filesOf(Array.from({ length: count }, (_, index) => featureRun(`${index}.feature`))).get("0.html");
    expect(firstPage(50)).to.be.a("string").and.equal(firstPage(2));
  });
});
