import { expect } from "chai";
import path from "node:path";
import { surveyPage } from "../../../src/examples";
import { readPage } from "../../../src/examples/reading/page";
import { isChecked, isLeftOut } from "../../../src/examples/reading/unchecked";
import { project } from "../../runner/support";

const fileWith = (name: string, text: string | Buffer) => path.join(project({ [name]: text }).folder, name);
const blocksOf = (name: string, ...lines: string[]) =>
  readPage(fileWith(name, lines.join("\n")))
    .blocks.filter(isChecked)
    .map(({ line, code }) => [line, code]);
const strayLines = (name: string, text: string) =>
  readPage(fileWith(name, text), { name }).warnings.map((warning) => Number(/:(\d+) /.exec(warning)![1]));

describe("reading a page", () => {
  it("finds fences of both kinds, in lists and quotes, whatever follows the language", () => {
    const lines = [
      "~~~JS",
      "1; //=> 1",
      "~~~",
      "- item",
      "",
      "  ```ts title='skip me'",
      "  2; //=> 2",
      "  ```",
      "",
      "> ```js{1}",
      "> 3; //=> 3",
      "> ```",
    ];
    expect(blocksOf("a.md", ...lines)).to.deep.equal([
      [2, "1; //=> 1"],
      [7, "2; //=> 2"],
      [11, "3; //=> 3"],
    ]);
  });

  it("reads CRLF, a byte-order mark and UTF-16", () => {
    const text = "\ufeff```js\r\n1;\r\n//=> 1\r\n```\r\n";
    for (const bytes of [text, Buffer.from(text, "utf16le")])
      expect(readPage(fileWith("a.md", bytes)).blocks.map(({ code }) => code)).to.deep.equal(["1;\n//=> 1"]);
  });

  it("takes nothing for a result that only looks like one", () => {
    const lines = [
      "````markdown",
      "```js",
      "1; //=> 2",
      "```",
      "````",
      "```js",
      "'//=> 1';",
      "```",
      "<!--",
      "```js",
      "1; //=> 2",
      "```",
      "-->",
    ];
    expect(surveyPage(fileWith("a.md", lines.join("\n"))).hasResults).to.equal(false);
  });

  it("finds a fence straight under a tag", () => {
    expect(blocksOf("a.md", "<details>", "```js", "1;", "", "//=> 1", "```", "</details>")).to.deep.equal([
      [3, "1;\n\n//=> 1"],
    ]);
  });

  it("finds fences in elements, tabs and admonitions, and none in an indented block", () => {
    const block = (indent: number, n: number) =>
      ["```js", `${n}; //=> ${n}`, "```"].map((line) => " ".repeat(indent) + line);
    const lines = [
      ...["<div>", "  <div>", "", ...block(4, 1), "", "  </div>", "</div>", ""],
      ...['=== "Tab"', "", "    Text.", "", "    !!! note", ...block(8, 2), ""],
      ...["- item", "", "    ??? tip", "", ...block(8, 3), "", "Text.", "", ...block(4, 4)],
    ];
    expect(blocksOf("a.md", ...lines).map(([, code]) => code)).to.deep.equal(["1; //=> 1", "2; //=> 2", "3; //=> 3"]);
  });

  it("reads each spelling of a language, and no flag in a label", () => {
    const infos = [
      "es6 run",
      "js-nolint run",
      "js{1} run",
      "js,run",
      "js:line-numbers [a b] run",
      "js [do not run]",
      'js title="run"',
    ];
    expect(blocksOf("a.md", ...infos.flatMap((info, index) => [`\`\`\`${info}`, `${index}`, "```"]))).to.have.length(5);
  });

  it("reads MDX with front matter and heading ids, and other text as Markdown with a warning", () => {
    const lines = [
      "---",
      "a: <b",
      "---",
      "# Jars {#jars}",
      "{/*",
      "```js setup",
      "const a = 1;",
      "```",
      "*/}",
      "",
      "    ```js",
      "    a; //=> 1",
      "    ```",
    ];
    expect(blocksOf("a.mdx", ...lines)).to.deep.equal([
      [7, "const a = 1;"],
      [12, "a; //=> 1"],
    ]);
    const { blocks, warnings } = readPage(fileWith("a.mdx", "<!-- a -->\n```js\n1; //=> 1\n```"));
    expect([blocks.length, warnings.length]).to.deep.equal([1, 1]);
  });

  it("tells the title of an @example from its first line of code", () => {
    const firstLines = [
      "Adding two numbers",
      "Basic",
      "With options:",
      "<caption>A\nb</caption>",
      "open(",
      "const a = 1;",
    ];
    const source = firstLines.map((first) => `/** @example ${first}\n${first.endsWith("(") ? ")" : "1"}; //=> 1 */`);
    expect(blocksOf("a.ts", ...source).map(([, code]) => String(code).split("\n").length)).to.deep.equal([
      1, 1, 1, 1, 2, 2,
    ]);
  });

  it("takes an unmarked session only if all that it runs is the package's own", () => {
    const own = [
      "jar a",
      "npx jar a",
      "npx -y jar",
      "echo 'a; b' | jar",
      "A=1 jar a > b 2>&1",
      "jar a && jar b",
      "jar <<END\nrm a\nEND",
    ];
    const others = [
      "npm install jar",
      "jar a; rm b",
      "jar a | sh",
      "jar $(rm a)",
      "npx jar@2",
      "npx a jar",
      "npm i x | jar",
      "sudo jar",
      "jar & rm a",
    ];
    const text =
      [...own, ...others].map((command) => `\`\`\`\n$ ${command}\nsome output\n\`\`\`\n`).join("") + "```\n$ jar\n```";
    const { folder } = project({ "a.md": text, "package.json": '{ "name": "a", "bin": { "jar": "a.js" } }' });
    const { blocks } = readPage(path.join(folder, "a.md"), { unmarked: true });
    expect(blocks.flatMap((block) => (block.kind === "session" ? block.commands[0]!.command : []))).to.deep.equal(own);
  });

  it("knows of each result that is in no block of code", () => {
    const lines = [
      "Write `//=>` after it.",
      "",
      "    1; //=> 2",
      "",
      "```",
      "1; //=> 2",
      "```",
      "!!! note",
      "    1; //=> 2",
    ];
    expect(strayLines("a.md", lines.join("\n"))).to.deep.equal([3, 6, 9]);
    expect(strayLines("a.ts", "/**\n@example\n```\n1; //=> 1\n```\n2; //=> 3\n*/")).to.deep.equal([6]);
  });

  it("runs a session only if it is marked", () => {
    const page = readPage(fileWith("a.md", "```console\n$ rm -r a\n```\n```console run\n$ ls\n```\n"));
    expect([page.blocks.filter(isChecked).map(({ code }) => code), page.blocks.filter(isLeftOut).length]).to.deep.equal(
      [["$ ls"], 1],
    );
  });

  it("finds the blocks of a feature's descriptions, with their # lines, and not those of its doc strings", () => {
    const lines = [
      "Feature: A",
      "  ```js",
      "  class A {",
      "    #a = 1;",
      "  } //=> A",
      "  ```",
      "  @tag",
      "  Scenario: B",
      "    ```js",
      "    2; //=> 2",
      "    ```",
      "    Given text:",
      '      """',
      "      ```js",
      "      3; //=> 4",
      "      ```",
      '      """',
    ];
    expect(blocksOf("a.feature", ...lines)).to.deep.equal([
      [3, "class A {\n  #a = 1;\n} //=> A"],
      [10, "2; //=> 2"],
    ]);
  });

  it("finds the examples of doc comments, with or without stars, fences and captions", () => {
    const lines = [
      "/**",
      " * ```",
      " * 1; //=> 1",
      " * ```",
      " * @example <caption>Two</caption>",
      " *   2; //=> 2",
      " * @param a 0; //=> 1",
      " */",
      "/**",
      "\t@example",
      "\t```js",
      "\t3; //=> 3",
      "\t```",
      "*/",
      'const text = "/** @example 4; //=> 5 */";',
      "/* @example 6; //=> 7 */",
    ];
    expect(blocksOf("a.ts", ...lines)).to.deep.equal([
      [3, "1; //=> 1"],
      [6, "2; //=> 2"],
      [12, "3; //=> 3"],
    ]);
  });
});
