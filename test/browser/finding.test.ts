import { expect } from "chai";
import type { Page } from "playwright-core";
import type { RunBlock } from "../../src/common/formats/examples";
import { writeSite } from "../../src/site/disk/folder";
import { readOptions } from "../../src/site/options";
import { parseDocument } from "../../src/site/prose/document";
import { NO_PROSE } from "../../src/site/prose/read";
import { Site } from "../../src/site/site";
import { featureRan, runOf, scratchFolder, step } from "../site/support";
import { copiedBy, eachTab, served } from "./support";

const DESKTOP = { width: 1440, height: 800 };
const PHONE = { width: 360, height: 700 };
const IMPORT = 'import { total } from "pricey";';
const LONG = `total(${"1000, ".repeat(12)}1); //=> 12001\n${"total(1); //=> 1\n".repeat(60)}total(2); //=> 3`;
const fence = (info: string, code: string) => `\`\`\`${info}\n${code}\n\`\`\`\n`;

const PAGES = {
  "docs/prices.md": `# Prices\n${fence("js", LONG)}${"\nA paragraph.\n".repeat(40)}${fence("js", "draw();")}`,
  "docs/flags.md": `# Flags
Run it with:

${fence("sh", `dillspec ${"a-long-name.spec.ts ".repeat(4)}`)}
| Flag | Meaning | Default | Since |
| --- | --- | --- | --- |
| \`-w\`, \`--watch\` | Reruns what you save | \`false_or_anything_else\` | The first release |

## Jars\n### Options\nLids.\n## Jugs\n### Options\nSpouts.\n### Options\nHandles.`,
  "docs/lazy.md": "# Lazy values\n`lazy` is RSpec's `let`.",
  "docs/uses.md": "# Let it watch\nWe let them in, let them out, and let `x --watch` or `y --watch` watch.",
  "docs/results.md": "# Results",
  "steps/results.md": "# Results",
};

function writeManual(folder: string) {
  const results = [
    { firstLine: 0, lastLine: 0 },
    { firstLine: 61, lastLine: 61, failure: "expected 3, got 2" },
  ];
  const blocks: RunBlock[] = [
    { file: "docs/prices.md", line: 3, kind: "code", code: LONG, results, imports: [IMPORT] },
    { file: "docs/prices.md", line: 147, kind: "code", code: "draw();", results: [], skipped: "It needs a canvas." },
  ];
  const message = "1 example failed.\n\ndocs/prices.md:64: total(2)";
  const check = featureRan("Feature: Checks\nScenario: Prices", [[step("a", { blocks, status: "failed", message })]]);
  const documents = Object.entries(PAGES).map(([uri, text]) => parseDocument(uri, text));
  writeSite(folder, new Site(runOf([check]), { ...NO_PROSE, documents }, readOptions()).files());
}

