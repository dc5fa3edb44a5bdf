import { expect } from "chai";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { cucumber, scratchFolder, siteFormat, WHOLE_RUN } from "../site/support";
import { eachTab } from "./support";

const PAGES = ["index.html", "overview.html", "02-brine/troubles.html", "10-cli-tools/labels/hostile.html"];

describe("the site in a browser, opened from disk", () => {
  const at = scratchFolder();
  const tab = eachTab({ isFromDisk: true });
  let page: Page;

  const open = (name: string) => page.goto(pathToFileURL(at(name)).href);
  const texts = (selector: string) => page.locator(selector).allTextContents();
  const arriveAt = (ending: string) => page.waitForURL((url) => url.href.endsWith(ending));
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

  async function search(words: string) {
    await page.getByRole("searchbox").fill(words);
    await page.locator(".results").waitFor();
    return texts(".results b");
  }

  before(() => expect(cucumber([...WHOLE_RUN, ...siteFormat(at("index.html"))]).stderr).to.equal(""));
  beforeEach(() => (page = tab()));

  it("opens on the totals, with what needs attention folded under its count", async () => {
    await open("index.html");
    expect(await texts("h1")).to.deep.equal(["pantry"]);
    expect((await texts(".totals:nth-child(2) .badge")).join()).to.equal(
      "4 failed,1 undefined,1 pending,1 not run,1 skipped,4 passed",
    );
    const problem = page.locator(".problems").getByText("An unknown herb");
    expect(await problem.isVisible()).to.equal(false);
    await page.getByText("Needs attention: 6").click();
    await problem.click();
    await arriveAt("02-brine/troubles.html#an-unknown-herb");
    expect(await page.innerText(":target .message")).to.match(/^No step definition matches.*Given\('some lovage'/s);
  });

  it("navigates by folder, by neighbour, by a description's link and to a scenario", async () => {
    await open("index.html");
    expect(await texts(".contents summary")).to.deep.equal(["Brine", "CLI tools", "Labels"]);
    await page.locator(".contents").getByText("Troubles with brine").click();
    await arriveAt("troubles.html");
    expect(await texts("[aria-current] > :first-child")).to.deep.equal(["Troubles with brine"]);
    await page.locator(".on-page").getByText("Winter").click();
    expect(await texts(":target h2")).to.deep.equal(["Winter"]);
    await page.locator("[rel=prev]").click();
    await page.getByText("how they fail").click();
    await arriveAt("02-brine/troubles.html#too-little-salt");
  });

  it("shows prose, code, marked output, backgrounds, rules, outlines and tags", async () => {
    await open("overview.html");
    expect(await texts(".prose strong, .prose li")).to.deep.equal(["jars", "dill", "salt"]);
    expect(await texts(".file .hljs-keyword")).to.deep.equal(["const", "const"]);
    expect(await texts(".terminal figcaption > *")).to.deep.equal(["cat jars.ts", "exit status 0"]);
    expect(await texts(".output mark")).to.deep.equal(["gherkins", "6 jars"]);
    await page.getByRole("cell", { name: "6 jars" }).hover();
    expect(await texts("mark.lit")).to.deep.equal(["6 jars"]);
    expect(await texts(".background .step-line")).to.deep.equal(["Given a jar", 'Given it is labelled "top"']);
    expect(await texts(".rule > h2")).to.deep.equal(["A shelf holds nine jars"]);
    expect(await texts(".examples td")).to.deep.equal(["1", "passed", "9", "passed", "12", "failed"]);
    expect(await page.locator(".examples .message").innerText()).to.contain("12 jars are too many");
    expect(await texts(".tag")).to.deep.equal(["@pantry", "@listing", "@small"]);
  });

  it("marks each scenario that did not pass, with its whole message", async () => {
    await open("02-brine/troubles.html");
    expect((await texts(".scenario > header .badge")).join()).to.equal(
      "failed,undefined,pending,skipped,failed,passed on attempt 2,not run",
    );
    expect(await page.innerText("#too-little-salt .message")).to.contain("salt\nThat is the last line.");
    expect(await texts("td.missing")).to.deep.equal(["saltnot found"]);
    expect(await page.innerText("#a-spill"))
      .to.contain("Wipe the shelf")
      .and.contain("the cloth is wet");
    expect(await page.textContent("#a-wobbly-shelf details")).to.contain("the shelf wobbled");
  });

  it("searches names, code, tags and statuses, by keyboard too", async () => {
    await open("10-cli-tools/labels/hostile.html");
    expect(await search("CORNICHONS const")).to.deep.equal(["Listing jars "]);
    expect(await search("skipped")).to.deep.equal(["Winter skipped"]);
    expect(await search("marmalade")).to.deep.equal([]);
    expect(await texts(".results p")).to.deep.equal(["Nothing matches."]);
    await page.locator("h1").click();
    await page.keyboard.type("/vinegar");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await arriveAt("02-brine/troubles.html#too-little-salt");
    await page.getByRole("button", { name: "@spills" }).click();
    await page.locator(".results").waitFor();
    expect(await texts(".results b")).to.deep.equal(["A spill failed"]);
  });

  it("keeps all text as text", async () => {
    for (const name of ["index.html", "10-cli-tools/labels/hostile.html"]) {
      await open(name);
      expect(await search("onerror")).to.have.length(2);
      expect(
        await page.locator("body script, [onerror], [href^='javascript' i], [href^='data:text']").count(),
      ).to.equal(0);
      expect(await page.evaluate(() => "attacked" in window)).to.equal(false);
    }
    expect(await page.title()).to.equal('</title><img src=x onerror="window.attacked=true"> labels · pantry');
    expect(await page.innerText(".prose")).to.contain("<script>window.attacked = true</script>");
    expect(await page.innerText(".output")).to.contain("</code></pre><script>window.attacked = true</script>");
  });

  it("shows attached images, files and links", async () => {
    await open("10-cli-tools/labels/hostile.html");
    const widths = await page.evaluate(() => [...document.images].map((image) => image.naturalWidth));
    expect(widths).to.deep.equal([1, 1]);
    expect(await page.getAttribute("[download='jars.zip']", "href")).to.equal(
      "data:application/octet-stream;base64,AAEC",
    );
    expect(await texts("figure a:not([download])")).to.deep.equal(["https://example.com/jars"]);
  });

  it("follows the system's theme until the reader chooses, and remembers the choice", async () => {
    await open("index.html");
    const light = await background();
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await background()).not.to.equal(light);
    await page.locator(".theme").click();
    await open("overview.html");
    expect(await background()).to.equal(light);
  });

  it("fits a phone, with the contents behind a button", async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    for (const name of PAGES) {
      await open(name);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).to.be.at.most(360);
    }
    expect(await page.locator(".contents").isVisible()).to.equal(false);
    await page.getByRole("button", { name: "Contents" }).click();
    await page.locator(".contents").getByText("Troubles with brine").click();
    await arriveAt("troubles.html");
  });
});
