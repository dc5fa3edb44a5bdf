import { expect } from "chai";
import { project } from "../runner/support";
import { fenced, runPages } from "./support";

describe("dillspec --doc", () => {
  it("gives a block the imports of earlier ones, unless it declares the name", () => {
    const page = [
      fenced(
        'import { join as glue } from "node:path";\nimport * as os from "node:os";\nimport absent from "absent";',
        "js",
      ),
      fenced('const { sep, posix: { basename } } = require("node:path");', "js"),
      fenced('import { join as glue } from "absent";', "js skip"),
      fenced('glue("a", "b"); //=> `a${sep}b`\nbasename("a/b"); //=> "b"\nconst own = typeof os; //=> "object"'),
      fenced('const glue = 1; //=> 1\nown; //=> "object"'),
    ];
    const { messages, notes } = runPages({ "README.md": page.join("") });
    expect(messages).to.deep.equal(Array(5).fill("ok"));
    expect(notes).to.deep.equal(["Left out 3 blocks with nothing to check, or marked skip."]);
  });

  it("shares what a setup block declares, also with a block that runs alone, and not with a library", () => {
    const page = [
      `<!--\n${fenced("let count = 0;\nconst read = () => count;\ninterface Jar {}", "ts setup")}-->\n\n`,
      fenced('import { sees } from "./lib.js";\ncount += 2;\nread(); //=> 2\nsees(); //=> "undefined"'),
    ];
    const files = { "README.md": page.join(""), "lib.js": "export const sees = () => typeof count;" };
    expect(runPages(files).messages).to.deep.equal(["ok", "ok"]);
    expect(runPages(files, ["README.md:12"]).verdicts).to.deep.equal([{ place: "README.md:12", message: "ok" }]);
  });

  it("fails the blocks after a setup block that throws", () => {
    const { messages } = runPages({ "README.md": fenced("tpyo();", "js setup") + fenced("1; //=> 1") });
    expect(messages).to.have.length(1);
    expect(messages[0]).to.match(/^tpyo is not defined/);
  });

  it("runs the examples that a block declares with it", () => {
    const code =
      'import { eq, expect, it } from "dillspec";\nit("a", () => expect(1).to(eq(1)));\nit("b", () => expect(1).to(eq(2)));';
    const { examples } = runPages({ "README.md": fenced(code) });
    expect(examples.map(({ status, line_number }) => [status, line_number])).to.deep.equal([
      ["passed", 3],
      ["failed", 4],
    ]);
  });

  it("imports the page's own package as its users get it", () => {
    const page = fenced('import { from } from "jar";\nfrom; //=> "build"');
    const files = {
      "README.md": page,
      "src/index.ts": 'export const from = "source";',
      "dist/index.js": 'exports.from = "build";',
      "tsconfig.json": '{ "compilerOptions": { "paths": { "jar": ["./src/index.ts"] } } }',
    };
    for (const entry of [{ main: "dist/index.js" }, { exports: "./dist/index.js" }])
      expect(runPages({ ...files, "package.json": JSON.stringify({ name: "jar", ...entry }) }).messages).to.deep.equal([
        "ok",
      ]);
  });

  it("gives a doc comment its file's exports, and loads the file only then", () => {
    const comment = (code: string) => `/** @example ${code} */\n`;
    const files = {
      "a.ts": `${comment("escape(); //=> 1")}export default function escape() { return 1; }`,
      "b.js": `${comment("two; //=> 2")}exports.two = 2;`,
      "e.js": `${comment("five(); //=> 5")}const five = () => 5;\nmodule.exports = five;`,
      "c.d.ts": `${comment("three; //=> 3")}export const three: number;`,
      "c.js": "export const three = 3;",
      "d.ts": `${comment("Math.abs(-4); //=> 4")}export const four = 4;\nthrow new Error("loaded");`,
    };
    expect(runPages(files, ["."]).messages).to.deep.equal(Array(5).fill("ok"));
  });

  it("names the author's lines, and no generated file", () => {
    const page = `# Jars\n\n${fenced('import { sep } from "node:path";', "js")}${fenced("[sep];\n//=> [\n//  sep,\n// ]\nfunction open() {\n  throw new Error('stuck');\n}\nopen();\n1; //=> 1")}`;
    const { output } = project({ "README.md": page }).run(["--doc"]);
    expect(output)
      .to.include("# ./README.md:12:in 'open'\n     # ./README.md:14\n")
      .and.include("dillspec --doc ./README.md:14 # open()");
    expect(output).not.to.include("dillspec-block");
  });

  it("takes the runner's flags, and not the paths of its options file", () => {
    const files = {
      "readme.md": fenced("1; //=> 1\n2; //=> 2"),
      "b.md": fenced("3; //=> 3") + fenced("shown();"),
      ".dillspec": "spec",
    };
    expect(runPages(files, []).names).to.deep.equal(["1", "2"]);
    expect(runPages(files, ["--shard", "2/2"]).names).to.deep.equal(["2"]);
    const isolated = runPages(files, ["*.md", "--isolate"]);
    expect([isolated.names, isolated.notes]).to.deep.equal([
      ["3", "1", "2"],
      ["Left out 1 block with nothing to check, or marked skip."],
    ]);
  });

  it("fails by name for a file that it cannot find or read, and for a run of no example", () => {
    const { run } = project({
      "latin.md": Buffer.from("caf\xe9", "latin1"),
      "a.txt": "",
      "bad.ts": "/** a */ )",
      "plain.md": "# Hi",
    });
    const cases = {
      "absent.md": "no such file or folder: absent.md",
      "docs/*.md": "file matches docs/*.md",
      "a.txt": "a.txt is not Markdown",
      "latin.md": "./latin.md is not valid UTF-8, from line 1",
      "bad.ts": "Cannot read ./bad.ts: line 1 does not parse",
      "plain.md": "No examples found.",
    };
    for (const [name, message] of Object.entries(cases)) {
      const { status, output } = run(["--doc", name]);
      expect(output).to.include(message);
      expect(status, name).to.be.above(0);
    }
  });
});