describe("finding one's way in a site", () => {
  const at = scratchFolder();
  const urlOf = served(at);
  const tab = eachTab({ isFromDisk: false });
  let page: Page;

  const open = (name: string) => page.goto(urlOf(name));
  const texts = (selector: string) => page.locator(selector).allTextContents();
  const isFocused = (selector: string) => page.locator(selector).evaluate((it) => it.contains(document.activeElement));
  const isOnScreen = (selector: string) =>
    page
      .locator(selector)
      .evaluate((it) => it.getBoundingClientRect().top > 0 && it.getBoundingClientRect().top < innerHeight);
  async function search(query: string) {
    await open("index.html");
    await page.getByRole("searchbox").fill(query);
    await page.locator(".results a").first().waitFor();
  }

  before(() => writeManual(at()));

  for (const [size, viewport] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
    describe(`at ${size} width`, () => {
      beforeEach(() => (page = tab()).setViewportSize(viewport));

      it("copies a block with the import that it borrows, and a command that runs", async () => {
        await open("docs/prices.html");
        expect(await copiedBy(page.locator(".copy").first())).to.equal(`${IMPORT}\n\n${LONG}`);
        await open("docs/flags.html");
        expect(await copiedBy(page.locator(".copy"))).to.match(/^npx dillspec a-long/);
      });

      it("finds first the page that defines a name", async () => {
        for (const [name, title] of Object.entries({ "--watch": "Flags", let: "Lazy values" })) {
          await search(name);
          expect((await texts(".results b")).map((each) => each.trim())).to.deep.equal([title, "Let it watch"]);
        }
      });

      it("tells apart the results for a repeated heading", async () => {
        await search("options");
        const rows = (await texts(".results a")).sort();
        expect(rows).to.deep.equal([
          "Docs › Flags › JarsOptions Lids.",
          "Docs › Flags › JugsOptions (1 of 2)Spouts.",
          "Docs › Flags › JugsOptions (2 of 2)Handles.",
        ]);
      });

      it("keeps the focus in the search panel, and gives it back on Escape", async () => {
        await open("index.html");
        await page.locator(".brand").focus();
        await page.keyboard.type("/options");
        await page.locator(".results").waitFor();
        for (const key of ["Tab", "Shift+Tab", "ArrowDown", "ArrowUp"].flatMap((each) => Array(5).fill(each))) {
          await page.keyboard.press(key);
          expect(await isFocused(".search"), key).to.equal(true);
        }
        await page.keyboard.press("ArrowDown");
        expect(await isFocused(".results")).to.equal(true);
        await page.keyboard.press("Escape");
        expect([await isFocused(".search input"), await page.isVisible(".results")]).to.deep.equal([true, false]);
        await page.keyboard.press("Escape");
        expect(await isFocused(".brand")).to.equal(true);
      });

      it("leads from Needs attention to the line of a failing result", async () => {
        await open("index.html");
        await page.getByText("Needs attention").click();
        await page.getByText("The example at docs/prices.md:64").click();
        expect(await page.innerText(":target"))
          .to.contain("total(2);")
          .and.not.contain("total(1)");
        expect(await isOnScreen(":target")).to.equal(true);
      });

      it("marks a page with a failing result in the navigation", async () => {
        await open("index.html");
        expect(await texts('.contents a:has([data-status="failed"])')).to.deep.equal(["Checks", "Prices"]);
      });

      it("leads from a step's failure to the line that it names", async () => {
        await open("a.html");
        await page.getByRole("link", { name: "docs/prices.md:64" }).click();
        expect(await page.innerText(":target")).to.contain("total(2);");
      });

      it("leads from the front page's not run to a block that says why", async () => {
        await open("index.html");
        await page.getByRole("link", { name: "1 not run" }).click();
        await page.getByRole("link", { name: "147" }).click();
        expect(await page.innerText(":target .verdict")).to.equal("It needs a canvas. not run");
        expect(await isOnScreen(":target")).to.equal(true);
      });

      it("has whole sentences on its cards, and a title for each tab", async () => {
        await open("index.html");
        expect(await texts(".cards a > span")).to.include.members([
          "Covers “Jars” and “Jugs”.",
          "lazy is RSpec's let.",
        ]);
        const titles = [];
        for (const name of ["docs/results", "steps/results", "docs/flags"]) {
          await open(`${name}.html`);
          titles.push(await page.title());
        }
        expect(titles).to.deep.equal(["Results · Docs · dillspec", "Results · Steps · dillspec", "Flags · dillspec"]);
      });
    });
  }

  describe("on a phone", () => {
    beforeEach(() => (page = tab()).setViewportSize(PHONE));

    it("comes Back to the page, and not to its menu", async () => {
      await open("docs/flags.html");
      await page.evaluate(() => Object.assign(window, { isSamePage: true }));
      await page.getByRole("button", { name: "Contents" }).click();
      await page.locator(".contents").getByText("Lazy values").click();
      await page.waitForURL(/lazy\.html$/);
      await page.goBack({ waitUntil: "commit" });
      const state = () => ({
        isKept: "isSamePage" in window,
        menu: document.querySelector(".contents")!.checkVisibility(),
      });
      expect(await page.evaluate(state)).to.deep.equal({ isKept: true, menu: false });
    });

    it("has no code under a copy button", async () => {
      for (const name of ["docs/flags.html", "docs/prices.html"]) {
        await open(name);
        const [button, code] = await Promise.all(
          [".copy", "pre code"].map((it) => page.locator(it).first().boundingBox()),
        );
        expect(button!.y + button!.height, name).to.be.at.most(code!.y);
      }
    });

    it("shows all of a wide table, with each cell under its column's heading", async () => {
      await open("docs/flags.html");
      expect(await page.locator(".scroll").evaluate((box) => box.scrollWidth - box.clientWidth)).to.equal(0);
      const label = (cell: Element) => getComputedStyle(cell, "::before").content;
      expect(await page.getByText("The first release").evaluate(label)).to.equal('"Since"');
    });
  });
});
