import { expect } from "chai";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import {
  cucumber,
  dillspecSite,
  filesIn,
  messageFormat,
  scratchFolder,
  siteFormat,
  WHOLE_RUN,
} from "../../site/support";

describe("dillspec site", () => {
  const at = scratchFolder();
  const read = (name: string) => readFileSync(at(name), "utf8");
  const TOTALS = "3 features, 12 scenarios (4 failed, 1 undefined, 1 pending, 1 not run, 1 skipped, 4 passed)";
  let site: Record<string, string>;

  before(() => {
    cucumber([...WHOLE_RUN, "--parallel", "2", ...siteFormat(at("site/index.html")), ...messageFormat(at("all"))]);
    site = filesIn(at("site"));
  });

  function copyOfSite(name: string) {
    cpSync(at("site"), at(name), { recursive: true });
    return at(name);
  }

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
      writeFileSync(at("rerun"), read("all").replace(/"status":"(?:FAILED|PENDING|SKIPPED)"/g, `"status":"${status}"`));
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

  const badStreams: [string, (stream: string) => string, string][] = [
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
  for (const [kind, spoil, reason] of badStreams) {
    it(`rejects a stream ${kind} by name, and keeps the site`, () => {
      const folder = copyOfSite("kept");
      const before = filesIn(folder);
      writeFileSync(at("bad.ndjson"), spoil(read("all")));
      const { status, stderr } = dillspecSite(at("shard1"), at("bad.ndjson"), "--out", folder);
      expect(status).to.equal(2);
      expect(stderr).to.contain(`bad.ndjson ${reason}`);
      expect(filesIn(folder)).to.deep.equal(before);
    });
  }

  it("rejects a wrong call", () => {
    expect(dillspecSite().stderr).to.contain("site needs at least one message stream");
    expect(dillspecSite("nowhere").stderr).to.equal("dillspec: cannot read nowhere: there is no such file\n");
    expect(dillspecSite(at("all"), "--out", at("all")).stderr).to.contain("all is not a folder");
  });

  describe("on streams that record their options", () => {
    const withOptions = (name: string, site: object) => {
      const [first, ...rest] = read("all").split("\n");
      const { meta } = JSON.parse(first!);
      meta.dillspec = { site: { pages: [], exclude: "", ...site }, project: "/home/ada/pantry", home: "/home/ada" };
      writeFileSync(at(name), [JSON.stringify({ meta }), ...rest].join("\n"));
      return at(name);
    };

    it("takes them from the formatter, for a stream that is listed after it", () => {
      const options = ["--format-options", '{"site":{"title":"Jars","exclude":"@small"}}'];
      cucumber([
        "--tags",
        "@pantry",
        ...options,
        ...siteFormat(at("own/index.html")),
        ...messageFormat(at("own.ndjson")),
      ]);
      const { stdout } = dillspecSite(at("own.ndjson"), "--out", at("recorded"));
      expect(stdout).to.contain("From the run: --title Jars\nFrom the run: --exclude @small\n");
      expect(filesIn(at("recorded"))).to.deep.equal(filesIn(at("own")));
    });

    it("lets each flag replace its own option, even with nothing", () => {
      const stream = withOptions("hiding", { title: "Jars", exclude: "@pantry" });
      expect(dillspecSite(stream, "--exclude", "", "--out", at("flags")).stdout).to.contain(TOTALS);
      expect(read("flags/index.html")).to.contain("<h1>Jars</h1>");
    });

    it("applies one stream's exclusion to another that records none", () => {
      const stream = withOptions("hiding", { exclude: "@pantry" });
      expect(dillspecSite(at("shard1"), stream, "--out", at("flags")).stdout).to.contain("2 features");
    });

    it("rejects runs that disagree, unless a flag decides", () => {
      const streams = [withOptions("a", { exclude: "@a" }), withOptions("b", {})];
      const { status, stderr } = dillspecSite(...streams, "--out", at("flags"));
      expect(status).to.equal(2);
      expect(stderr).to.contain(`different values of exclude: "@a" in ${at("a")}, and "" in ${at("b")}`);
      expect(dillspecSite(...streams, "--exclude", "@a", "--out", at("flags")).status).to.equal(0);
    });

    it("names a folder of pages that is not here, and builds the rest", () => {
      const { stdout, stderr } = dillspecSite(withOptions("paged", { pages: ["docs"] }), "--out", at("flags"));
      expect(stderr).to.contain("docs is left out: the run had it in pages");
      expect(stdout).to.contain(TOTALS);
    });

    it("rejects malformed options", () => {
      expect(dillspecSite(withOptions("odd", { exclude: 1 })).stderr).to.contain("odd is damaged at line 1");
    });

    it("warns that nothing is excluded where no stream records them", () => {
      expect(dillspecSite(at("shard1"), "--out", at("flags")).stderr).to.contain("every scenario is published");
    });
  });
});
