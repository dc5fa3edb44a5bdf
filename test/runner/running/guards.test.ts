import { expect } from "chai";
import { parseFlags } from "../../../src/cli/run/flags";
import { HEAD, project, spec } from "../support";

/** Each body is one line in a group of its own, and must fail with that line and these words. */
const FAILING: Record<string, [body: string, words: string]> = {
  "process.exit": ["it(() => process.exit(0))", "process.exit(0) was called"],
  "a caught process.exit": ["it(() => expect(() => process.exit()).to(raiseError()))", "process.exit() was called"],
  "process.exit in a timer": ["it(() => new Promise(() => setTimeout(() => process.exit(0))))", "process.exit(0)"],
  "process.exit in a hook": ["afterEach(() => process.exit(0)); it(() => {})", "process.exit(0)"],
  "a passing expectation not awaited": ["it(() => { expect(Promise.resolve(1)).to(resolveTo(1)) })", "not awaited"],
  "a failing expectation not awaited": ["it(() => { expect(Promise.resolve(1)).to(resolveTo(2)) })", "resolve to 2"],
  "an async block not awaited": ["it(() => { expect(async () => {}).notTo(raiseError()) })", "not awaited"],
  "an await inside forEach": ["it(() => [1].forEach(async () => await expect(later).to(resolveTo(1))))", "not awaited"],
  "a then with no await": ["it(() => { expect(later).to(resolveTo(1)).then(() => {}) })", "not awaited"],
  "a one-liner not awaited": ["subject(() => later); it(() => { isExpected.to(resolveTo(1)) })", "not awaited"],
  "an aggregation not awaited": ["it(() => { aggregateFailures(async () => {}) })", "not awaited"],
  "an expectation not awaited in beforeAll": [
    "beforeAll(() => { expect(later).to(resolveTo(1)) }); it(() => {})",
    "not awaited",
  ],
  "expect with no to": ["it(() => expect(1))", "no matcher"],
  "expect with no to, before one that has it": ["it(() => { expect(1); expect(1).to(eq(1)) })", "no matcher"],
  "expect with no to, after many that have it": [
    "it(() => { for (let n = 0; n < 99; n++) expect(n).to(eq(n)); expect(1) })",
    "no matcher",
  ],
  "to with no call": ["it(() => { expect(1).to })", "no matcher"],
  "chai's method": ["it(() => { expect(1).to.equal(1) })", ".to.equal is chai's syntax"],
  "chai's syntax": ["it(() => { isExpected.to.exist })", "chai's syntax"],
  "a matcher with no expect": ["it(() => eq(1))", "returned a matcher"],
  "a function that nothing calls": ["it(() => () => expect(1).to(eq(2)))", "returned a function"],
  "a function from an async body": ["it(async () => () => expect(1).to(eq(2)))", "returned a function"],
  "an array of promises": ["it(() => [1].map(async () => expect(await later).to(eq(2))))", "Promise.all"],
  "a lazy value not called": ["const one = lazy(() => 1); it(() => expect(one).notTo(eq(1)))", "was not called"],
  "the subject not called": ["subject(() => 1); it(() => expect(subject).notTo(eq(1)))", "was not called"],
  "an expected lazy value not called": [
    "const one = lazy(() => 1); it(() => expect(1).notTo(eq(one)))",
    "was not called",
  ],
  ...Object.fromEntries(
    [
      "expect([one]).notTo(eq([1]))",
      "expect([1]).notTo(eq([one]))",
      "expect([{ n: one }]).notTo(d.containExactly({ n: 1 }))",
      "expect([{ n: 1 }]).notTo(d.containExactly({ n: one }))",
      "expect([{ n: one }]).notTo(d.containExactly(d.aHashIncluding({ n: 1 })))",
      "expect([{ n: one }]).notTo(d.include({ n: 1 }))",
      "expect(new Set([one, 2])).notTo(eq(new Set([1, 2])))",
      "expect(new Set([[one], [2]])).notTo(eq(new Set([[2], [1]])))",
      "expect(new Set([one])).notTo(d.include(1))",
      "expect(new Map([[one, 2]])).notTo(eq(new Map([[1, 2]])))",
      "expect(1).notTo(d.beIncludedIn([one]))",
      "expect([one]).notTo(d.startWith(1))",
      "expect({ n: one }).notTo(d.matchSubset({ n: 1 }))",
    ].map((check) => [
      `a lazy value not called, in ${check}`,
      [`const d = require("dillspec"), one = lazy(() => 1); it(() => ${check})`, "was not called"],
    ]),
  ),
  "a promise that never settles": ["it({ timeout: 10 }, () => later)", "Timed out after 10 ms"],
  "an unhandled rejection": ['it(() => { Promise.reject(new Error("spilt")) })', "spilt"],
  "an uncaught exception": ['it(() => { process.nextTick(() => { throw new Error("spilt") }) })', "spilt"],
  "a thrown undefined": ["it(() => { throw undefined })", "undefined was thrown"],
  "a rejection with null": ["it(() => Promise.reject(null))", "null was thrown"],
  "a thrown revoked Proxy": [
    "it(() => { const { proxy, revoke } = Proxy.revocable({}, {}); revoke(); throw proxy })",
    "not an Error",
  ],
  "an around hook that forgets the example": ["around(() => {}); it(() => {})", "without running the example"],
  "an around hook that does not await": ["around((run) => void run()); it(() => expect(1).to(eq(2)))", "got: 1"],
  "an around hook that catches": ["around((run) => run().catch(() => {})); it(() => expect(1).to(eq(2)))", "got: 1"],
  "a declaration inside an example": ["it(() => it(() => {}))", "after its file had loaded"],
  "a timeout under pending": ["it({ timeout: 10 }, () => { pending(); return later })", "Timed out"],
  "a misuse under pending": ["it(() => { pending(); expect(1).to(5) })", "needs a matcher"],
  "a gathered misuse under pending": [
    "it({ aggregateFailures: true }, () => { pending(); expect(1).to(eq(2)); expect(1).to(5) })",
    "needs a matcher",
  ],
  "a gathered failure before a timeout": [
    "it({ aggregateFailures: true, timeout: 10 }, () => { expect(1).to(eq(2)); return later })",
    "got: 1",
  ],
  "a failed after-hook under pending": [
    'afterEach(() => { throw new Error("spilt") }); it(() => { pending(); expect(1).to(eq(2)) })',
    "spilt",
  ],
  "a failure before skip": ["it({ aggregateFailures: true }, () => { expect(1).to(eq(2)); skip() })", "got: 1"],
  "a failed after-hook under skip": ['afterEach(() => { throw new Error("spilt") }); it(() => skip())', "spilt"],
  "lazy values that need each other": ["const a = lazy(() => b()), b = lazy(() => a()); it(() => a())", "itself"],
  "an eager value that rejects": ['eager(() => Promise.reject(new Error("spilt"))); it(() => {})', "spilt"],
};

