import { expect } from "chai";
import { cpSync, createWriteStream, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import formatter from "../../src/site/formatter";
import { cucumber, dillspecSite, filesIn, messageFormat, scratchFolder, siteFormat, WHOLE_RUN } from "./support";

describe("the formatter dillspec/site", () => {
  const at = scratchFolder();
  const read = (name: string) => readFileSync(at(name), "utf8");
  const TOTALS = "3 features, 12 scenarios (4 failed, 1 undefined, 1 pending, 1 not run, 1 skipped, 4 passed)";
  let run: ReturnType<typeof cucumber>;
  let site: Record<string, string>;

  before(() => {
    run = cucumber([
      ...WHOLE_RUN,
      "--parallel",
      "2",
      ...siteFormat(at("site/index.html")),
      ...messageFormat(at("all")),
    ]);
    site = filesIn(at("site"));
  });

  function copyOfSite(name: string) {
    cpSync(at("site"), at(name), { recursive: true });
    return at(name);
  }

  it("leaves the terminal to the progress formatter", () => {
    expect(run.stdout).to.contain("11 scenarios (");
    expect(run.stderr).to.equal("");
  });

  it("has a page for each feature", () => {
    expect(site).to.have.keys(
      "index.html",
      "overview.html",
      "02-brine/troubles.html",
      "10-cli-tools/labels/hostile.html",
      ...["contents.js", "index.copy", "search-index.js", "site.css", "site.js"].map((name) => `assets/${name}`),
    );
  });

  it("stays whole when the next run dies", () => {
    const folder = copyOfSite("killed");
    expect(cucumber(["--tags", "@fatal", ...siteFormat(`${folder}/index.html`)]).signal).to.equal("SIGKILL");
    expect(filesIn(folder)).to.deep.equal(site);
  });

  it("stays whole when the next run selects nothing", () => {
    const folder = copyOfSite("empty");
    const { stderr } = cucumber(["--tags", "@typo", ...siteFormat(`${folder}/index.html`)]);
    expect(stderr).to.contain("dillspec/site wrote nothing: this run executed no scenario");
    expect(filesIn(folder)).to.deep.equal(site);
  });

  it("stays whole after a dry run, though some steps are undefined", () => {
    const folder = copyOfSite("dry");
    const { stderr } = cucumber(["--dry-run", ...siteFormat(`${folder}/index.html`), ...messageFormat(at("listed"))]);
    expect(stderr).to.contain("dillspec/site wrote nothing: this run was a dry run");
    expect(filesIn(folder)).to.deep.equal(site);
    expect(dillspecSite(at("listed"), at("all"), "--out", folder).stdout).to.contain(TOTALS);
  });

  it("takes a run whose only step skips itself for no dry run", () => {
    cucumber(["--name", "Winter", ...siteFormat(at("winter/index.html"))]);
    expect(read("winter/index.html")).to.contain("1 skipped");
  });

  it("fails a passing run when a file is in the way, and lets the other reports finish", () => {
    mkdirSync(at("taken"));
    writeFileSync(at("taken/overview.html"), "mine");
    const formats = [...siteFormat(at("taken/index.html")), ...messageFormat(at("taken.ndjson"))];
    const { status, stderr } = cucumber(["--tags", "@listing", ...formats]);
    expect(status).to.equal(1);
    expect(stderr).to.contain("overview.html is in the way");
    expect(read("taken/overview.html")).to.equal("mine");
    expect(read("taken.ndjson")).to.contain("testRunFinished");
  });

  it("says what to write when the target is missing or is no index.html", () => {
    for (const target of ["", at("site/other.html")]) {
      const { status, stderr } = cucumber(["--tags", "@listing", ...siteFormat(target)]);
      expect(status).to.equal(1);
      expect(stderr).to.contain("Write --format dillspec/site:reports/site/index.html");
    }
  });

  it("takes features that are empty, have no heading, or have no steps", () => {
    const features = {
      "a.feature": "",
      "b.feature.md": "# Jars\n## Scenario: b\n* Given a jar\n",
      "c.feature": "Feature:\n  Scenario: c",
    };
    mkdirSync(at("odd"));
    for (const [name, text] of Object.entries(features)) writeFileSync(at("odd", name), text);
    const { status } = cucumber([
      at("odd/*"),
      "--require",
      "features/steps.js",
      ...siteFormat(at("odd-site/index.html")),
    ]);
    expect(status).to.equal(0);
    expect(read("odd-site/index.html")).to.contain("2 features and 2 scenarios").and.contain("1 skipped");
  });

  it("reports a message that it cannot read once the run is over", async () => {
    mkdirSync(at("unreadable"));
    const stream = createWriteStream(at("unreadable/index.html"));
    const errors: string[] = [];
    stream.on("error", ({ message }) => errors.push(message));
    const on = (_: string, handler: (envelope: object) => void) => handler({ testCase: {} });
    const finish = await formatter.formatter({
      on,
      options: {},
      logger: console,
      stream,
      directory: at("unreadable"),
    });
    finish();
    stream.end();
    expect(errors.join()).to.contain("dillspec/site wrote nothing: it could not read a testCase message");
  });

  it("takes a title", () => {
    const options = ["--format-options", '{"site":{"title":"Jars & <lids>"}}'];
    cucumber(["--tags", "@listing", ...options, ...siteFormat(at("titled/index.html"))]);
    expect(read("titled/index.html")).to.contain("<h1>Jars &amp; &lt;lids&gt;</h1>");
  });
});
