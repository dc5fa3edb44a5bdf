import { expect } from "chai";
import { once } from "node:events";
import { existsSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { chromium, type Browser, type Locator, type Page } from "playwright-core";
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

  // A reader's browser keeps a page alive for Back, which Playwright switches off by default.
  const settings = { ignoreDefaultArgs: ["--disable-back-forward-cache"] };
  before(async () => (browser = await chromium.launch({ ...settings, executablePath: findChromium() })));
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

const MEDIA_TYPES: Record<string, string> = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };

/** Serves a folder for as long as the enclosing `describe` lasts, and gives the URL of a path in it. */
export function served(folder: () => string) {
  const server = createServer(({ url = "" }, response) => {
    const name = path.join(folder(), decodeURIComponent(new URL(url, "http://localhost").pathname));
    const file = [name, path.join(name, "index.html")].find((each) =>
      statSync(each, { throwIfNoEntry: false })?.isFile(),
    );
    response.writeHead(file ? 200 : 404, { "content-type": MEDIA_TYPES[path.extname(file ?? "")] ?? "" });
    response.end(file && readFileSync(file));
  });
  before(() => once(server.listen(0, "127.0.0.1"), "listening"));
  after(() => void server.close().closeAllConnections());
  return (name: string) => `http://127.0.0.1:${(server.address() as AddressInfo).port}/${name}`;
}

/** What a copy button puts on the clipboard. */
export async function copiedBy(button: Locator) {
  const page = button.page();
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await button.click();
  await button.getByText("Copied").waitFor();
  // `navigator.clipboard` may have been removed.
  return page.evaluate((): Promise<string> => Reflect.get(Navigator.prototype, "clipboard", navigator).readText());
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
