import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { PIXEL, scratchFolder } from "../site/support";
import { copiedBy, eachTab, setUpProject } from "./support";

const ATTACK = "<img src=x onerror='window.attacked=true'>";
const SPEC = `import { all, be, beEmpty, beWithin, containExactly, describe, endWith, eq, expect, haveAttributes, include, it, match, startWith } from "dillspec";
describe("a jar", () => {
  it(() => expect(1).to(eq(1)));
  it("holds ${ATTACK}", () => {
    expect("${ATTACK}").to(beEmpty());
  });
  it("has a label");
});`;

const FILES = {
  "features/README.md": "Welcome. Read [how to store](guides/storage#in-the-dark).",
  "features/lid.js": 'require("@cucumber/cucumber").Given("a lid", () => {});',
  "features/.nav": `- jars.feature\n- guides (Guides ${ATTACK})`,
  "features/guides/jar.png": PIXEL,
  "features/guides/storage.md": `# Storage\n![A jar](jar.png)\n## In jars\n${ATTACK} \`${ATTACK}\` [gone](gone.md)\n## In the dark\nA cellar is best. See [jars](../jars).`,
  "features/arabic.feature":
    "# language: ar\nخاصية: المخللات\n  تحفظ في `jar` مغلق.\n  سيناريو: الملح\n    * I successfully run `true`\n",
  "features/jars.feature": `Feature: Jars
    Scenario: Examples
      Given a file named "jar.spec.ts" with:
"""\n${SPEC}\n"""
      When I run \`dillspec --color\`
      Then the output should contain "3 examples, 1 failure, 1 pending"
    Scenario: Long output
      When I run \`sh -c 'pwd; seq 200'\`
      Then the output should contain "100"
    Scenario: A script
      When I run the following script:
"""\necho dill\ndillspec --version\n"""
    Scenario: Own steps
      Given a lid
      When I run \`dillspec --version\`
    Scenario: Undefined
      * nobody knows this step`,
};

