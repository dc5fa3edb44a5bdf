import { expect } from "chai";
import { spawnSync } from "node:child_process";
import path from "node:path";
import { HEAD, project, spec } from "./support";

/** What a spec passed to `log`, in order. */
function logOf(body: string, args: string[] = []) {
  const { stderr, summary_line } = spec(`const log = (text) => console.log(text);\n${body}`).json(args);
  return [...stderr.split("\n").slice(0, -1), summary_line];
}

describe("running", () => {
  it("runs no hook for a group that a filter leaves out", () => {
    const body =
      'describe("a", { tags: ["a"] }, () => { beforeAll(() => log("before")); it(() => {}) }); it(() => {});';
    expect(logOf(body, ["-t", "~a"])).to.deep.equal(["1 example, 0 failures"]);
  });

  it("times nothing out while debugging", () => {
    const { run } = spec("it({ timeout: 1 }, () => new Promise((done) => setTimeout(done, 30)))");
    expect(run([], { DILLSPEC_DEBUG: "1" }).status).to.equal(0);
    expect(run([], { NODE_OPTIONS: "--inspect=127.0.0.1:0" }).status).to.equal(0);
  });

  it("keeps a file's hooks and overrides to that file", () => {
    const { summary_line } = project({
      "size.ts": `${HEAD}export const size = lazy(() => 1);`,
      "a.spec.ts": `${HEAD}import { size } from "./size"; size.is(() => 2); afterEach(() => expect(size()).to(eq(2))); it(() => {});`,
      "b.spec.ts": `${HEAD}import { size } from "./size"; it(() => expect(size()).to(eq(1)));`,
    }).json();
    expect(summary_line).to.equal("2 examples, 0 failures");
  });

  it("takes a hook from an async helper that the spec file awaits", () => {
    const { stderr } = project({
      "db.ts": `${HEAD}export async function useDb() { await 0; afterAll(() => console.log("closed")) }`,
      "a.spec.ts": `${HEAD}import { useDb } from "./db"; await useDb(); it(() => {});`,
    }).json();
    expect(stderr).to.equal("closed\n");
  });

  it("selects by the line that calls a helper, and all of a file named beside a line", () => {
    const { json } = project({
      "a.spec.ts": `${HEAD}const declare = (name) => it(name, () => {});\ndeclare("one");\ndeclare("two");`,
      "b.spec.ts": `${HEAD}import "./first"; it("own", () => {});`,
      "first.ts": 'import "./second";',
      "second.ts": 'import "./third";',
      "third.ts": 'import "./last";',
      "last.ts": `${HEAD}it("imported", () => {});`,
    });
    expect(json(["a.spec.ts:4", "b.spec.ts"]).names).to.deep.equal(["two", "imported", "own"]);
  });

  it("names a one-liner with no matcher by its line in the spec", () => {
    expect(spec("it(() => {})").json().names).to.deep.equal(["example at ./a.spec.ts:2"]);
  });

  it("refuses to declare anything outside the command", () => {
    const script = `require(${JSON.stringify(path.resolve(__dirname, "../../dist"))}).it("x", () => {})`;
    const { stderr, status } = spawnSync(process.execPath, ["-e", script], { encoding: "utf8" });
    expect(stderr).to.include("it() works only in a file that the dillspec command runs");
    expect(status).to.equal(1);
  });
});

describe("a run with nothing pending", () => {
  it("starts no thread to wait with", () => {
    const { stderr } = spec(`it(() => {});
      process.on("worker", () => console.log("a thread"));`).json();
    expect(stderr).to.equal("");
  });
});
