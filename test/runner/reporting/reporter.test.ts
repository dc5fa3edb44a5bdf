import { expect } from "chai";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import path from "node:path";
import { SaxesParser } from "saxes";
import { HEAD, project, spec } from "../support";

/** The elements of a document, from a parser that refuses anything ill-formed. */
function parseXml(xml: string) {
  const elements: Record<string, string>[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => void elements.push({ ...attributes, tag: name }));
  parser.write(xml).close();
  return elements;
}

describe("reports for programs", () => {
  const codeUnits = fc.array(fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit)));
  const plain = ["]]>", '<a b="c">&amp;', "one\ntwo\r\n\tthree", "😀"];
  const texts = [
    ...plain,
    ...["\0\x1b[31m\x7f", "\ud800", "\uffff"],
    ...fc.sample(
      fc.oneof(
        fc.string({ unit: "binary-ascii" }),
        codeUnits.map((units) => units.join("")),
      ),
      { seed: 1, numRuns: 200 },
    ),
  ].map((text) => `x${text}`);

  it("stay well formed whatever a name or message holds, and whatever the spec prints", () => {
    const { run, folder } = spec(`import { writeSync } from "node:fs";
      for (const text of ${JSON.stringify(texts)}) it(text, () => { console.log(text); writeSync(1, "<"); throw new Error(text) });
      it("odd values", () => { const loop = [7n]; loop.push(loop); throw Object.assign(new Error(), { message: loop, cause: loop }) });`);
    run(["-f", "json", "-o", "out/r.json", "-f", "junit", "-o", "out/r.xml"]);
    const read = (name: string) => readFileSync(path.join(folder, "out", name), "utf8");

    const messages = JSON.parse(read("r.json")).examples.map((each: { exception: Error }) => each.exception.message);
    expect(messages.slice(0, -1)).to.deep.equal(texts);
    expect(messages.at(-1)).to.include("7n");
    const cases = parseXml(read("r.xml")).filter(({ tag }) => tag === "testcase");
    expect(cases).to.have.length(texts.length + 1);
    expect(cases.slice(0, plain.length).map(({ name }) => name)).to.deep.equal(texts.slice(0, plain.length));
  });

  it("give each JUnit case a name of its own, the same on any shard, and a class that Jenkins can split", () => {
    const { run } = project({
      "spec/v1.2/jar.spec.tsx": `${HEAD}it("x", () => {}); it("x (2)", () => {}); it(() => expect(1).to(eq(1))); it(() => expect(1).to(eq(1))); it("x", () => {});`,
    });
    const cases = (args: string[]) =>
      parseXml(run(["-f", "junit", ...args]).stdout).filter(({ tag }) => tag === "testcase");
    const all = cases([]);
    expect(all[0]).to.include({ classname: "spec.v1_2.jar_spec", file: "./spec/v1.2/jar.spec.tsx" });
    expect(all.map(({ name }) => name)).to.deep.equal([
      "x",
      "x (2)",
      "is expected to eq 1",
      "is expected to eq 1 (2)",
      "x (2) (2)",
    ]);
    expect(cases(["--shard", "5/5"]).map(({ name }) => name)).to.deep.equal(["x (2)"]);
  });

  it("add the results to the steps' file, with no echoed code, and hide that file from specs", () => {
    const { run, folder } = spec(`it("a", () => { throw new Error("outer", { cause: new Error("inner") }) });
      it("b", () => expect(process.env.DILLSPEC_RESULTS_FILE).to(eq(undefined))); it("c", () => skip("no lid"));`);
    const file = path.join(folder, "results");
    run([], { DILLSPEC_RESULTS_FILE: file });
    run(["--wrong"], { DILLSPEC_RESULTS_FILE: file });
    const [began, results, beganAgain] = readFileSync(file, "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect([began, beganAgain]).to.deep.equal([null, null]);
    expect(
      results.examples.map(({ status, message, line }: Record<string, unknown>) => [status, message, line]),
    ).to.deep.equal([
      ["failed", "Error: outer\n\nError: inner", 2],
      ["passed", "", 3],
      ["pending", "no lid", 3],
    ]);
    expect(results.echoes).to.deep.equal([
      'it("a", () => { throw new Error("outer", { cause: new Error("inner") }) });',
    ]);
  });

  it("show a load error, or an empty run, as an error in JUnit", () => {
    for (const source of ["const x = (;", ""]) {
      const elements = parseXml(project({ "a.spec.ts": source }).run(["-f", "junit"]).stdout);
      expect(elements.map(({ tag }) => tag)).to.deep.equal(["testsuites", "testsuite", "testcase", "error"]);
      expect(elements[1]).to.include({ tests: "1", errors: "1" });
    }
  });
});