/** Each is a file of its own that must not load. */
const REFUSED: Record<string, [body: string, words: string]> = {
  "an async describe body": ['describe("x", async () => {})', "async body"],
  "a describe body that returns a promise": ['describe("x", () => Promise.resolve())', "async body"],
  "async shared examples": ['itBehavesLike(sharedExamples("x", async () => {}))', "async body"],
  "a done callback": ['it("x", (done) => {})', '"done" callback'],
  "a generator": ['it("x", function* () {})', "generator"],
  "a body that was called": ['it("x", Promise.resolve())', "needs a function"],
  "an undefined body": ['it("x", undefined)', "needs a function"],
  "a timeout after the body": ['it("x", () => {}, 10)', "nothing after its body"],
  "a misspelt option": ['it("x", { tag: ["slow"] }, () => {})', 'no option "tag"'],
  "a group with no body": ['describe("x")', "a description and a body"],
  "shared examples by name": ['itBehavesLike("x")', "sharedExamples() returned"],
  "skip in a describe body": ['describe("x", () => skip())', "describe.skip"],
  "process.exit at the top": ["process.exit(0)", "process.exit(0)"],
  "expect with no to at the top": ["expect(1)", "no matcher"],
  "a syntax error": ["const x = (;", "SyntaxError"],
  "a test from node:test": ['import test from "node:test"; test("x", () => {})', "test() comes from node:test"],
  "a hook from node:test": [
    'import { afterEach as after } from "node:test"; after(() => {})',
    "afterEach() comes from",
  ],
  "a group from a required node:test": ['require("node:test").describe.only("x")', "only() comes from node:test"],
  "a hook at the top of a shared module": ['import "./hooks"', "--require"],
};

