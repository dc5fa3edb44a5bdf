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
  it("stops at a failed before-hook, and runs every after-hook, last declared first", () => {
    expect(
      logOf(`beforeEach(() => { throw new Error() }); beforeEach(() => log("second before"));
        afterEach(() => log("first after")); afterEach(() => { log("second after"); throw new Error() });
        afterAll(() => log("first afterAll")); afterAll(() => log("second afterAll"));
        it(() => log("body"));`),
    ).to.deep.equal(["second after", "first after", "second afterAll", "first afterAll", "1 example, 1 failure"]);
  });

  it("runs after-hooks when an example times out or --fail-fast stops the run", () => {
    const body = `afterEach(() => log("each")); afterAll(() => log("all"));
      it({ timeout: 5 }, () => new Promise(() => {})); it(() => log("next"));`;
    expect(logOf(body, ["--fail-fast"])).to.deep.equal(["each", "all", "1 example, 1 failure"]);
  });

  it("runs no hook for a group with nothing to run", () => {
    const hooks = 'beforeAll(() => log("before")); afterAll(() => log("after"));';
    const body = `describe("a", () => { ${hooks} it("later") }); describe("b", { tags: ["b"] }, () => { ${hooks} it(() => {}) });`;
    expect(logOf(body, ["-t", "~b"])).to.deep.equal(["1 example, 0 failures, 1 pending"]);
    expect(logOf(body, ["--dry-run"])).to.deep.equal(["2 examples, 0 failures, 1 pending"]);
  });

  it("skips a whole group from beforeAll, and still cleans up", () => {
    expect(
      logOf(`beforeAll(() => skip("no cellar")); afterAll(() => log("after"));
        it(() => log("one")); describe("inner", () => { beforeAll(() => log("inner")); it(() => log("two")) });`),
    ).to.deep.equal(["after", "2 examples, 0 failures, 2 pending"]);
  });

  it("lays a timeout to the example, and not to the hooks around it", () => {
    const { examples } = spec(`around((run) => run()); around(async (run) => { await run(); console.log("cleaned") });
      it({ timeout: 20 }, () => new Promise(() => {}));`).json();
    expect(examples[0].exception?.message).to.include("the promise of the example");
    expect(examples[0]).not.to.have.property("other_exceptions");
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

  it("makes a lazy value once, even if it is undefined, and shares it with hooks", () => {
    const body = `const value = lazy(() => log("made")); around((run) => (value(), run())); afterEach(() => value());
      it(() => value()); it(() => {});`;
    expect(logOf(body)).to.deep.equal(["made", "made", "2 examples, 0 failures"]);
  });

  it("makes the outer value once for a redefinition that reads it twice", () => {
    const body = `const list = lazy(() => [1]);
      describe("x", () => { list.is(() => (list().push(2), [...list(), 3])); it(() => log(list().join())) });`;
    expect(logOf(body)).to.deep.equal(["1,2,3", "1 example, 0 failures"]);
  });

  it("takes a lazy value as a block", () => {
    const body = `import { eventually, not, rejectWith } from "dillspec";
      const bad = subject(() => JSON.parse("{")), good = lazy(async () => 1);
      it(() => expect(subject).to(raiseError(SyntaxError).and(not(output().toStdout()))));
      it(() => expect(good).to(resolveTo(1)));
      it(() => expect(good).notTo(rejectWith()));
      it(() => expect(good).to(eventually(eq(1))));`;
    expect(logOf(body)).to.deep.equal(["4 examples, 0 failures"]);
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

  it("finds the subject as RSpec does", () => {
    const { examples } = spec(`function helper() {}
      describe(helper, () => it(() => expect(subject()).to(eq(helper))));
      describe(Map, () => it(() => isExpected.to(eq(new Map()))));
      describe(null, () => describe("text", () => it(() => isExpected.to(eq(null)))));
      describe(1, () => { subject(() => 2); describe(3, () => it(() => isExpected.to(eq(2)))) });
      describe(1, () => { const own = subject(() => 2); describe("x", () => { own.is(() => 4); it(() => isExpected.to(eq(4))) }) });
    `).json();
    expect(examples.map(({ status }) => status)).to.deep.equal(Array(5).fill("passed"));
  });

  it("names a one-liner by its own last matcher, or by its place", () => {
    const { names } = spec(`beforeEach(() => expect(0).to(eq(0))); afterEach(() => expect(9).to(eq(9)));
      it(() => { expect(1).to(eq(1)); expect(1).notTo(eq(2)) });
      it(() => {});
      describe(Map, "#get", () => it("reads", () => {}));`).json();
    expect(names).to.deep.equal(["is expected not to eq 2", "example at ./a.spec.ts:4", "Map#get reads"]);
  });

  it("accepts expectations that are kept, nested or awaited together", () => {
    const { summary_line } =
      spec(`it(() => { const a = expect(1), b = expect(2); a.to(eq(1)); b.to(eq(2)); a.to(eq(1)) });
      it(() => expect(() => expect(1).to(eq(2))).to(raiseError()));
      it(() => Promise.all([1, 2].map((n) => expect(Promise.resolve(n)).to(resolveTo(n)))));
      it(async () => { const early = expect(Promise.resolve(1)).to(resolveTo(1)); await new Promise(setImmediate); await early });
    `).json();
    expect(summary_line).to.equal("4 examples, 0 failures");
  });

  it("refuses to declare anything outside the command", () => {
    const script = `require(${JSON.stringify(path.resolve(__dirname, "../../dist"))}).it("x", () => {})`;
    const { stderr, status } = spawnSync(process.execPath, ["-e", script], { encoding: "utf8" });
    expect(stderr).to.include("it() works only in a file that the dillspec command runs");
    expect(status).to.equal(1);
  });
});
