import { expect } from "chai";
import { fenced, runBlocks, runPages } from "../support";

/** Each form as code with `§` in its claim, what makes that claim true, and what makes it false. */
type Form = [code: string, right: string, wrong: string];

const UNMARKED: Form[] = [
  ["1 + 1; // §", "2", "3"],
  ["1 + 1;\n// §", "2", "-2"],
  ["1 > 0; // §!", "true", "false"],
  ["1 + 1; // -> §", "2", "3"],
  ["'a'; // → §", "'a'", "'b'"],
  ["1 > 0; // ⇨ §", "true", "false"],
  ["3 + 3; /* => § */", "6", "7"],
  ["[1, 2];\n/*\n * [\n *   1,\n *   §\n * ]\n */", "2", "3"],
  ["[1, 2];\n// [\n//   1,\n//   §,\n// ]", "2", "3"],
  ["21; // § (black on white)", "21", "20"],
  ["'a'; // returns §", "'a'", "'b'"],
  ["'a'; // => returns §", "'a'", "'b'"],
  ["6 + 7; // Output: §", "13", "12"],
  ["console.log(6 + 7); // Output: §", "13", "12"],
  ["((n) => console.log(n))(5); // logs §", "5", "undefined"],
  ["const total = 2 + 3;\n// total will be §", "5", "6"],
  ["const jar = { ml: 1 };\njar.ml++; // jar.ml is now §", "2", "1"],
  ["'x'.repeat(-1); // throws §", "RangeError", "TypeError"],
  ["'x'.repeat(-1); // throws a §, since it is negative", "RangeError", "TypeError"],
  ["§; // Throws an error", "'x'.repeat(-1)", "tpyo()"],
  ["§; // throws", "'x'.repeat(-1)", "1"],
  ["'x'.§(-1); // throws", "repeat", "gone"],
  ["new Intl.§('?'); // throws an error", "Locale", "Gone"],
  ["'x'.gone(); // throws §", "TypeError", "Error"],
  ["§; // throws", "new (require('events'))().on('a', 5)", "require('events').gone()"],
  ["console.log(1);\nconsole.log(2);\n// 1\n// §", "2", "3"],
  ["assert.equal(1 + 1, §);", "2", "3"],
  ["console.assert(1 + 1 === §);", "2", "3"],
  ["import { strictEqual } from 'node:assert';\nstrictEqual(1, §);", "1", "2"],
  ["const { equal: same } = require('assert');\nsame(1, §);", "1", "2"],
  ["try { console.assert(§); } catch {}", "true", "false"],
  ["3; // returns § (the sum).", "3", "4"],
  ["§; // should throw", "'x'.repeat(-1)", "1"],
  ["'x'.repeat(-1); // will throw an error: '§'", "Invalid count value: -1", "Bad count"],
  ["const §= [1]; // -> [1]", "list ", "[a, b] "],
  ["[1, 2§; // [1, 2]", "]", ""],
];