describe("reports for people", () => {
  it("arrive whole through a slow pipe, after all that the spec printed", () => {
    const { shell } = spec(
      'it(() => { console.log("x".repeat(1e6)); console.error("y".repeat(1e6)) });\nit("z".repeat(1e6));',
    );
    const { stdout } = shell("dillspec 2>&1 | (sleep 0.5; cat)");
    expect(stdout.replace(/([xyz])\1{999999}/g, "<$1>")).to.match(
      /^<x>\n<y>\n\.\*[^]*<z>[^]*2 examples, 0 failures, 1 pending\n$/,
    );
  });

  it("keep the exit status when the reader goes away", () => {
    const { shell } = spec('for (let n = 0; n < 9; n++) it(() => console.log("x".repeat(1e5)));');
    expect(shell("(dillspec; echo $? >&2) | head -c 1").stderr).to.equal("0\n");
  });

  it("say so when they cannot be written", function () {
    if (process.platform !== "linux") this.skip();
    const { stderr, status } = spec("it(() => {})").run(["-f", "json", "-o", "/dev/full"]);
    expect(stderr).to.include("ENOSPC: no space left on device, write '/dev/full'");
    expect(status).to.equal(1);
  });

  it("show a short statement whole, and one line of a long one", () => {
    const { stdout } = spec(`it(() => {
      expect(1)
        .to(eq(2));
    });
    it(() => expect([]).to(eq([${"\n1,".repeat(20)}])));`).run();
    expect(stdout).to.include("Failure/Error:\n       expect(1)\n         .to(eq(2));\n");
    expect(stdout).to.include("Failure/Error: it(() => expect([]).to(eq([\n\n");
  });

  it("show every error of an AggregateError, the class of a subclass, a cause that loops, and chai's diff", () => {
    const { stdout } = spec(`class Spill extends Error {}
      it(() => Promise.any([Promise.reject(new Spill("a" + "b")), Promise.reject("c" + "d")]));
      it(() => { const error = new Error("loop"); error.cause = error; throw error });
      it(() => require(${JSON.stringify(require.resolve("chai"))}).expect({ n: 1 }).to.deep.equal({ n: 2 }));`).run();
    expect(stdout).to.match(/Spill: ab[^]*"cd"[^]*Error: loop[^]*- +n: 2,\n +\+ +n: 1,[^]*3 examples, 3 failures/);
  });

  it("take no frames from a message that quotes a stack", () => {
    const { examples } = spec('it(() => { throw new Error("child said:\\n    at x (/elsewhere.js:1:1)") })').json();
    expect(examples[0].exception?.backtrace).to.deep.equal(["./a.spec.ts:2"]);
  });

  it("honour NO_COLOR and FORCE_COLOR, keep colour out of files, and colour a diff", () => {
    const { run, folder } = project({ "a.spec.ts": `${HEAD}it(() => expect("a\\nb").to(eq("a\\nc")))` });
    expect(run([], { FORCE_COLOR: "0" }).stdout).not.to.include("\x1b");
    expect(run(["--color"], { NO_COLOR: "1" }).stdout)
      .to.include("\x1b[32m-c")
      .and.include("\x1b[31m+b");
    expect(run(["-fd", "-o", "log"], { FORCE_COLOR: "1" }).stdout).to.include("\x1b");
    expect(readFileSync(path.join(folder, "log"), "utf8"))
      .to.include("1 failure")
      .and.not.include("\x1b");
  });
});
