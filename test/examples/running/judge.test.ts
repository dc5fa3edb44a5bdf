import { expect } from "chai";
import fc from "fast-check";
import { inspect } from "node:util";
import { runBlocks } from "../support";

const HOLD = [
  "1 + 1; //=> 2",
  "1 + 1;\n\n// a remark\n// => 2;",
  "1 + 1 //=> 2\n;[1].length //=> 1",
  '"3"; //=> "3"',
  "5; //=> 5 (five)",
  "'('; //=> '(' (an open bracket)\n// not part of it",
  "NaN; //=> NaN // still",
  "const { a } = { a: 1 }; //=> 1",
  "const twice = (n: number) => 2 * n; //=> [Function: twice]",
  "export const one = 1; //=> 1",
  "[1, 2];\n//=> [\n//=>   1, // first\n//=>   2,\n//=> ]",
  "new (class Jar { lid = new (class Lid { size = 1 })() })(); //=> { lid: { size: 1 } }",
  "[Object.create(null)]; //=> [{}]",
  "new Map([[1, Object.create(null)]]); //=> new Map([[1, {}]])",
  "new Set(['a b']);\n//=> Set(1) {\n//   'a b'\n// }",
  "new Date(0); //=> 1970-01-01T00:00:00.000Z",
  "Symbol('a'); //=> Symbol(a)",
  'import { aKindOf } from "dillspec";\n({ id: 7 }); //=> { id: aKindOf(Number) }',
  "console.log('hello'); //=> hello",
  "console.log('hello'); //=> 'hello'",
  "console.log('%d%%', 5); //=> 5%",
  "console.log('TypeError: text'); //=> TypeError: text",
  "'x'.repeat(-1); //=> throws RangeError",
  "'x'.repeat(-1); //=> throws Error",
  "'x'.repeat(-1); //=> throws Invalid count value: [..]",
  "'x'.repeat(-1); //=> RangeError: Invalid count value: -1",
  "const parsed = JSON.parse('{'); //=> throws SyntaxError\n1; //=> 1",
  "await Promise.reject('no'); //=> throws no",
  'import { eq, expect } from "dillspec";\nexpect(1).to(eq(2)); //=> throws expected: 2 got: 1',
  "const list = [1];\nlist; //=> [1]\nlist.push(2);",
  "for (const n of [1, 2]) {\n  n; //=> 1\n  //=> 2\n}",
  "for (const n of [1, 1]) {\n  n; //=> 1\n}",
  "setTimeout(() => {\n  1; //=> 1\n}, 1);",
  "const text = `\n1; //=> 2\n`;\ntext.length; //=> 11",
  "'😀é'.length; //=> 3\n1; //=> 1",
];

const FAIL: [code: string, message: string | RegExp][] = [
  ["1; //=>", "The result is empty"],
  ["2; //=> 1, 2", "it is not an expression"],
  ["let x;\n5; //=> x = 5", "it is not an expression"],
  ["'b'; //=> a", "ReferenceError: a is not defined"],
  ["5; //=> 5 (five) or 6", "it is not an expression"],
  ["({ a: undefined }); //=> {}", "got: { a: undefined }"],
  ["new Map([[1, 2]]); //=> {}", "Map"],
  ["new Response('a'); //=> {}", "Response"],
  ["[]; //=> {}", "got: []"],
  ["Promise.resolve(1); //=> 1", "await"],
  ["Promise.resolve(1); //=> {}", "Promise"],
  ["new Set(['a b']); //=> Set(1) { 'ab' }", "Set(1) { 'a b' }"],
  ["console.log('a', 'b'); //=> ab", "got: a b"],
  ["new RangeError('a'); //=> RangeError: a", "nothing was thrown"],
  ["'x'.repeat(-1); //=> throws TypeError", "got: throws RangeError"],
  ["'x'.repeat(-1); //=> throws Invalid", "got: throws RangeError"],
  ["tpyo(); //=> throws Error", "got: throws ReferenceError"],
  ["await Promise.reject(new Error('RangeError: x')); //=> throws RangeError: x", "got: throws Error"],
  ["tpyo(); //=> throws", "Name a class or a message"],
  ["tpyo(); //=> throws [..]", "Name a class or a message"],
  ["tpyo(); //=> undefined", "got: throws ReferenceError"],
  ["const a = 1, b = 1; //=> 1", "must follow an expression"],
  ["[1] //=> [1]\n  .length;", "must follow an expression"],
  ["//=> 1", "must follow an expression"],
  ["for (const n of [1, 2]) {\n  n; //=> 1\n}", "got: 2"],
  ["new Promise(() => {}).then(() => {\n  1; //=> 1\n});", "never reached"],
  ["1 +; //=> 1", "does not parse"],
  ['import { eq, expect } from "dillspec";\nexpect(1).to(eq(2));', "expected: 2"],
  ['import { eq, expect } from "dillspec";\n() => expect(1).to(eq(1));', "No call of expect was reached"],
  [
    'import { eq, expect } from "dillspec";\n() => { try {} catch (error) { expect(error).to(eq(1)); } };',
    "No call of expect was reached",
  ],
  ['import { expect } from "dillspec";\nexpect(1);', "was given no matcher"],
  ['import "./absent.js";\n1; //=> 1', /absent\.js[^]*README\.md$/],
];

