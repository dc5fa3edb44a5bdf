import { expect } from "chai";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { HEAD, isAlive, project, spec, until } from "../support";

type Project = ReturnType<typeof project>;

/** Everything that a run writes, in every format, without its times. */
function reportsOf({ run, folder }: Project, args: string[], env: object = {}) {
  const results = path.join(folder, "results");
  for (const file of [results, path.join(folder, "s.json")]) writeFileSync(file, "");
  const formats = [
    "-fd",
    "-fp",
    "-o",
    "p.txt",
    "-fjson",
    "-o",
    "r.json",
    "-fjunit",
    "-o",
    "r.xml",
    "--status-file",
    "s.json",
  ];
  const { status, stdout, stderr } = run([...formats, ...args], { ...env, DILLSPEC_RESULTS_FILE: results });
  const files = ["p.txt", "r.json", "r.xml", "s.json", results].map((name) =>
    readFileSync(path.resolve(folder, name), "utf8"),
  );
  const timeless = (text: string) => text.replace(/[\d.]+ seconds?|(?:time|duration)(?:":|=")[\d.e-]+/g, "TIME");
  return { status, stdout: timeless(stdout), stderr, files: files.map(timeless) };
}

const CRASH = 'process.kill(process.pid, "SIGKILL")';

describe("--isolate", () => {
  describe("gives the reports of one process", () => {
    const files = {
      "setup.ts": `${HEAD}beforeEach(() => console.error("set up"));`,
      "a.spec.ts": `${HEAD}describe("same", () => {
        it("is async", async () => {});
        it("prints", { tags: ["t"] }, () => void require("node:fs").writeSync(1, "é\\n"));
        it(() => expect("a").to(eq("b")));
        afterAll(() => { throw new Error("spilt") });
      });`,
      "b.spec.ts": `${HEAD}describe("same", () => { it("fails", { tags: ["t"] }, () => expect(1).to(eq(2))); it("fails", () => expect(1).to(eq(3))); it("waits") });`,
      "c.spec.ts": "const broken = (;",
    };
    const focused = { ...files, "d.spec.ts": `${HEAD}it("left out", () => {}); it.only("focused", () => {});` };
    const cases: Record<string, [files: Record<string, string>, args: string[], words: string, env?: object]> = {
      "with a set-up file": [files, ["-r", "./setup"], "6 examples, 3 failures, 1 pending, 2 errors"],
      "for a shard under a seed": [files, ["--shard", "2/3", "--seed", "3"], "2 examples, 2 failures"],
      "under --fail-fast": [files, ["--fail-fast=2"], "--fail-fast left out 2 examples"],
      "for lines and tags": [files, ["a.spec.ts:1:4", "b.spec.ts", "-t", "t", "--seed", "1"], "Nothing is declared"],
      "for .only": [focused, [], ".only left out 7 examples"],
      "for .only in CI": [focused, ["--dry-run"], ".only is not allowed", { CI: "1" }],
      "when nothing is selected": [files, ["a.spec.ts", "b.spec.ts", "-e", "none"], "the filters left out all 6"],
      "when a set-up file fails": [
        { ...files, "setup.ts": "throw new Error()" },
        ["-r", "./setup"],
        "0 failures, 1 error",
      ],
    };
    for (const [name, [sources, args, words, env]] of Object.entries(cases)) {
      it(name, () => {
        const folder = project(sources);
        const serial = reportsOf(folder, args, env);
        expect(serial.stdout).to.include(words);
        expect(reportsOf(folder, ["--jobs", "3", ...args], env)).to.deep.equal(serial);
      });
    }
  });

  it("reports files in order when the first ends last", () => {
    const { names, status } = project({
      "a.spec.ts": `${HEAD}import fs from "node:fs";
        it("first", { timeout: 0 }, async () => { while (!fs.existsSync("ended")) await new Promise((done) => setTimeout(done)) });`,
      "b.spec.ts": `${HEAD}it("second", () => {}); process.on("exit", () => require("node:fs").writeFileSync("ended", ""));`,
    }).json(["--jobs", "2"]);
    expect([names, status]).to.deep.equal([["first", "second"], 0]);
  });

  it("starts again when .only comes through a helper", () => {
    const { run } = project({
      "a.spec.ts": `${HEAD}it("left out", () => expect(1).to(eq(2)));`,
      "b.spec.ts": `${HEAD}const { only } = it; only("focused", () => {});`,
    });
    const { stdout, status } = run(["--isolate"]);
    expect(stdout).to.match(
      /Starting again, as .\/b.spec.ts[^]*\.only left out 1 example[^]*\n1 example, 0 failures\n/,
    );
    expect(status).to.equal(0);
  });

  it("fails what a dying process was running, and runs the rest once", () => {
    const { examples, messages, stderr } = project({
      "a.spec.ts": `${HEAD}it("before", () => console.log("once"));
        it("crashes", () => { console.log("last words"); ${CRASH} });
        describe("set-up", () => { beforeAll(() => process.reallyExit(0)); it("one", () => {}); it("waits"); it("two", () => {}) });
        describe("tear-down", () => { afterAll(() => ${CRASH}); it("passes", () => {}) });
        it("after", () => {});`,
      "b.spec.ts": CRASH,
      "c.spec.ts": `${HEAD}process.on("exit", () => { process.exitCode = 3 }); it("last", () => {});`,
    }).json(["--isolate"]);
    const inHook = "The process exited with status 0 while a beforeAll hook ran.";
    expect(examples.map((each) => [each.full_description, each.exception?.message ?? each.status])).to.deep.equal([
      ["before", "passed"],
      ["crashes", "The process was ended by SIGKILL while the example ran."],
      ["set-up one", inHook],
      ["set-up waits", "pending"],
      ["set-up two", inHook],
      ["tear-down passes", "passed"],
      ["after", "passed"],
      ["last", "passed"],
    ]);
    expect(examples[1].exception?.backtrace).to.deep.equal(["./a.spec.ts:3"]);
    expect(messages.join()).to.match(/loading .\/b.spec.ts[^]*afterAll hook of "tear-down"[^]*c.spec.ts[^]*status 3/);
    expect(stderr).to.equal("once\nlast words\n");
  });

  it("ends a loop after an await, with the processes that it started", async () => {
    const { examples, stderr } = spec(`describe("a loop", () => {
        beforeAll(() => console.log(require("node:child_process").spawn("sleep", ["600"]).pid));
        it("spins", { timeout: 50 }, async () => { for (;;) await 0 });
      });
      it("goes on", () => {});`).json(["--isolate"]);
    expect(examples.map(({ status }) => status)).to.deep.equal(["failed", "passed"]);
    expect(examples[0].exception?.message).to.include("Timed out after 50 ms: the example never yielded");
    await until(() => !isAlive(Number(stderr)));
  });

  it("fails a file that declares all its examples too late", () => {
    const { run } = project({
      "a.spec.ts": `${HEAD}it(() => {})`,
      "b.spec.ts": `${HEAD}const declareAfter = (turns) => turns ? setImmediate(declareAfter, turns - 1) : it(() => {});
        declareAfter(20);`,
    });
    expect(run(["--isolate"]))
      .to.include({ status: 1 })
      .and.property("stdout")
      .includes("after its file had loaded");
  });

  it("fails a file that declares fewer examples when it is loaded again", () => {
    const { run } = spec(`import fs from "node:fs";
      if (!fs.existsSync("seen")) it("one", () => {});
      fs.writeFileSync("seen", "");`);
    expect(run(["--isolate", "--shard", "1/1"]))
      .to.include({ status: 1 })
      .and.property("stdout")
      .includes("loaded again");
  });

  it("fails a file that declares more examples when it is loaded again", () => {
    const { run } = spec(`import fs from "node:fs";
      it("one", () => {});
      if (fs.existsSync("seen")) it("two", () => expect(1).to(eq(2)));
      fs.writeFileSync("seen", "");`);
    expect(run(["--isolate", "--shard", "1/1"]))
      .to.include({ status: 1 })
      .and.property("stdout")
      .includes("The file had 1 example, but 2 when it was loaded again.");
  });
});
