import { expect } from "chai";
import { project } from "../../runner/support";
import { fenced, update } from "../support";

/** Each pair is some text before and after the update. */
function expectUpdates(pairs: [string, string][], page: (texts: string[]) => string, name?: string) {
  const { text, again, status } = update(page(pairs.map(([before]) => before)), name);
  expect(text).to.equal(page(pairs.map(([, after]) => after)));
  const second = again();
  expect([status, second.status], second.output).to.deep.equal([1, 0]);
}

describe("updating a page", () => {
  it("writes each value in the style around it", () => {
    expectUpdates(
      [
        ["({a: 'x'}); //=>", "({a: 'x'}); //=> {a: 'x'}"],
        ['({ "a-b": "it\'s" }); // => { a: "y" } // why', '({ "a-b": "it\'s" }); // => { "a-b": "it\'s" } // why'],
        ["'a\\'\\n\"'; //=> 'b' (a remark)", "'a\\'\\n\"'; //=> 'a\\'\\n\"' (a remark)"],
        [
          "[1n, -0, undefined];\n//=> [\n//\t2\n//]",
          "[1n, -0, undefined];\n//=> [\n//\t1n,\n//\t-0,\n//\tundefined\n//]",
        ],
        ["new Map([[1, 2]]); //=> Map(0) {}", "new Map([[1, 2]]); //=> Map(1) { 1 => 2 }"],
        ["console.log('total:', 2); //=> total: 1", "console.log('total:', 2); //=> total: 2"],
        ["'x'.repeat(-1); //=> throws", "'x'.repeat(-1); //=> throws RangeError: Invalid count value: -1"],
        [
          "'x'.repeat(-1); //=> RangeError: Bad count value: [..]",
          "'x'.repeat(-1); //=> RangeError: Invalid count value: [..]",
        ],
        ["1; //=> throws TypeError", "1; //=> 1"],
        ["const list = [1];\nlist; //=> []\nlist.push(2);", "const list = [1];\nlist; //=> [1]\nlist.push(2);"],
      ],
      (texts) => texts.map((code) => fenced(code)).join("\n"),
    );
  });

  it("never writes a coin toss or a throw of dice, which a second run could repeat by luck", () => {
    const tosses = [2, 3, 6].flatMap((sides) => Array<string>(20).fill(`Math.floor(Math.random() * ${sides}); //=> 9`));
    const readme = fenced(tosses.join("\n")) + fenced("Math.random() < 0.5; //=>").repeat(10);
    expect(update(readme).text).to.equal(readme);
    const source = "/**\n * @example\n * Math.random() < 0.5; //=> 9\n */\nvoid 0;\n".repeat(8);
    expect(update(source, "coin.js").text).to.equal(source);
  });

  it("leaves Math.random spread evenly, and a page's own replacement in place", () => {
    const draws = "const all = Array.from({ length: 100000 }, Math.random);\n";
    expectUpdates(
      [
        [`${draws}new Set(all).size; //=> 1`, `${draws}new Set(all).size; //=> 100000`],
        ["all.every((n) => n >= 0 && n < 1); //=> false", "all.every((n) => n >= 0 && n < 1); //=> true"],
        [
          "Math.round(all.filter((n) => n < 0.3).length / 1e4); //=> 1",
          "Math.round(all.filter((n) => n < 0.3).length / 1e4); //=> 3",
        ],
        ["Math.random = () => 0.25;\nMath.random(); //=> 1", "Math.random = () => 0.25;\nMath.random(); //=> 0.25"],
        ["Math.random(); //=> 1", "Math.random(); //=> 0.25"],
      ],
      (texts) => texts.map((code) => fenced(code)).join("\n"),
    );
  });

  it("writes a missing function or name only into a result that was about the same kind of mistake", () => {
    const kept = ["tpyo(); //=> throws a.b is not a function", "Math.gone(); //=> throws TypeError: It is too long"];
    const page = (last: string) => [...kept, last].map((code) => fenced(code)).join("");
    expect(update(page("Math.gone(); //=> throws Math.lost is not a function")).text).to.equal(
      page("Math.gone(); //=> throws Math.gone is not a function"),
    );
  });

  it("keeps CRLF, a byte-order mark, ~~~ fences, lists and quotes", () => {
    const inList = (info: string, code: string) => `- item\n\n${`~~~${info}\n${code}\n~~~`.replace(/^/gm, "  > ")}\n`;
    expectUpdates(
      [
        ["[1, 2];\n//=> [\n//   3,\n// ]", "[1, 2];\n//=> [\n//   1,\n//   2,\n// ]"],
        [
          "$ seq 2\n$ echo a; exit 2\nb\n[exit 1]\n$ true\ngone",
          "$ seq 2\n1\n2\n$ echo a; exit 2\na\n[exit 2]\n$ true",
        ],
      ],
      ([code, session]) => `\ufeff${inList("js", code!)}${inList("console run", session!)}end`.replaceAll("\n", "\r\n"),
    );
  });

  it("writes into doc comments, and never ends one", () => {
    expectUpdates(
      [
        ["/** @example '*' + '/'; //=> '' */", "/** @example '*' + '/'; //=> '*\\/' */"],
        [
          "/**\n * @example\n * [1];\n * //=> [\n * //   2,\n * //   3,\n * // ]\n */",
          "/**\n * @example\n * [1];\n * //=> [\n * //   1,\n * // ]\n */",
        ],
      ],
      (comments) => `${comments.join("\n")}\nexport {};\n`,
      "a.ts",
    );
  });

  it("leaves alone what it cannot be sure of, and says why", () => {
    const cases = [
      [fenced("tpyo(); //=> 1"), "2: the code throws ReferenceError: tpyo is not defined"],
      [fenced("Math.random(); //=> some number"), "5: the result is in words"],
      [fenced("crypto.randomUUID(); //=>"), "8: the new text does not hold in a second run"],
      [fenced("Promise.resolve(1); //=> 1"), "11: the value is a promise"],
      [fenced("for (const n of [1, 2]) {\n  n; //=> 0\n}"), "15: its statement ran more than once"],
      [
        fenced("$ echo '$ ls'\n$ printf 'a\\ab'\n$ false\n$ echo later", "console run"),
        "19: the new text does not fit",
      ],
      ["", "20: the output has control characters"],
      ["", "21: the command now fails. If it should, write [exit 1]"],
      ["", "22: an earlier command failed"],
      [fenced("$ gret five\n[exit 2]", "console run"), "25: a program did not start"],
      [fenced("tpyo(); //=> throws below zero"), "29: the code throws ReferenceError"],
      [fenced("null.a; //=> throws RangeError: a"), "32: the code throws another class of error"],
      [fenced("[]; //=> [\n//   2, // in cents\n// ]"), "35: an update would lose the comments"],
      [fenced("[1]; //=> [1,\n// A remark."), "40: a bracket in it is never closed"],
    ];
    const page = cases.map(([block]) => block).join("");
    const { text, output, status } = update(page);
    expect([text, status]).to.deep.equal([page, 1]);
    for (const [, reason] of cases) expect(output).to.include(`./README.md:${reason}`);
  });

  it("is refused in CI", () => {
    const { status, stderr } = project({ "README.md": fenced("1; //=>") }).run(["--doc"], {
      DILLSPEC_UPDATE: "1",
      CI: "true",
    });
    expect(stderr).to.include("DILLSPEC_UPDATE is refused when CI is set");
    expect(status).to.equal(2);
  });
});