describe("a manual in a browser", () => {
  const at = scratchFolder();
  const tab = eachTab({ isFromDisk: true });
  let page: Page;

  const open = (name: string) => page.goto(pathToFileURL(at("site", name)).href);
  const texts = (selector: string) => page.locator(selector).allTextContents();
  const boxOf = async (selector: string) => (await page.locator(selector).first().boundingBox())!;

  before(() => {
    setUpProject(at(), { format: [["dillspec/site", "site/index.html"]] }, FILES);
    const { stderr } = spawnSync(process.execPath, ["node_modules/@cucumber/cucumber/bin/cucumber.js"], { cwd: at() });
    expect(String(stderr)).to.contain('features/guides/storage.md: dead link "gone.md"');
  });
  beforeEach(() => (page = tab()));

  it("leads from the introduction to a page of prose, with its image, and on to a feature", async () => {
    await open("index.html");
    expect((await boxOf(".prose")).y).to.be.below((await boxOf(".state")).y);
    await page.getByText("how to store").click();
    await page.waitForURL(/storage\.html#in-the-dark$/);
    expect(await texts(":target")).to.deep.equal(["In the dark"]);
    expect(await texts(".on-page a")).to.deep.equal(["In jars", "In the dark"]);
    expect(await page.evaluate(() => [...document.images].map((image) => image.naturalWidth))).to.deep.equal([1]);
    expect(await texts(".prose p a")).to.deep.equal(["jars"]);
    await page.locator(".prose p a").click();
    await page.waitForURL(/site\/jars\.html$/);
  });

  it("finds prose and features in one search", async () => {
    await open("jars.html");
    await page.getByRole("searchbox").fill("cellar");
    await page.locator(".results a").click();
    await page.waitForURL(/storage\.html#in-the-dark$/);
  });

  it("shows each example's result beside its line, and leads to its failure", async () => {
    await open("jars.html");
    const signs = page.locator(".signed .sign");
    expect(await signs.evaluateAll((all) => all.map((sign) => sign.ariaLabel?.split(":")[0]))).to.deep.equal([
      "passed",
      "failed",
      "pending",
    ]);
    expect(await texts(".tally .badge")).to.deep.equal(["1 failed as expected", "1 pending", "1 passed"]);
    expect((await texts(".reason"))[0]).to.equal(`Expected to failexpected "${ATTACK}" to be empty`);
    await signs.nth(1).click();
    expect(await texts(":target")).to.deep.equal([`1) a jar holds ${ATTACK}`]);
  });

  it("gives the code alone when a spec file is copied", async () => {
    await open("jars.html");
    const copied = await page.locator(".signed").evaluate((code) => {
      getSelection()!.selectAllChildren(code);
      return getSelection()!.toString();
    });
    expect(copied.trimEnd()).to.equal(SPEC);
  });

  it("copies a script without its label, and our command with npx", async () => {
    await open("jars.html");
    expect(await page.innerText("#a-script .terminal figcaption")).to.contain("(script)");
    expect(await copiedBy(page.locator("#a-script figure .copy"))).to.equal("echo dill\nnpx dillspec --version");
    expect(await copiedBy(page.locator("#own-steps figure .copy"))).to.equal("npx dillspec --version");
  });

  it("says beside Copy as Gherkin if a copy needs the project's own steps, and otherwise gives one that runs", async () => {
    await open("jars.html");
    expect(await texts("header:has(.gherkin) small")).to.deep.equal([
      "A copy needs this project's own steps, from features/lid.js.",
    ]);
    const scenario = await copiedBy(page.locator("#examples .gherkin"));
    setUpProject(at("fresh"), {}, { "features/pasted.feature": `Feature: Pasted\n${scenario}` });
    const { stdout } = spawnSync(process.execPath, ["node_modules/@cucumber/cucumber/bin/cucumber.js"], {
      cwd: at("fresh"),
    });
    expect(String(stdout)).to.contain("1 scenario (1 passed)");
  });

  it("wraps a long import, on a phone too", async () => {
    for (const width of [1440, 360]) {
      await page.setViewportSize({ width, height: 700 });
      await open("jars.html");
      expect(await page.locator(".signed").evaluate((code) => code.scrollWidth - code.clientWidth)).to.equal(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.be.at.most(width);
    }
  });

  it("keeps colours, shows the workspace as ~, and folds long output around its mark", async () => {
    await open("jars.html");
    const color = await page.locator("#examples mark span").evaluate((span) => getComputedStyle(span).color);
    expect(color).to.equal("rgb(255, 143, 133)");
    const visible = async () => (await page.innerText("#long-output .output")).split("\n");
    expect(await visible())
      .to.include.members(["~", "100", "92 more lines"])
      .and.not.include("50");
    await page.locator(".fold summary").first().click();
    expect(await visible()).to.include("50");
  });

  it("gives a title the same room in the sidebar, whatever its status", async () => {
    await open("index.html");
    const troubled = await boxOf(".contents a:has(.sign) > :first-child");
    expect(troubled.width).to.equal((await boxOf(".contents a[href='arabic.html'] > :first-child")).width);
  });

  it("sets right-to-left text from the right, and its commands from the left", async () => {
    await open("arabic.html");
    const directionOf = (selector: string) => page.locator(selector).evaluate((it) => getComputedStyle(it).direction);
    const selectors = ["h1", ".prose p", ".scenario > header", ".prose code", ".terminal"];
    expect(await Promise.all(selectors.map(directionOf))).to.deep.equal(["rtl", "rtl", "rtl", "ltr", "ltr"]);
  });

  it("keeps all text as text", async () => {
    for (const name of ["index.html", "jars.html", "guides/storage.html"]) {
      await open(name);
      expect(await page.innerText("main"), name).to.contain(ATTACK);
      expect(await page.locator("[onerror]").count(), name).to.equal(0);
    }
  });
});
