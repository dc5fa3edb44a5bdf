import { expect } from "chai";
import { symlinkSync } from "node:fs";
import { arrange } from "../../src/site/contents";
import { readOptions } from "../../src/site/options";
import { readProse } from "../../src/site/prose/read";
import { Site } from "../../src/site/site";
import { allOf, featureRan, PIXEL, runOf, scratchFolder, writeFiles } from "./support";

const feature = (name: string, description = "") => `Feature: ${name}\n${description}\nScenario: One\n* a step\n`;

describe("a project's site", () => {
  const at = scratchFolder();
  let count = 0;

  /** A new project. Its run has loaded every feature but those named `unloaded`. */
  function projectOf(files: Record<string, string | Buffer>, given: object = {}, prepare?: (folder: string) => void) {
    const project = at(String(++count));
    writeFiles(project, files);
    prepare?.(project);
    const uris = Object.keys(files).filter((uri) => uri.endsWith(".feature") && !uri.includes("unloaded"));
    const features = uris.map((uri) => featureRan(String(files[uri]), [], uri));
    const options = { ...readOptions(given), project };
    const prose = readProse(project, uris, options.pages);
    const site = new Site(runOf(features), prose, options);
    return { site, pages: arrange(features, prose).pages, page: (name: string) => String(site.file(name)) };
  }

  describe("has a page", () => {
    it("for each Markdown file beside the features, but not for fixtures or the rest of the project", () => {
      const others = [
        "README.md",
        "docs/a.md",
        "features/fixtures/x/README.md",
        "features/.hidden.md",
        "features/support/a.md",
      ];
      const { pages } = projectOf({
        ...Object.fromEntries(others.map((name) => [name, "No"])),
        "features/a/b.feature": feature("B"),
        "features/a/b.md": "# Beside `b`",
        "features/a/README.md": "About a",
        "features/README.md": "Welcome",
        "features/notes/first_steps.md": "---\ntitle: 'Start'\n---\nText",
      });
      expect(pages.map(({ path, title }) => `${path} ${title}`)).to.deep.equal([
        "index.html Introduction",
        "a/index.html A",
        "a/b.html B",
        "a/b-2.html Beside `b`",
        "notes/first-steps.html Start",
      ]);
    });

    it("for what the option adds, and rejects a path that is not there", () => {
      const files = { "features/a.feature": feature("A"), "README.md": "# Jars\nWelcome", "docs/deep/a.md": "Text" };
      const { pages, page } = projectOf(files, { pages: ["docs", "README.md"] });
      expect(pages.map(({ path }) => path)).to.deep.equal(["index.html", "a.html", "docs/deep/a.html"]);
      expect(page("index.html")).to.match(/<h1>Jars<\/h1><div class="prose"><p>Welcome.*class="state"/s);
      expect(() => projectOf(files, { pages: ["doc"] })).to.throw(
        "cannot take pages from doc: there is no such folder",
      );
    });

    it("for files as Windows saves them, and names one that it cannot read", () => {
      const text = "\ufeff# Café\r\n\r\nText";
      const { site, pages } = projectOf({
        "features/z.feature": feature("Z"),
        "features/a.md": text,
        "features/b.md": Buffer.from(text, "utf16le"),
        "features/c.md": Buffer.from("# Café", "latin1"),
        "features/.nav": "\ufeff- z\r\n",
      });
      expect(pages.map(({ title }) => title)).to.deep.equal(["Z", "Café", "Café"]);
      expect(site.warnings()).to.deep.equal(["features/c.md is left out: it is not UTF-8, so save it as that"]);
    });

    it("whose sections the search finds", () => {
      const { page } = projectOf({ "features/a.feature": feature("A"), "features/b.md": "# B\n## Use `a:b`\nBrine" });
      expect(page("assets/search-index.js")).to.contain('"url":"b.html#use-ab","text":"Brine"');
    });
  });

  it("goes in the order of .nav files, the nearest first, and names a line that lists nothing", () => {
    const names = ["a", "z", "one/a", "one/b", "one/c", "two/a", "two/b"];
    const { site, pages } = projectOf({
      ...Object.fromEntries(names.map((name) => [`features/${name}.feature`, feature(name)])),
      "features/.nav":
        "- two:\n  - a.feature\n  - b.feature\n- z.feature (The `z`)\n# A comment\n- one (First):\n  - c\n  - gone.md\n",
      "features/two/.nav": "b.feature",
    });
    expect(pages.map(({ trail, title }) => [...trail, title].join(":"))).to.deep.equal([
      "Two:two/b",
      "Two:two/a",
      "The `z`",
      "First:one/c",
      "First:one/a",
      "First:one/b",
      "a",
    ]);
    expect(site.warnings()).to.deep.equal(["features/.nav lists what is not there: one/gone.md"]);
  });

  describe("leads a link", () => {
    const files = {
      "features/test_doubles/instance_doubles.feature": feature("Using a double"),
      "features/guides/a b.md": "# Title\n## A heading",
      "features/later/unloaded.feature": feature("Later"),
      "features/later/README.md": "About later",
      LICENSE: "MIT",
    };
    function follow(url: string, from = "features/guides/from.md") {
      const { site, pages, page } = projectOf({ ...files, [from]: `[words](${url})` });
      const shown = allOf(/<div class="prose"><p>(.*?)<\/p>/g, page(pages.find(({ uri }) => uri === from)!.path));
      return [...shown, ...site.deadLinks()];
    }

    for (const [url, href] of [
      ["../test_doubles/instance_doubles.feature#one", "../test-doubles/instance-doubles.html#one"],
      ["../test-doubles/instance-doubles", "../test-doubles/instance-doubles.html"],
      ["../test-doubles/instance-doubles.html", "../test-doubles/instance-doubles.html"],
      ["../test-doubles/using-a-double", "../test-doubles/instance-doubles.html"],
      ["../test_doubles/", "../test-doubles/instance-doubles.html"],
      ["a%20b.md#a-heading", "../guides/a-b.html#a-heading"],
      ["/features/guides/a%20b#title", "../guides/a-b.html"],
      ["https://example.com/a.md", "https://example.com/a.md"],
    ] as const) {
      it(`from ${url}`, () => expect(follow(url)).to.deep.equal([`<a href="${href}">words</a>`]));
    }

    it("from a README as Relish published it", () => {
      expect(follow("./guides/a-b", "features/guides/README.md")).to.deep.equal([
        '<a href="../guides/a-b.html">words</a>',
      ]);
      expect(follow("./docs/guides/a-b", "features/README.md")).to.deep.equal(['<a href="guides/a-b.html">words</a>']);
    });

    for (const [url, reason] of [
      ["gone.md", "there is no such page"],
      ["a-b.feature", "there is no such page"],
      ["../../../guides/a-b", "there is no such page"],
      ["../../LICENSE", "it is not a page of the site"],
      ["#nowhere", "features/guides/from.md has no such heading or scenario"],
    ]) {
      it(`nowhere from ${url}, and says so`, () => {
        expect(follow(url!)).to.deep.equal(["words", `features/guides/from.md: dead link "${url}": ${reason}`]);
      });
    }

    it("nowhere, in silence, to a feature that this run did not load, or to its folder's prose", () => {
      expect(follow("../later/unloaded.feature")).to.deep.equal(["words"]);
      expect(follow("../later/README.md")).to.deep.equal(["words"]);
    });
  });

  it("copies images from inside the project, and no other file", () => {
    writeFiles(at(), { "outside.png": PIXEL });
    const names = ["../art/a.png", "../../outside.png", "linked.png", "../.env", "gone.png", "a.svg"];
    const files = { "art/a.png": PIXEL, ".env": "secret", "features/a.svg": "<svg/>" };
    const { site, page } = projectOf(
      { ...files, "features/a.feature": feature("A", names.map((name) => `![x](${name})`).join("")) },
      {},
      (project) => symlinkSync(at("outside.png"), `${project}/features/linked.png`),
    );
    const [copy, drawing, ...others] = allOf(/<img src="(.*?)"/g, page("a.html"));
    expect([site.files().get(copy!), drawing, others]).to.deep.equal([PIXEL, "data:image/svg+xml;base64,PHN2Zy8+", []]);
    expect(site.deadLinks().map((line) => line.replace(/.*: /, ""))).to.deep.equal([
      "it is outside the project",
      "it is outside the project",
      "it is not a PNG, JPEG, GIF, WebP, AVIF or SVG file",
      "there is no such file",
    ]);
  });

  describe("under an exclusion", () => {
    const files = {
      "features/secret/README.md": "A secret folder",
      "features/secret/a.feature": `@x\n${feature("A secret")}`,
      "features/only.feature": "Feature: Only a secret\n@x\nScenario: secret\n* secret",
      "features/a.feature": `Feature: Open
        @ok
        Scenario: Shown
        @x
        Scenario: secret
          ![secret](a.png)
        Scenario Outline: Rows
          * <a>
          Examples:
            | a |
            | kept |
          @x
          Examples: secret
            | a |
            | secret |
        @x
        Rule: secret
          Background: secret
          Scenario: secret`,
      "features/a.png": PIXEL,
    };

    it("keeps no trace of what it matches", () => {
      const { site, page } = projectOf(files, { exclude: "@x" });
      for (const [name, content] of site.files())
        expect(`${name} ${String(content)}`, name).not.to.match(/secret|\.png/i);
      expect(page("a.html")).to.contain("Shown").and.contain("kept");
      expect(site.summary()).to.equal("1 feature, 2 scenarios (2 not run)");
    });

    it("keeps a feature for the sake of a scenario that it does not match", () => {
      expect(projectOf(files, { exclude: "not @ok" }).site.summary()).to.equal("1 feature, 1 scenario (1 not run)");
    });

    it("rejects an expression that could hide nothing", () => {
      expect(() => readOptions({ exclude: "@a or wip" })).to.throw("a tag starts with @, and wip does not");
      expect(() => readOptions({ exclude: "@a or" })).to.throw('cannot exclude "@a or"');
      expect(() => readOptions({ exclude: ["@a"] })).to.throw("exclude must be a tag expression");
      expect(() => readOptions({ excludes: "@a" })).to.throw('has no option "excludes"');
    });
  });
});
