import { expect } from "chai";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { project } from "../runner/support";
import { fenced } from "./support";

function withBaseline(files: Record<string, string>, ...args: string[]) {
  const { run, folder } = project(files);
  const at = (name: string) => path.join(folder, name);
  const doc = (...more: string[]) => run(["--doc", ...more]);
  const text = () => readFileSync(at("dillspec-baseline.json"), "utf8");
  const entries = () => JSON.parse(text()).entries as { file: string; statement: string; varies?: true }[];
  return { written: doc(...args, "--write-baseline"), doc, run, at, text, entries, folder };
}

describe("a baseline", () => {
  it("makes any kind of failure pending, and holds no path of the machine", () => {
    const readme = [
      fenced("1; //=> 2\nprocess.cwd(); //=> 'here'\ntpyo();\nPromise.reject(new Error('stray'));"),
      fenced("import 'absent';\n1; //=> 1"),
      fenced("1 +; //=> 1"),
      fenced("$ pwd\nhere", "console run"),
      fenced("import { it } from 'dillspec';\nit('a', () => tpyo());", "ts run"),
      fenced("process.kill(process.pid, 'SIGKILL'); //=> true"),
      fenced("setTimeout(() => tpyo(), 100); //=> e.g. {}"),
    ].join("");
    const { written, doc, text, folder } = withBaseline({ "README.md": readme, "bad.ts": "/** a */ )" }, ".");
    expect(written.status, written.output).to.equal(0);
    expect(text()).not.to.include(path.dirname(folder)).and.not.include("dill spéc");
    const again = doc(".", "--fail-fast");
    expect([again.status, again.output]).to.deep.equal([0, again.output]);
    expect(again.output).to.match(/ 0 failures, 1\d pending$/m);
  });

  it("does not hide a new failure in a block that has known ones", () => {
    const block = (more: string) => fenced(`assert.equal(1, 2);\n${more}`, "js");
    const { doc, at } = withBaseline({ "README.md": block("assert.equal(3, 3);") }, "--unmarked");
    writeFileSync(at("README.md"), block("assert.equal(3, 4);"));
    expect(doc("--unmarked").output).to.include("1 failure, 1 pending");
  });

  it("reports the new one of two like failures, and still excuses the old one when it moves", () => {
    const page = (...claims: number[]) => fenced(claims.map((claim) => `1; //=> ${claim}`).join("\n"));
    const { doc, at } = withBaseline({ "README.md": page(1, 2) });
    writeFileSync(at("README.md"), page(2, 2));
    expect(doc().output).to.include("1 failure, 1 pending").and.include("dillspec --doc ./README.md:2 ");
    writeFileSync(at("README.md"), page(2, 1));
    expect(doc().output).to.include("0 failures, 1 pending");
  });

  it("records what fails only at another time, and does not call that outdated", () => {
    const readme = fenced(`Date.now() < ${Date.now() + 86_400_000}; //=> true`);
    const { doc, entries } = withBaseline({ "README.md": readme });
    expect(entries().map(({ varies }) => varies)).to.deep.equal([true]);
    expect(doc().output).to.include("1 example, 0 failures").and.not.include("now holds");
  });

  it("records every coin toss, however the first run's came out", () => {
    const tosses = Array.from({ length: 20 }, (_, index) => `Math.random() + ${index} < ${index}.5; //=> true`);
    expect(withBaseline({ "README.md": fenced(tosses.join("\n")) }).entries()).to.have.length(20);
  });

  it("keeps the entries that a later writing did not check, and drops the rest", () => {
    const files = { "b.md": fenced("1; //=> 2\n3; // 4\n5; //=> 6"), "a.md": fenced("7; //=> 8") };
    const { doc, at, entries } = withBaseline(files, ".", "--unmarked");
    writeFileSync(at("b.md"), fenced("1; //=> 1\n3; // 4\n5; //=> 6"));
    expect(doc("b.md:4").output).not.to.include("now holds");
    doc("b.md", "--write-baseline");
    expect(entries().map(({ file, statement }) => `${file} ${statement}`)).to.deep.equal([
      "a.md 7",
      "b.md 3",
      "b.md 5",
    ]);
  });

  it("keeps updates away from known failures", () => {
    const { run, at } = withBaseline({ "README.md": fenced("1; //=> 2") });
    writeFileSync(at("README.md"), fenced("1; //=> 2\n3; //=> 4"));
    run(["--doc"], { DILLSPEC_UPDATE: "1" });
    expect(readFileSync(at("README.md"), "utf8")).to.equal(fenced("1; //=> 2\n3; //=> 3"));
  });

  it("is an error that names the file when it is damaged, and only --write-baseline overwrites it", () => {
    const { doc, at, text, entries } = withBaseline({ "README.md": fenced("1; //=> 2") });
    for (const damaged of ["", "<<<<<<< HEAD", "null", "[]", '{ "version": 1, "entries": [{ "file": "a" }] }']) {
      writeFileSync(at("dillspec-baseline.json"), damaged);
      const { status, stderr } = doc();
      expect([status, text()], stderr).to.deep.equal([2, damaged]);
      expect(stderr).to.include("cannot use dillspec-baseline.json");
    }
    doc("--write-baseline");
    expect(entries()).to.have.length(1);
  });

  it("cannot excuse a set-up file that does not load", () => {
    const { written, at } = withBaseline(
      { "README.md": fenced("1; //=> 1"), "a.js": "tpyo();" },
      "--require",
      "./a.js",
    );
    expect([written.status, existsSync(at("dillspec-baseline.json"))]).to.deep.equal([1, false]);
  });
});
