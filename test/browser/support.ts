import { expect } from "chai";
import { existsSync, symlinkSync } from "node:fs";
import path from "node:path";
import { chromium, type Browser, type Page } from "playwright-core";
import { root } from "../../scripts/entries";
import { writeFiles } from "../site/support";

function findChromium() {
  const onPath = (process.env.PATH ?? "").split(path.delimiter).map((folder) => path.join(folder, "chromium"));
  const found = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file));
  if (!found) throw new Error("These tests need Chromium: put `chromium` on PATH, or set CHROMIUM to its path.");
  return found;
}

/** A new tab for each test, which fails if the page throws. One opened from disk must also log and fetch nothing. */
export function eachTab({ isFromDisk }: { isFromDisk: boolean }) {
  let browser: Browser;
  let page: Page;
  let complaints: string[];

  before(async () => (browser = await chromium.launch({ executablePath: findChromium() })));
  after(() => browser?.close());

  beforeEach(async () => {
    complaints = [];
    page = await browser.newPage({ viewport: { width: 1440, height: 800 }, colorScheme: "light", offline: isFromDisk });
    page.setDefaultTimeout(45_000);
    page.on("pageerror", (error) => complaints.push(error.message));
    if (!isFromDisk) return;
    page.on("console", (message) => complaints.push(message.text()));
    page.on("requestfailed", (request) => complaints.push(`failed to load ${request.url()}`));
    page.on("request", (request) => /^(file|data):/.test(request.url()) || complaints.push(`fetched ${request.url()}`));
  });
  afterEach(async () => {
    await page.close();
    expect(complaints).to.deep.equal([]);
  });
  return () => page;
}

/** Makes a folder a project that has this package, Cucumber, these settings and these files. */
export function setUpProject(folder: string, settings: object, files: Record<string, string | Buffer>) {
  const profile = {
    requireModule: ["dillspec/steps"],
    require: ["features/*.js"],
    plugin: ["dillspec/plugin"],
    ...settings,
  };
  writeFiles(folder, {
    "package.json": '{"name":"jars"}',
    "cucumber.json": JSON.stringify({ default: profile }),
    ...files,
  });
  symlinkSync(path.join(root, "node_modules"), path.join(folder, "node_modules"));
}
