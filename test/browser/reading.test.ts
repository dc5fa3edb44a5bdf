import { expect } from "chai";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { writeSite } from "../../src/site/disk/folder";
import { readOptions } from "../../src/site/options";
import { parseDocument } from "../../src/site/prose/document";
import { NO_PROSE } from "../../src/site/prose/read";
import { Site } from "../../src/site/site";
import { command, featureRan, runOf, scratchFolder, step } from "../site/support";
import { copiedBy, eachTab } from "./support";

const PHONE = { width: 360, height: 700 };
const CODE = 'total(1, 2); //=> 3\n\n\ttotal("<a>");\n//=> 4';
const SESSION = "$ jar  --list \\\n> --all\ndill\n> quoted output\n$ jar five\n[exit 2]";
const SCENARIO = `Scenario: Every item\n  When I run \`echo "a   b"\`\n  Then the output should contain:\n    """\n    a   b\n    """\n`;
const GUIDE = `# Guide
## Code
\`\`\`js\n${CODE}\n\`\`\`
\`\`\`console run\n${SESSION}\n\`\`\`
## A table
| ${"heading | ".repeat(8)}\n| ${"--- | ".repeat(8)}\n| ${"`unbreakable` | ".repeat(8)}
${"\nA paragraph.\n".repeat(80)}
## The cellar
${"\nA paragraph.\n".repeat(40)}`;

function writeManual(folder: string) {
  const examples = [{ description: "", status: "failed", message: "expected [1, 3] to all be even" }] as const;
  const commands = [
    command("a   b\n", { command: 'echo "a   b"', results: { examples, errors: [], echoes: [], isDryRun: false } }),
  ];
  const results = [
    { firstLine: 0, lastLine: 0 },
    { firstLine: 3, lastLine: 3, failure: "expected 4, got NaN" },
  ];
  const blocks = [{ file: "guide.md", line: 4, kind: "code", code: CODE, results }] as const;
  const features = [
    featureRan(
      `Feature: The all matcher\n${SCENARIO}`,
      [[step("a", { commands }), step("b", { blocks })]],
      "all.feature",
    ),
    featureRan("Feature: All ought to be odd or even\nTo be even, all must be even.", [], "decoy.feature"),
    ...Array.from({ length: 60 }, (_, at) =>
      featureRan(`Feature: Jar ${at}`, [], `${at < 50 ? "jars" : "lids"}/${at}.feature`),
    ),
  ];
  const prose = { ...NO_PROSE, documents: [parseDocument("guide.md", GUIDE)] };
  writeSite(folder, new Site(runOf(features), prose, readOptions()).files());
}