const MARKED: Form[] = [
  ["({ a: 1, b: 2 }); //=> { a: §, ... }", "1", "2"],
  ["({ a: 1, b: 2 }); //=> { §: ..., ... }", "a", "c"],
  ["({ a: { b: 1 } }); //=> { a: § }", "{ ... }", "[...]"],
  ["new Response(); //=> { status: §, ... }", "200", "404"],
  ["[1, 2, 3]; //=> [1, §, ...]", "2", "3"],
  ["/a(.)/.exec('ab'); //=> ['ab'§]", ", 'b'", ""],
  ["[...'ab'.matchAll(/./dg)]; //=> [['a'], ['§']]", "b", "a"],
  ["'ab'.match(/b/); //=> ['b', index: §, input: 'ab', groups: undefined]", "1", "0"],
  ["'ab'.match(/b/); //=> '§'.match(/b/)", "ab", "b"],
  ["Object.assign([1], §); //=> [1]", "{}", "{ index: 0 }"],
  ["({ [Symbol('a')]: 1 }); //=> {[Symbol(a)]: §}", "1", "2"],
  ["const key = 'a';\n({ a: 1 }); //=> { [key]: § }", "1", "2"],
  ["[1, 2, 3]; //=> [1, § ...]", "2", "3"],
  ["[1, 2, 3]; //=> [..., §]", "3", "2"],
  ["[1, 2, 3, 4]; //=> [..., §, ..., 4]", "2", "4"],
  ["[1, 2]; //=> [1, …, §]", "2", "2, 2"],
  ["[1]; //=> [§, ...]", "1", "1, undefined"],
  ["'job-7'; //=> '§[..]'", "job-", "task-"],
  ["({ a: ['job-7'] }); //=> { a: ['[..]§'] }", "7", "8"],
  ["console.log('took 7 ms'); //=> took [..] §", "ms", "s"],
  ["Math.SQRT2; //=> §...", "1.414", "1.415"],
  ["2 / 3; //=> §…", "0.666", "0.667"],
  ["new Set([1, 2]); //=> Set(2) { §, ... }", "1", "2"],
  ["[new Error('a')]; //=> [[Error: §]]", "a", "b"],
  ["new Date(§); //=> e.g. new Date(0)", "5", "NaN"],
  ["14.14; //=> §...", "14.1", "1.41"],
  ["[-Math.SQRT2]; //=> [§...]", "-1.41", "1.41"],
  ["1.4e-9; //=> §", "1.4e-9", "1.4..."],
  ["Math.random(); //=> e.g. §", "0.5", "'0.5'"],
  ["§; //=> e.g. 5", "7", "NaN"],
  ["({ id: 'a' }); //=> e.g. { § }", "id: 'b'", "id: 1"],
  ["['a']; //=> e.g. [§]", "'b', 'c'", "1"],
  ["§; //=> e.g. Thu Sep 11 2014 00:00:00", "new Date()", "5"],
  ["§; //=> e.g. new Date(0)", "new Date()", "new Map()"],
  ["new Date(2014, 8, 11); //=> Thu Sep § 2014 00:00:00", "11", "12"],
  ["new Date(2014, 8, 11); //=> § Sep 11 2014 00:00:00", "Thu", "Fri"],
  ["new Date(0); //=> § Dec 31 1969 13:00:00 GMT-1100 (Samoa)", "Wed", "Thu"],
  ["new Date(0); //=> §, 01 Jan 1970 00:00:00 GMT", "Thu", "Wed"],
  ["new Date(2014, 8, 11); //=> § Sep 11 00:00:00 2014", "Thu", "Tue"],
  ["new Date(2001, 0, 1); //=> §", "1 January 2001", "version 1"],
  ["new Date('2014-10-11'); //=> 2014-10-§", "11", "12"],
  ["[new Date(2014, 8, 11), 1];\n//=> [\n//   Thu Sep 11 2014 §:00:00,\n//   1\n// ]", "00", "01"],
  ["({ end: new Date(0) }); //=> { end: 1970-01-01T00:00:00.00§Z }", "0", "1"],
  ["'dill weed'; //=> dill §", "weed", "seed"],
  ["§; //=> 3", "3", "'3'"],
  ["[1].length; //=> §", "1", "[..]"],
  ["'a'; //=> §", "'a[..]'", "'[..]'"],
  ["({ a: 1 }); //=> §", "{ a: ... }", "{ ... }"],
  ["new Set([1]); //=> Set(1) { § } // a note", "1", "2"],
  ["console.log('1, 2'); //=> §", "1, 2", "1,2"],
  ["console.log('a:', [1, 2]); //=> § [1,2]", "a:", "a :"],
  ['console.log(JSON.stringify({ a: 1 }, null, 2)); //=> {"a":§1}', " ", ""],
  ["console.log('rye\\nspelt');\n//=> rye\n//=> §", "spelt", "oat"],
  ["console.log('rye\\nspelt§');\n//=> rye\n//=> spelt", "", "\\noat"],
  ["console.log('a');\nconsole.log('b');\n//=> §\n//=> b", "a", "b"],
  ["['a', 'b'].forEach((each) => console.log(each));\n//=> a\n//=> §", "b", "c"],
  ["for (const n of [§]) console.log(n);\n//=> 1\n//=> 2", "1, 2", "1"],
  ["(() => {\n  console.log(1);\n  console.log(2);\n  //=> 1\n  //=> §\n})();", "2", "1"],
  ["[2];\n// =>\n// [§]", "2", "3"],
  ["[2];\n// =>\n/* [§] */", "2", "3"],
  ["console.log('a\\nb');\n// =>\n// a\n// §", "b", "c"],
  ["const own = [1]; //=> §", "[1]", "own"],
  ["const jar = { a: [1] };\nconsole.log(jar.a); //=> §", "[1]", "jar.a"],
  ["new Map(); //=> new Map (§)", "", "[['a', 1]]"],
  ["const a = 1;\nconst a = §;\na; //=> 2", "2", "3"],
  [
    "import { sep } from 'node:path';\nimport { sep } from 'https://example.invalid/a.js';\nconst sep = §; //=> 1",
    "1",
    "2",
  ],
  ["function f() { return 1; }\nfunction f() { return §; }\nf(); //=> 2", "2", "1"],
  ["undeclared = §;\nundeclared; //=> 2", "2", "3"],
  ["const fixed = 1;\nfixed = 2; //=> §", "throws TypeError", "2"],
  [
    "import { eq, expect } from 'dillspec';\ntry { JSON.parse('§'); } catch (e) { expect(e.name).to(eq('SyntaxError')); }",
    "{",
    "1",
  ],
  [
    "import { eq, expect } from 'dillspec';\nawait Promise.§(1).catch((e) => expect(e).to(eq(1)));",
    "reject",
    "resolve",
  ],
];