describe("never green by accident", () => {
  describe("an example fails, with the cause and the place, on", () => {
    const names = Object.keys(FAILING);
    let failures: string[];
    before(() => {
      const groups = names.map((name) => `describe(${JSON.stringify(name)}, () => { ${FAILING[name][0]} });`);
      const { stdout, status } = spec(`const later = new Promise(() => {});\n${groups.join("\n")}`).run();
      expect(stdout).to.include(`\n${names.length} examples, ${names.length} failures\n`);
      expect(status).to.equal(1);
      failures = stdout
        .split("Finished in")[0]
        .split(/^ {2}\d+\) /m)
        .slice(1);
    });
    names.forEach((name, index) =>
      it(name, () => {
        expect(failures[index].replace(/Failure\/Error: .*/g, ""))
          .to.include(FAILING[name][1])
          .and.match(new RegExp(`# ./a.spec.ts:${index + 3}\\b`));
      }),
    );
  });

  describe("a file is refused, with the cause and the place, for", () => {
    const names = Object.keys(REFUSED);
    let messages: string[];
    before(() => {
      const files = Object.fromEntries(names.map((name, index) => [`${index}.spec.ts`, HEAD + REFUSED[name][0]]));
      const others = { "hooks.ts": `${HEAD}afterEach(() => {})`, "z.spec.ts": `${HEAD}it(() => {})` };
      const report = project({ ...files, ...others }).json();
      expect(report.summary_line).to.equal(
        `1 example, 0 failures, ${names.length} errors occurred outside of examples`,
      );
      expect(report.status).to.equal(1);
      ({ messages } = report);
    });
    names.forEach((name, index) =>
      it(name, () => {
        const message = messages.find((each) => each.includes(`loading ./${index}.spec.ts`)) ?? "";
        expect(message.replace(/Failure\/Error: .*/g, ""))
          .to.include(REFUSED[name][1])
          .and.match(/# \.\/\w+(\.spec)?\.ts:2/);
      }),
    );
  });

  function expectRed(result: { status: number | null; stdout: string }, ...words: string[]) {
    for (const each of words) expect(result.stdout).to.include(each);
    expect(result.stdout).to.match(/^\d+ examples?, \d+ failures?/m);
    expect(result.status).to.equal(1);
  }

  it("gives a promise as long as --timeout says, and five seconds by default", () => {
    expect(parseFlags([]).values.timeout).to.equal("5000");
    expectRed(spec("it(() => new Promise(() => {}))").run(["--timeout", "1"]), "Timed out after 1 ms", "a.spec.ts:2");
  });

  it("notices a promise that cannot settle even with no time limit", () => {
    const { run } = spec(
      "await new Promise((done) => setTimeout(done));\nit(() => new Promise(() => {}));\nit(() => {})",
    );
    expectRed(run(["--timeout", "0"]), "can never settle", "2 examples, 1 failure");
    expectRed(spec("await new Promise(() => {})").run(["--timeout", "0"]), "top-level await can never settle");
  });

  it("keeps a failure's status from exit listeners and exitCode", () => {
    const body = 'process.on("exit", () => { process.exitCode = 0; process.exit(0) });\nit(() => expect(1).to(eq(2)))';
    expectRed(spec(body).run());
  });

  it("prints a summary when a spec removes a guard and the process runs dry", () => {
    const body = 'it(() => { process.removeAllListeners("beforeExit"); return new Promise(() => {}) })';
    expectRed(spec(body).run(["--timeout", "0"]), "cut short");
  });

  it("fails on a last check in an exit listener", () => {
    const thrown = spec('process.on("exit", () => expect(1).to(eq(2)));\nit(() => {})').run();
    expectRed(thrown);
    expect(thrown.stderr).to.include("got: 1").and.include("a.spec.ts:2");
    expectRed(spec('process.on("exit", () => process.exit(1));\nit(() => {})').run());
    expectRed(spec('process.on("exit", () => { process.exitCode = 1 });\nit(() => {})').run());
    expect(spec("it(() => { process.exitCode = 1 })").run().status).to.equal(0);
  });

  it("reports strays whatever a spec's own listeners do", () => {
    const body = `process.removeAllListeners("uncaughtException").removeAllListeners("unhandledRejection");
      process.on("uncaughtException", () => process.exit(1)).on("unhandledRejection", () => {});
      it(() => { process.nextTick(() => { throw new Error("sp" + "ilt") }) });
      it(() => { Promise.reject(new Error("lo" + "st")) });
      it(() => {});`;
    expectRed(spec(body).run(), "spilt", "process.exit(1) was called", "lost", "3 examples, 2 failures");
  });

  it("refuses .only under CI even where a filter leaves it out", () => {
    const { run } = spec('describe.only("x", () => { it("one", () => {}) });\nit("two", () => {})');
    expectRed(run(["-e", "two"], { CI: "1" }), ".only is not allowed", "a.spec.ts:2");
    expect(run([], { CI: "false" }).stdout).to.include("1 example, 0 failures\n");
  });

  it("runs no example when a --require file fails", () => {
    const { run } = project({ "setup.ts": 'throw new Error("no database")', "a.spec.ts": `${HEAD}it(() => {})` });
    expectRed(run(["-r", "./setup"]), "no database", "0 examples");
  });

  it("fails with no spec files, an empty one, or a line above every example", () => {
    expectRed(project({}).run(), "no file matches");
    expectRed(project({ "a.spec.ts": "" }).run(), "No examples found.");
    expectRed(spec("it(() => {})").run(["a.spec.ts:1:2"]), "Nothing is declared at or above ./a.spec.ts:1");
  });
});

