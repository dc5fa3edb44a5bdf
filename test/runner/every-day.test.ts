import { expect } from "chai";
import fc from "fast-check";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";
import { wordsOf } from "../../src/cli/run/options-file";
import { mustRerun, type FileStatus } from "../../src/runner/status-file";
import { HEAD, project } from "./support";

describe("the options file", () => {
  it("splits into words at spaces and line ends, outside quotes and comments", () => {
    const text = `# it's a comment\r\n-e 'a "jar"' --tag=a#b\t-r .\\set" "up '' # another\r-b`;
    expect(wordsOf(text)).to.deep.equal(["-e", 'a "jar"', "--tag=a#b", "-r", ".\\set up", "", "-b"]);
  });

  it("gives back any words that are quoted, and reads any text or names an open quote", () => {
    const text = fc.string({ unit: fc.constantFrom(..." \t'\"#\\a-é") });
    const quoted = (word: string) => `'${word.replaceAll("'", `'"'"'`)}'`;
    const law = fc.property(fc.array(text), text, (words, anything) => {
      expect(wordsOf(words.map(quoted).join("\n "))).to.deep.equal(words);
      try {
        wordsOf(anything);
      } catch (error) {
        expect((error as Error).message).to.match(/^line 1 has a ['"] that is not closed$/);
      }
    });
    fc.assert(law, { seed: 1 });
  });

  it("gives way to the command line", () => {
    const { run, json } = project({
      ".dillspec": Buffer.from("\ufeff-fd --tag ~slow --tag ~dusty\r\n--order random --isolate a.spec.ts", "utf16le"),
      "a.spec.ts": `${HEAD}it("plain", () => {}); it("slow", { tags: ["slow"] }); it("both", { tags: ["slow", "dusty"] });`,
      "b.spec.ts": `${HEAD}it("other", { tags: ["slow"] });`,
    });
    expect(run().stdout).to.match(/^plain\n[^]*\n1 example, 0 failures\n[^]*Randomized/);
    expect(json(["--tag", "slow", "--order", "defined", "--no-isolate", "."]).names).to.deep.equal(["slow", "other"]);
  });

  it("is named when it is wrong", () => {
    for (const [text, words] of [
      ["--timeout soon", "--timeout needs"],
      ["--watch", "--watch works only"],
      ["\n-e 'x", "line 2"],
    ]) {
      expect(project({ ".dillspec": text }).run())
        .to.include({ status: 2 })
        .and.property("stderr")
        .includes(`dillspec: in .dillspec: ${words}`);
    }
  });
});

describe("--only-failures", () => {
  /** Which of `after` run, when `before` was recorded. Each letter is a name, and a capital one failed. */
  function reruns(before: string, after: string): string {
    const examples = [...before].map((letter): FileStatus["examples"][number] => ({
      name: letter.toLowerCase(),
      status: letter === letter.toLowerCase() ? "passed" : "failed",
    }));
    const chosen = mustRerun({ hadError: false, examples }, [...after]);
    return [...after].filter((_, index) => chosen[index]).join("");
  }

  it("finds a failed example after any edit", () => {
    expect(reruns("aBc", "xcba")).to.equal("b");
    expect(reruns("aBc", "axc")).to.equal("x");
    expect(reruns("aAb", "aab")).to.equal("aa");
    expect(reruns("aAb", "aaab")).to.equal("aaa");
    expect(reruns("ab", "xy")).to.equal("");
  });

  it("keeps the failures that a run left out, and reruns a file that did not load", () => {
    const { json, run, folder } = project({
      ".dillspec": "--status-file tmp/status.json",
      "a.spec.ts": `${HEAD}it("passes", () => {}); it("fails", () => expect(1).to(eq(2)));`,
      "b.spec.ts": "const broken = (;",
      "c.spec.ts": `${HEAD}console.log("loaded"); it("is fine", () => {});`,
    });
    run();
    run(["a.spec.ts", "-e", "passes"]);
    run(["--dry-run"]);
    writeFileSync(path.join(folder, "b.spec.ts"), `${HEAD}it("is mended", () => {});`);
    expect(json(["--only-failures", "--isolate"])).to.deep.include({ names: ["fails", "is mended"], stderr: "" });
    expect(json(["--only-failures"]).names).to.deep.equal(["fails"]);
  });

  it("reruns a file after an error outside of its examples", () => {
    const { json } = project({ "a.spec.ts": `${HEAD}afterAll(() => expect(1).to(eq(2))); it("passes", () => {});` });
    json(["--status-file", "s"]);
    expect(json(["--status-file", "s", "--only-failures"])).to.deep.include({ names: ["passes"], status: 1 });
  });
});

describe("--watch", () => {
  it("reruns for an edit, also of a run that is stuck, and not for what the run writes", async () => {
    const { start, folder } = project({
      "size.ts": "export const size = 1;",
      "a.spec.ts": `${HEAD}import { size } from "./size";
        it(() => { require("node:fs").writeFileSync("log.txt", String(Math.random())); expect(size).to(eq(2)) });`,
    });
    const edit = (text: string) => writeFileSync(path.join(folder, "size.ts"), text);
    const run = start(["--watch", "-fjson", "-o", "report.json"]);
    expect(await run.upTo("Waiting for changes")).to.include("1 example, 1 failure");
    edit('console.log("stuck"); for (;;); export const size = 1;');
    await run.upTo("stuck");
    edit("export const size = 2;");
    expect(await run.upTo("Waiting for changes")).to.match(/size.ts changed[^]*1 example, 0 failures/);
    run.pressCtrlC();
    const { status, output } = await run.ended;
    expect([status, output.match(/.* changed\./g)]).to.deep.equal([0, ["size.ts changed.", "size.ts changed."]]);
  });
});

describe("the cache of compiled code", () => {
  it("is not written by a scenario, is never used for another bundle, and survives being cut short", () => {
    const { folder, shell } = project({ "a.spec.js": 'require("dillspec").it("waits")' });
    const [root, modules] = [path.resolve(__dirname, "../.."), path.join(folder, "node_modules")];
    mkdirSync(modules);
    for (const name of ["bin", "dist", "package.json"])
      cpSync(path.join(root, name), path.join(modules, "dillspec", name), { recursive: true });
    symlinkSync(path.join(root, "node_modules"), path.join(modules, "dillspec/node_modules"));
    expect(shell("DILLSPEC_COMMAND_ID=in-a-scenario node node_modules/dillspec/bin/dillspec").status).to.equal(0);
    expect(readdirSync(modules)).to.eql(["dillspec"]);
    const output = () => shell("node node_modules/dillspec/bin/dillspec").stdout;
    expect(output()).to.include("Not yet implemented");

    const core = path.join(modules, "dillspec/dist/core.js");
    writeFileSync(core, readFileSync(core, "utf8").replace("Not yet implemented", "NOT YET IMPLEMENTED"));
    expect(output()).to.include("NOT YET IMPLEMENTED");

    const cache = path.join(modules, ".cache/dillspec", readdirSync(path.join(modules, ".cache/dillspec"))[0]);
    writeFileSync(cache, readFileSync(cache).subarray(0, -1000));
    expect(output()).to.include("NOT YET IMPLEMENTED");
  });
});