describe("reading a site in a browser", () => {
  const at = scratchFolder();
  const tab = eachTab({ isFromDisk: true });
  let page: Page;

  const open = (name: string) => page.goto(`${pathToFileURL(at()).href}/${name}`);
  const searchBox = () => page.getByRole("searchbox");
  const scrollY = () => page.evaluate(() => window.scrollY);

  before(() => writeManual(at()));
  beforeEach(() => (page = tab()));

  describe("search", () => {
    it("ranks a failure message's phrase above its scattered words, and highlights all of it", async () => {
      await open("guide.html");
      await searchBox().fill("to all be even");
      await page.locator(".results").waitFor();
      expect(await page.locator(".results small").allTextContents()).to.deep.equal(["The all matcher", ""]);
      expect(await page.locator(".results a:first-child mark").allTextContents()).to.deep.equal(["to all be even"]);
      await page.keyboard.press("Enter");
      await page.waitForURL(/all\.html#every-item$/);
    });

    it("leaves the page where it is while the reader types", async () => {
      await open("guide.html#the-cellar");
      const before = await scrollY();
      await page.keyboard.type("/paragraph");
      await page.locator(".results").waitFor();
      expect([before > 1000, await scrollY()]).to.deep.equal([true, before]);
    });

    it("keeps an Enter that comes before the index", async () => {
      let deliver!: () => void;
      const mayDeliver = new Promise<void>((resolve) => (deliver = resolve));
      await page.route("**/search-index.js", async (route) => {
        await mayDeliver;
        await route.fulfill({ body: readFileSync(at("assets/search-index.js")), contentType: "text/javascript" });
      });
      await open("index.html");
      await searchBox().fill("cellar");
      await page.keyboard.press("Enter");
      expect(await page.evaluate(() => "siteIndex" in window)).to.equal(false);
      deliver();
      await page.waitForURL(/guide\.html#the-cellar$/);
    });

    it("closes a phone's menu for a result on the same page", async () => {
      await page.setViewportSize(PHONE);
      await open("guide.html");
      await page.getByRole("button", { name: "Contents" }).click();
      await searchBox().fill("cellar");
      await page.locator(".results a").click();
      expect(await page.locator(".contents:visible, .results:visible").count()).to.equal(0);
    });
  });

  describe("copying", () => {
    const copied = (name: string) => copiedBy(page.getByRole("button", { name, exact: true }));

    it("gives code with its results, and without its signs and failures", async () => {
      await open("guide.html");
      expect(await page.innerText(".block")).to.contain("got NaN");
      expect(await copied("Copy the code")).to.equal(CODE);
    });

    it("gives a session's commands, without prompts or output", async () => {
      await open("guide.html");
      expect(await copied("Copy the commands")).to.equal("jar  --list \\\n--all\njar five");
    });

    it("gives a command with the spaces that its caption shows", async () => {
      await open("all.html");
      expect(await page.innerText(".terminal figcaption code")).to.equal('echo "a   b"');
      expect(await copied("Copy the command")).to.equal('echo "a   b"');
    });

    it("gives a scenario as Gherkin", async () => {
      await open("all.html");
      expect(await copied("Copy as Gherkin")).to.equal(SCENARIO);
    });

    it("works where a page has no clipboard API, as over plain HTTP", async () => {
      await open("guide.html");
      await page.evaluate(() => void Object.defineProperty(navigator, "clipboard", { value: undefined }));
      expect(await copied("Copy the code")).to.equal(CODE);
    });
  });

  describe("navigation", () => {
    it("starts with a link that skips to the content", async () => {
      await open("guide.html");
      await page.keyboard.press("Tab");
      expect(await page.innerText(":focus")).to.equal("Skip to content");
      await page.keyboard.press("Enter");
      await page.keyboard.press("Tab");
      expect(await page.innerText("main :focus")).to.equal("Code");
    });

    it("has an outline at 1280 px and on a phone, which leads to a heading below the bar", async () => {
      for (const viewport of [{ width: 1280, height: 700 }, PHONE]) {
        await page.setViewportSize(viewport);
        await open("guide.html");
        await page.getByText("On this page").locator("visible=true").click();
        await page.getByRole("navigation", { name: "On this page" }).getByText("The cellar").click();
        expect((await page.locator(":target").boundingBox())!.y).to.be.within(56, 100);
      }
    });

    it("keeps the sidebar's open folders and scroll position from page to page", async () => {
      await open("guide.html");
      for (const folder of ["Lids", "Jars"]) await page.locator(".contents summary", { hasText: folder }).click();
      const link = page.locator(".contents").getByText("Jar 52");
      await link.scrollIntoViewIfNeeded();
      const before = await link.boundingBox();
      await link.click();
      await page.waitForURL(/52\.html$/);
      expect((await link.boundingBox())!.y).to.equal(before!.y);
      expect(await page.locator(".contents details[open]").count()).to.equal(2);
    });

    it("shades the side to which a wide table scrolls", async () => {
      await page.setViewportSize({ width: 1000, height: 700 });
      await open("guide.html");
      await page.locator(".scroll.more-right:not(.more-left)").evaluate((table) => table.scrollBy(9999, 0));
      const table = page.locator(".scroll.more-left:not(.more-right)");
      expect(await table.evaluate((it) => getComputedStyle(it).boxShadow)).to.contain("inset");
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(1000);
    });
  });
});
