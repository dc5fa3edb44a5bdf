import { expect } from "chai";
import { cpSync, existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { root } from "../../scripts/entries";
import {
  attribute,
  elementsIn,
  hasClass,
  parseHtml,
  textContent,
  type HtmlElement,
} from "../../src/site/markup/html-tree";
import { eachTab, served, setUpProject } from "../browser/support";
import { CUCUMBER, passed, run } from "../ecosystem/support";
import { scratchFolder, writeFiles } from "../site/support";
import { AWKWARD, AWKWARD_PROJECT } from "./awkward-project";
import { GENERATORS } from "./generators";

const STREAM = path.join(root, "reports/messages.ndjson");

const parsed = new Map<string, HtmlElement[]>();
function elementsOf(file: string) {
  if (!parsed.has(file)) parsed.set(file, elementsIn(parseHtml(readFileSync(file, "utf8"))));
  return parsed.get(file)!;
}
const withoutSpace = (text: string) => text.replace(/\s/g, "");

describe("the Markdown format", () => {
  const at = scratchFolder();
  const site = (project: string, ...args: string[]) =>
    passed(run(project, [process.execPath, path.join(root, "bin/dillspec"), "site", ...args]));

  before(() => {
    expect(existsSync(STREAM), "These tests publish the last run of the manual. Run npx cucumber-js first.").to.equal(
      true,
    );
    setUpProject(at("awkward"), { format: [["message", "run.ndjson"]] }, AWKWARD_PROJECT);
    expect(run(at("awkward"), [process.execPath, CUCUMBER]).output).to.contain("(2 failed, 14 passed)");
    for (const format of ["html", "markdown"]) {
      site(root, STREAM, "--format", format, "--out", at(format, "manual"));
      site(at("awkward"), "run.ndjson", "--format", format, "--out", at(format, "awkward"));
    }
  });

  for (const [name, { packages, files, command, content }] of Object.entries(GENERATORS)) {
    describe(`built by ${name}`, () => {
      const urlOf = served(() => at(name, "built"));
      const tab = eachTab({ isFromDisk: false });

      /** Docusaurus gives each page a folder. */
      const builtPath = (page: string) =>
        [page, page.replace(/\.html$/, "/index.html")].find((each) => existsSync(at(name, "built", each))) ?? page;
      const open = (page: string) =>
        tab().goto(urlOf(builtPath(page).replace(/index\.html$/, "")), { waitUntil: "networkidle" });

      before(() => {
        writeFiles(at(name), { ...files, "package.json": JSON.stringify({ private: true, dependencies: packages }) });
        passed(run(at(name), ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", "--ignore-scripts"]));
        cpSync(at("markdown"), at(name, "docs"), { recursive: true });
        passed(run(at(name), command, { NO_UPDATE_NOTIFIER: "1" }));
      });

      it("has every page, with every heading, line of code, output and message of the HTML site", () => {
        const pages = globSync("**/*.html", { cwd: at("html") });
        expect(pages).to.have.length.above(100);
        for (const page of pages) {
          const body = elementsOf(at(name, "built", builtPath(page))).filter((each) =>
            hasClass(each, content.slice(1)),
          );
          const built = withoutSpace(textContent(body));
          const parts = elementsOf(at("html", page)).filter(
            (each) =>
              /^h\d$/.test(each.tagName) ||
              hasClass(each, "line") ||
              (each.tagName === "pre" && !hasClass(each, "lines")),
          );
          const missing = parts
            .map((each) => textContent([each]))
            .filter((text) => !built.includes(withoutSpace(text)));
          expect(missing, page).to.deep.equal([]);
        }
      });

      it("has no link to an anchor that is not there", () => {
        const pages = globSync("{manual,awkward}/**/*.html", { cwd: at(name, "built") });
        const keyOf = (pathname: string) => pathname.replace(/(?:\/index)?\.html$|\/$/, "");
        const [anchors, links] = [new Set<string>(), [] as string[]];
        for (const page of pages) {
          for (const element of elementsOf(at(name, "built", page))) {
            anchors.add(`${keyOf(`/${page}`)}#${attribute(element, "id")}`);
            const url = URL.parse(attribute(element, "href") ?? "", `file:///${page}`);
            if (url?.protocol === "file:" && url.hash) links.push(decodeURI(keyOf(url.pathname) + url.hash));
          }
        }
        expect(links).to.have.length.above(pages.length);
        expect(links.filter((link) => !anchors.has(link))).to.deep.equal([]);
      });

      it("keeps users' text as text in a browser", async () => {
        await open("awkward/awkward.html");
        const shown = await tab().innerText(content);
        for (const text of AWKWARD) {
          // The title, the file, its output, the table, and two steps with an attachment each.
          expect(shown.split(text).length - 1, text).to.equal(8);
        }
        for (const [index, text] of AWKWARD.slice(0, 5).entries()) {
          await open(`awkward/titles/${index}.html`);
          expect((await tab().innerText("h1")).replace(/\s*\u200b?\s*$/, "")).to.equal(text);
          expect(await tab().evaluate(() => "attacked" in window)).to.equal(false);
        }
      });

      it("shows a README's images and folds, and leads to a failing line", async () => {
        await open("awkward/index.html");
        await tab().getByText("More", { exact: false }).first().click();
        const images = tab().locator(`${content} img`);
        expect(await images.count()).to.equal(2);
        for (const image of await images.all()) {
          await image.scrollIntoViewIfNeeded();
          await image.evaluate((it: HTMLImageElement) => it.decode());
        }
        expect(await tab().innerText(content))
          .to.contain("c | {{ d }}")
          .and.not.contain("42");
        await tab().getByText("Needs attention").click();
        await tab().getByText("The example at features/README.md").click();
        await tab().waitForURL(/#line-\d+$/);
      });
    });
  }
});
