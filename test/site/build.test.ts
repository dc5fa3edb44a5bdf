import { expect } from "chai";
import { cpSync } from "node:fs";
import path from "node:path";
import { buildSite } from "../../src/site/build";
import { readOptions } from "../../src/site/options";
import { readRuns } from "../../src/report/read-file";
import { allOf, filesIn, outputsIn, scratchFolder } from "./support";

/** Builds a site from a release's stream, without its page about lids, in a copy of the site that the release wrote. */
function rebuilt(release: string) {
  const at = scratchFolder();
  const fixture = path.join(__dirname, "fixtures", release);
  before(async () => {
    cpSync(path.join(fixture, "site"), at(), { recursive: true });
    const [run] = await readRuns(path.join(fixture, "messages.ndjson"));
    const jars = run!.features.filter(({ feature }) => feature.name === "Jars");
    buildSite({ ...run!, features: jars }, at(), readOptions());
  });

  it("as a site is rebuilt in place, and loses its stale pages and images", () => {
    const kept = Object.keys(filesIn(path.join(fixture, "site"))).filter((name) => !/kitchen|images/.test(name));
    expect(Object.keys(filesIn(at()))).to.have.members(kept);
    expect(filesIn(at())["assets/site.css"]).to.contain(".skip");
  });
  return () => filesIn(at())["jars.html"]!;
}

describe("what the first release wrote", () => {
  const page = rebuilt("first-release");

  it("as a stream keeps its marks, and has none for a negated check", () => {
    expect(outputsIn(page())).to.deep.equal([
      "16 jars of mace\n[6 jars] of [dill]\n[salt] and [pepper]\n[2 examples, 0 failures]",
      "dill mace salt\n",
      "vinegar\n",
      "[water]\n",
      "[ready]\n",
    ]);
    expect(allOf(/<td class="missing">(\w+)/g, page())).to.deep.equal(["brine"]);
  });
});

describe("what the second release wrote", () => {
  const page = rebuilt("second-release");

  it("as a stream keeps its signs, colours, marks and screens", () => {
    expect(allOf(/class="sign"[^>]* title="(\w+: \w+)/g, page())).to.deep.equal(["passed: holds", "failed: leaks"]);
    expect(page()).to.contain("color:var(--ansi-red)").and.contain("data-screen");
    expect(outputsIn(page())[1]).to.equal("~/jars [mace]\n");
    expect(allOf(/<td class="missing">(\w+)/g, page())).to.deep.equal(["brine"]);
  });

  it("shows no path of the machine that ran it", () => {
    expect(page()).not.to.match(/\/tmp\/|workspace is kept/);
  });

  it("as a link to a repeated heading still leads there", () => {
    expect(page()).to.contain('<h2 id="options-1"><span id="options-2"></span>').and.contain('"jars.html#options-2"');
  });
});

describe("what the third release wrote", () => {
  const page = rebuilt("third-release");

  it("as a stream keeps its signs, for a file in single quotes and in another folder too", () => {
    const signs = allOf(/class="sign"[^>]* title="(\w+: \w+|type error)/g, page());
    expect(signs).to.deep.equal(["passed: holds", "failed: leaks", "type error", "passed: a"]);
    expect(page()).to.contain("1 failed as expected").and.contain("<th>example</th>");
  });

  it("as a stream keeps its marks, its sessions, and the names of its files, even where a scenario did not run", () => {
    expect(outputsIn(page()).at(-1)).to.equal("[water] ~\n");
    expect(page()).to.contain('class="terminal session"').and.not.contain("should run as shown</");
    expect(allOf(/<figcaption><span>(.*?)</g, page())).to.deep.equal(["jar.spec.ts", "lid.ts", "label.json"]);
  });
});
