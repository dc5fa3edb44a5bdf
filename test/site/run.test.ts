import { expect } from "chai";
import { cpSync, createWriteStream, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import formatter from "../../src/living-docs/site/formatter";
import { cucumber, dillspecSite, filesIn, messageFormat, scratchFolder, siteFormat, WHOLE_RUN } from "./support";

describe("the site of a real run", () => {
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

  describe("from the formatter", () => {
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

  describe("from the command", () => {
    before(() => {
      for (const shard of [1, 2])
        cucumber([...WHOLE_RUN, "--shard", `${shard}/2`, ...messageFormat(at(`shard${shard}`))]);
    });

    it("is the formatter's, byte for byte", () => {
      const { status, stdout } = dillspecSite(at("all"), "--out", at("command"));
      expect([status, stdout]).to.deep.equal([0, `Wrote ${at("command/index.html")}: ${TOTALS}\n`]);
      expect(filesIn(at("command"))).to.deep.equal(site);
    });

    it("merges shards in source order, whatever order they come in", () => {
      expect(dillspecSite(at("shard2"), at("shard1"), "--out", at("merged")).stdout).to.contain(TOTALS);
      expect(read("merged/assets/search-index.js")).to.equal(site["assets/search-index.js"]);
    });

    it("reads shards joined into one file", () => {
      writeFileSync(at("joined"), read("shard1") + read("shard2"));
      expect(dillspecSite(at("joined"), "--out", at("merged")).stdout).to.contain(TOTALS);
    });

    it("shows a missing shard's scenarios as not run", () => {
      expect(dillspecSite(at("shard1"), "--out", at("half")).stdout).to.contain("6 not run");
    });

    it("lets no pass hide a failure of the same scenario", () => {
      writeFileSync(at("rosy"), read("all").replaceAll('"status":"FAILED"', '"status":"PASSED"'));
      expect(dillspecSite(at("rosy"), at("all"), at("rosy"), "--out", at("both")).stdout).to.contain("4 failed");
    });

    it("lets a rerun's result replace the first, unless it was skipped", () => {
      const rerunAs = (status: string) => {
        writeFileSync(
          at("rerun"),
          read("all").replace(/"status":"(?:FAILED|PENDING|SKIPPED)"/g, `"status":"${status}"`),
        );
        return dillspecSite(at("all"), "--rerun", at("rerun"), "--out", at("again")).stdout;
      };
      expect(rerunAs("SKIPPED")).to.contain(TOTALS);
      expect(rerunAs("PASSED")).not.to.contain("failed");
      expect(read("again/overview.html")).to.contain("passed on attempt 2").and.contain("12 jars are too many");
    });

    it("shows a run that failed outside its scenarios", () => {
      const rosy = read("all").replace(/"status":"\w+"/g, '"status":"PASSED"');
      const hook = { testRunHookFinished: { result: { status: "FAILED", message: "the door is open" } } };
      for (const [stream, reason] of [
        [rosy, "the run failed, though no scenario did"],
        [rosy + JSON.stringify(hook), "the door is open"],
      ] as const) {
        writeFileSync(at("outside"), stream);
        dillspecSite(at("outside"), "--out", at("hook"));
        expect(read("hook/index.html")).to.contain(">the run failed<").and.contain(reason);
      }
    });

    it("fails the scenarios whose steps have no result", () => {
      writeFileSync(at("holed"), read("all").replace(/^\{"testStepFinished".*\n/gm, ""));
      expect(dillspecSite(at("holed"), "--out", at("holes")).stdout).to.contain("(11 failed, 1 not run)");
    });

    const refusals: [string, (stream: string) => string, string][] = [
      ["cut at a line's end", (it) => it.slice(0, it.indexOf('{"testRunFinished"')), "is truncated: it stops before"],
      ["cut within a line", (it) => it.slice(0, -20), "is truncated: it stops in the middle of line"],
      ["empty", () => "", "is empty"],
      ["of Cucumber's JSON format", () => '[\n{"uri":"a.feature"}\n]', "is not a Cucumber message stream"],
      ["of other JSON lines", () => '{"level":"info","meta":{}}\n', "is not a Cucumber message stream"],
      ["mixed with other output", (it) => it.replace("\n", "\nhello\n"), "is damaged: line 2 is not"],
      ["without its pickles", (it) => it.replace(/^\{"pickle".*\n/gm, ""), "is damaged at line"],
      ["with a field of the wrong type", (it) => it.replace('"name":"Winter"', '"name":{}'), "is damaged at line"],
      ["with an attachment of no scenario", (it) => it.replace(/^\{"testCaseStarted".*\n/gm, ""), "is damaged at line"],
      ["of other features", (it) => it.replaceAll("Winter", "Spring"), "ran different versions of features/02_brine/"],
      [
        "of a run that could not parse",
        (it) => `${it.split("\n")[0]}\n{"parseError":{"source":{"uri":"a.feature"}}}\n`,
        "stopped at a parse error in a.feature",
      ],
    ];
    for (const [kind, spoil, reason] of refusals) {
      it(`refuses a stream ${kind} by name, and keeps the site`, () => {
        const folder = copyOfSite("kept");
        const before = filesIn(folder);
        writeFileSync(at("bad.ndjson"), spoil(read("all")));
        const { status, stderr } = dillspecSite(at("shard1"), at("bad.ndjson"), "--out", folder);
        expect(status).to.equal(2);
        expect(stderr).to.contain(`bad.ndjson ${reason}`);
        expect(filesIn(folder)).to.deep.equal(before);
      });
    }

    it("refuses a wrong call", () => {
      expect(dillspecSite().stderr).to.contain("site needs at least one message stream");
      expect(dillspecSite("nowhere").stderr).to.equal("dillspec: cannot read nowhere: there is no such file\n");
      expect(dillspecSite(at("all"), "--out", at("all")).stderr).to.contain("all is not a folder");
    });
  });
});