describe("a spec that replaces globals", () => {
  it("cannot stop the clock, the report or the source lines", () => {
    const { stdout, status } = spec(`import fs from "node:fs";
      it("fakes", () => {
        for (const name of ["setTimeout", "clearTimeout", "setImmediate", "setInterval", "queueMicrotask"]) globalThis[name] = () => {};
        Date.now = performance.now = () => NaN;
        process.stdout.write = process.stderr.write = fs.writeSync = fs.readFileSync = () => true;
        Error.prepareStackTrace = () => "gone";
        process.chdir("/");
      });
      it("hangs", { timeout: 10 }, () => new Promise(() => {}));
      it("fails", () => expect(1).to(eq(2)));`).run();
    expect(stdout).to.match(/Timed out[^]*Finished in [\d.]+ seconds[^]*3 examples, 2 failures/);
    expect(stdout).to.include('Failure/Error: it("fails"').and.include("dillspec ./a.spec.ts:11 # fails");
    expect(status).to.equal(1);
  });

  it("keeps the source's lines when a library formats stacks its own way", () => {
    const format = 'Error.prepareStackTrace = (error, sites) => [error, ...sites].join("\\n    at ")';
    const { examples } = spec(`${format};
      it(() => { const error = new Error(); error.stack; throw error });
      it({ timeout: 5 }, () => { ${format}; return new Promise(() => {}) });`).json();
    expect(examples.map((each) => [each.line_number, each.exception?.backtrace])).to.deep.equal([
      [3, ["./a.spec.ts:3"]],
      [4, ["./a.spec.ts:4"]],
    ]);
  });

  it("gets its streams back after an output matcher's block hangs", () => {
    const hang = 'it({ timeout: 10 }, () => expect(() => new Promise(() => {})).to(output("x").toStdout()))';
    expect(spec(`${hang};\nit(() => console.log("heard" + "!"))`).run().stdout).to.include("heard!");
  });
});
