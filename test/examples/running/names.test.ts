import { expect } from "chai";
import { fenced, runPages } from "../support";

const page = (...blocks: string[]) => blocks.map((code) => fenced(code, "js")).join("");
const ofPackage = (name: string, index: string, readme: string) =>
  runPages({ "README.md": readme, "package.json": JSON.stringify({ name }), "index.js": index }).messages;

describe("a name that a block does not declare", () => {
  it("is an earlier import, then an export, then a global, then an earlier declaration", () => {
    const readme = page(
      'import { sep as one } from "node:path";\nconst two = "earlier", Math = "earlier", four = "earlier";',
      '[one, two, escape(), typeof Math, four]; //=> ["/", "export", "export", "object", "earlier"]',
      'const own = require("jar");\nescape(" "); //=> "%20"',
    );
    const index = 'exports.one = exports.two = "export";\nexports.escape = () => "export";';
    expect(ofPackage("jar", index, readme)).to.deep.equal(["ok", "ok"]);
  });

  it("is the default export under the package's name, unless the page has given that name to a value", () => {
    const index = "module.exports = function (n) { return this?.process ? n : [n]; };";
    expect(
      ofPackage("@a/color-string.js", index, page("colorString(1); //=> 1", "ColorStringJS(2); //=> 2")),
    ).to.deep.equal(["ok", "ok"]);
    expect(
      ofPackage("color", index, page('const Color = require("color");\nconst color = Color(5);', "color; //=> 5")),
    ).to.deep.equal(["ok"]);
    expect(ofPackage("math.js", index, page("Math.abs(-1); //=> 1"))).to.deep.equal(["ok"]);
  });

  it("is an export of the package around a folder whose package.json only has a type", () => {
    const files = {
      "es/a.js": "/** @example lid; //=> 1 */",
      "es/package.json": '{ "type": "module" }',
      "package.json": '{ "name": "jar" }',
      "index.js": "exports.lid = 1;",
    };
    expect(runPages(files).messages).to.deep.equal(["ok"]);
  });

  it("loads the package only for a name that it may have", () => {
    const [index, readme] = ["process.exit(3);", page("console.log(Math.abs(-1), 'a'); //=> 1 a", "'word'; //=> word")];
    expect(ofPackage("jar", index, readme)).to.deep.equal(["ok", "ok"]);
  });

  it("passes over an import that cannot load, and says so if nothing else has the name", () => {
    const readme = page(
      'import { sep } from "node:path";',
      'import { sep, lid } from "absent";',
      'sep; //=> "/"\nlid; //=> 1',
    );
    const [found, missing] = runPages({ "README.md": readme }).messages;
    expect(found).to.equal("ok");
    expect(missing).to.include("lid is not defined").and.include("Its import in the block at line 5 failed with");
  });

  it("runs a declaration once, with what it needs and nothing else", () => {
    const readme = page(
      "const server = process.exit(1);\nconst list = [];\nfunction even(n) { return n === 0 || odd(n - 1); }\nfunction odd(n) { return n > 0 && even(n - 1); }",
      "list.push(1); //=> 1\n[2].map((server) => even(server)); //=> [true]",
      "list; //=> [1]",
    );
    expect(runPages({ "README.md": readme }).messages).to.deep.equal(["ok", "ok", "ok"]);
  });

  it("takes a variable of a block that runs as that block left it, also when only the later one is selected", () => {
    const files = { "README.md": page("let count = 1;\ncount++; //=> 1", "count; //=> 2") };
    expect(runPages(files, ["README.md:6"]).verdicts).to.deep.equal([{ place: "README.md:6", message: "ok" }]);
  });

  it("does not let a failed declaration pass for a value or for an expected error", () => {
    const readme = page(
      "const lid = JSON.parse('{');",
      "lid; //=> undefined\nlid; //=> throws SyntaxError",
      "const cap = null.a; //=> throws TypeError",
      "cap; //=> undefined",
    );
    const [first, second, , fourth] = runPages({ "README.md": readme }).messages;
    for (const message of [first, second, fourth]) expect(message).to.include("has no value, since its declaration");
  });

  it("is not a declaration of another doc comment", () => {
    const source = "/** @example const lid = 1; //=> 1 */\n/** @example lid; //=> 1 */\nexport {};";
    expect(runPages({ "a.mjs": source }).messages[1]).to.include("lid is not defined");
  });
});