function expectForms(forms: Form[], ...flags: string[]) {
  for (const column of [1, 2] as const) {
    const blocks = forms.map((form) => form[0].replace("§", () => form[column]));
    for (const [index, messages] of runBlocks(blocks, "js", ...flags).entries()) {
      const failures = messages.filter((message) => message !== "ok");
      expect(messages, blocks[index]).not.to.have.length(0);
      if (column === 1) expect(failures, blocks[index]).to.deep.equal([]);
      else expect(failures, blocks[index]).not.to.have.length(0);
    }
  }
}

describe("each form of a claim", () => {
  it("holds when it is true and fails when it is false, if it is not marked", () =>
    expectForms(UNMARKED, "--unmarked"));

  it("does the same if it shows a part, text or printed lines", () => expectForms(MARKED));

  it("is not an ordinary comment", () => {
    const comments = [
      "3; // 3 is enough",
      "false; // true once it has started",
      "1;\n\n// 2",
      "1; // TODO",
      "[]; // throws if the list is empty",
      "const five = () => 5; // returns 5",
      "function six() { return 6; } // 6",
      "let later; // 0",
      "3; // default is 5",
      "1; // ...",
      "1; // https://example.com",
      "if (true) {} // true",
    ];
    expect(runBlocks([...comments, "1; // 1"], "js", "--unmarked")).to.deep.equal([...comments.map(() => []), ["ok"]]);
  });

  it("holds for a library's own complaint that something is not a function", () => {
    const files = {
      "README.md": fenced("require('./lib.cjs')(5); // throws", "js"),
      "lib.cjs": "module.exports = (callback) => callback();",
    };
    expect(runPages(files, ["README.md", "--unmarked"]).messages).to.deep.equal(["ok"]);
  });

  it("says so if it shows what an object's toString() gives", () => {
    const blocks = ["new URL('a:b'); //=> 'a:b'", "new URL('a:b'); //=> 'a:c'", "Object.create(null); //=> 1"];
    const hints = runBlocks(blocks).map(([message]) => message?.includes('toString() gives "a:b"'));
    expect(hints).to.deep.equal([true, false, false]);
  });

  it("shows a date, or text that is also a sum, as the result writes it", () => {
    const blocks = [
      "new Date(2019, 11, 31); //=> Wed Dec 31 2019",
      "[new Date(2019, 11, 31)]; //=> [Wed Dec 31 2019 00:00:00]",
      "new Date(0); //=> 1970-01-02",
      "'2018-10-11'; //=> 2018-10-10",
      "new Date(0); //=> new Date(2020, 1)",
    ];
    const [alone, inList, iso, text, built] = runBlocks(blocks).flat();
    expect(alone).to.include("Wed Dec 31 2019, but that day is a Tuesday\n     got: Tue Dec 31 2019 00:00:00");
    expect(inList).to.include("Wed Dec 31 2019 00:00:00, but that day is a Tuesday");
    expect(iso).to.equal("expected: 1970-01-02\n     got: 1970-01-01T00:00:00.000Z");
    expect(text).to.equal('expected: 2018-10-10\n     got: "2018-10-11"');
    expect(built).to.include("got: 1970-01-01T00:00:00.000Z");
  });

  it("shows only the first difference of a huge text", () => {
    const shown = Array.from({ length: 3000 }, (_, index) => `// line ${index}`).join("\n");
    const code = `console.log(Array.from({ length: 300000 }, (_, i) => i === 2000 ? "odd one" : "line " + i).join("\\n"));\n// =>\n${shown}`;
    const [[message]] = runBlocks([code], "js") as [[string]];
    expect(message).to.include("odd one").and.include("line 2000").and.include("first differ on line 2001");
    expect(message.length).to.be.below(2000);
  });
});