describe("a result", () => {
  it("holds in each of these forms", () => {
    const messages = runBlocks(HOLD);
    for (const [index, code] of HOLD.entries()) expect([...new Set(messages[index])], code).to.deep.equal(["ok"]);
  });

  it("fails, with its cause, in each of these", () => {
    const messages = runBlocks(FAIL.map(([code]) => code));
    for (const [index, [code, message]] of FAIL.entries()) {
      expect(messages[index], code).to.have.length(1);
      if (typeof message === "string") expect(messages[index]![0], code).to.include(message);
      else expect(messages[index]![0], code).to.match(message);
    }
  });

  it("keeps an error at its own line, and leaves out only the statements that need what it did not declare", () => {
    const messages = runBlocks([
      "tpyo();\n1; //=> 1\n2; //=> 2",
      "const a = tpyo();\n1; //=> 1\na; //=> undefined\nfunction read() { return a; }\nread(); //=> undefined",
      "const { b } = null;\nconst c = [b];\nc; //=> [undefined]\nclass D extends Missing {}\n2; //=> 2",
      "Promise.reject(new Error('stray'));\n1; //=> 1",
      "1; //=> 1\nawait new Promise(() => {});\n2; //=> 2",
      "setTimeout(() => null.a, 1);\nawait new Promise((done) => setTimeout(done, 2));\n1; //=> 1",
      "1; //=> 1\nprocess.exit(3);\n2; //=> 2",
    ]);
    const unreached = "This result was never reached, since line 7 threw ReferenceError: tpyo is not defined";
    expect(
      messages.map((block) => block.map((message) => message.split("\n")[0].slice(0, unreached.length))),
    ).to.deep.equal([
      ["ok", "ok", "tpyo is not defined"],
      ["ok", unreached, unreached],
      [
        "This result was never reached, since line 14 threw TypeError: Cannot destructure prop",
        "ok",
        "Missing is not defined",
      ],
      ["ok", "An unhandled rejection arrived. Its cause may lie in code that ran earlier."],
      ["ok", "Timed out after 5000 ms: the promise of the block never settled. If it needs longer, "],
      ["ok", "An uncaught exception arrived. Its cause may lie in code that ran earlier."],
      ["ok", "ok", "process.exit(3) was called, which would have ended the run early."],
    ]);
  });

  it("needs a loop to run as often as its results show", () => {
    const loop = (list: string) => `for (const n of ${list}) {\n  n; //=> 1\n  //=> 2\n}`;
    expect(runBlocks([loop("[1]"), loop("[1, 2, 2]")])).to.deep.equal([
      ["ok", "This result was never reached."],
      ["ok", "The statement ran more than the 2 times that its results show."],
    ]);
  });

  it("fails the run if it stops holding after it was reported", () => {
    const code = "let n = 1;\nglobalThis.check = () => {\n  n++; //=> 1\n};\ncheck();";
    const [first, second] = runBlocks([code, "check(); //=> undefined"], "js");
    expect([first, second]).to.deep.equal([["ok", "expected: 1\n     got: 2"], ["ok"]]);
  });

  it("fails exactly the example that was made false", () => {
    const value = fc
      .jsonValue({ maxDepth: 2 })
      .map((each) => JSON.stringify(each))
      .filter((json) => !json.includes("__proto__"));
    const forms = [
      (json: string, shown: string) => `(${json}); //=> ${shown}`,
      (json: string, shown: string, id: number) => `const v${id} = ${json};\n// => ${shown}`,
      (json: string, shown: string) => `console.log([${json}]); //=> [${shown}]`,
      (json: string, shown: string) => `await Promise.resolve([${json}]);\n//=> [\n//   ${shown},\n// ]`,
      (json: string, shown: string) =>
        `new Set([${json}]); //=> ${inspect(new Set([JSON.parse(shown)]), { depth: null }).replace(/\n\s*/g, " ")}`,
    ];
    const statement = fc
      .record({ json: value, other: value, form: fc.constantFrom(...forms) })
      .filter(({ json, other }) => json !== other);
    const samples = fc.sample(
      fc.record({ statements: fc.array(statement, { minLength: 1, maxLength: 6 }), pick: fc.nat() }),
      { seed: 21, numRuns: 150 },
    );
    const blocks = samples.map(({ statements, pick }) =>
      statements
        .map(({ json, other, form }, index) => form(json, index === pick % statements.length ? other : json, index))
        .join("\n"),
    );
    const messages = runBlocks(blocks, "js");
    for (const [at, { statements, pick }] of samples.entries()) {
      const expected = statements.map((_, index) => index !== pick % statements.length);
      expect(
        messages[at]!.map((message) => message === "ok"),
        blocks[at],
      ).to.deep.equal(expected);
    }
  });
});
