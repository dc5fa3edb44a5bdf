import { expect } from "chai";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import path from "node:path";
import { project } from "../../runner/support";
import { fenced, update } from "../support";

/** Stands where a result is in a page, so that every other byte can be compared. */
const SLOT = "\0";

describe("the law of updates", () => {
  it("every result that it wrote holds in a fresh run, and no other byte has changed", () => {
    const json = fc
      .jsonValue({ maxDepth: 2 })
      .map((each) => JSON.stringify(each))
      .filter((text) => !/__proto__|\[\.\.\]|\*\//.test(text));
    const hostile = fc
      .constantFrom("*/", "-->", "```", '"""', "a\nb", "// c", "$&", "]")
      .map((text) => JSON.stringify(text).replace("*/", "*\\/").replace("-->", "--\\>"));
    const varying = fc.constantFrom(
      "Math.random()",
      "Date.now()",
      "process.pid",
      "new Date(0).getTimezoneOffset()",
      "process.cwd()",
    );
    const claim = fc.record({
      code: fc.oneof({ arbitrary: json, weight: 4 }, hostile, varying),
      old: fc.oneof(json, fc.constant("")),
      form: fc.constantFrom(`(§); //=>${SLOT}`, `(§);\n// =>${SLOT}`, `console.log([§]); //=>${SLOT}`),
    });
    const containers: Record<string, (blocks: string[]) => string> = {
      "a.md": (blocks) => blocks.map((code) => `Text.\n\n${fenced(code, "js")}`).join("\n"),
      "b.md": (blocks) =>
        `\ufeff${blocks.map((code) => `- item\n\n${fenced(code, "js").replace(/^(?=.)/gm, "  > ")}`).join("\n")}`.replaceAll(
          "\n",
          "\r\n",
        ),
      "c.md": (blocks) => blocks.map((code) => `<!--\n${fenced(code, "js setup")}-->\n`).join("\n"),
      "d.js": (blocks) => blocks.map((code) => `/**\n * @example\n${code.replace(/^/gm, " * ")}\n */\n`).join(""),
      "e.feature": (blocks) =>
        `Feature: A\n${blocks.map((code) => fenced(code, "js").replace(/^(?=.)/gm, "  ")).join("")}`,
    };
    const samples = fc.sample(
      fc.array(fc.array(claim, { minLength: 2, maxLength: 5 }), { minLength: 4, maxLength: 6 }),
      { seed: 31, numRuns: 5 },
    );
    const pages = Object.entries(containers).map(([name, contain], index) => {
      const blocks = samples[index]!;
      const fixed = contain(
        blocks.map((block) => block.map(({ code, form }) => form.replace("§", () => code)).join("\n")),
      ).split(SLOT);
      const olds = blocks.flat().map(({ old }) => (old === "" || old.includes("-->") ? "" : ` ${old}`));
      return { name, fixed, olds, text: fixed.map((part, at) => part + (olds[at] ?? "")).join("") };
    });
    const { run, json: report, folder } = project(Object.fromEntries(pages.map(({ name, text }) => [name, text])));
    run(["--doc", "."], { DILLSPEC_UPDATE: "1" });
    const { examples } = report(["--doc", "."]);

    let written = 0;
    for (const { name, fixed, olds } of pages) {
      const escaped = fixed.map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
      const after = readFileSync(path.join(folder, name), "utf8");
      // A long result goes on over further comment lines.
      const slots = new RegExp(`^${escaped.join(String.raw`([^\r\n]*(?:\r?\n[ >*]*//   [^\r\n]*)*)`)}$`)
        .exec(after)
        ?.slice(1);
      expect(slots, `${name} has changed outside of its results:\n${after}`).to.have.length(olds.length);
      const verdicts = examples.filter(({ file_path }) => file_path === `./${name}`);
      expect(verdicts, name).to.have.length(olds.length);
      for (const [index, slot] of slots!.entries()) {
        if (slot === olds[index]) continue;
        written++;
        expect(verdicts[index]!.status, `${name}: ${slot}`).to.equal("passed");
      }
    }
    expect(written).to.be.above(40);
  });
});

describe("an update", () => {
  it("changes only the stale part of a result", () => {
    const pairs = [
      ["[1, 5, 3]; //=> [0x1, §, 3.0]", "2", "5"],
      ["[1, 2, 3]; //=> [1,§ 3.0]", "", " 2,"],
      ["[1, 3]; //=> [1,§ 3.0]", " 2,", ""],
      ["[7, 2, 3]; //=> [§, ...]", "1", "7"],
      ["({ a: 1, c: 2 }); //=> {'a': 1.0, §}", "'b': 2", "'c': 2"],
      ["[2, 9];\n//=> [\n//   §, // in cents\n//   9\n// ]", "1", "2"],
      ["'job 7 is done'; //=> 'job [..] is §'", "over", "done"],
      ["Math.SQRT2; //=> §...", "1.73", "1.41"],
      ["255; //=> §", "0xFE", "0xFF"],
      ["'#fff'; //=> §", "#000", "#fff"],
      ["5; //=> e.g. § (any)", "'a'", "5"],
      ["new Map([['a', 2]]); //=> new Map([['a', §]])", "1", "2"],
      ["new Date(2014, 8, 11); //=> § 2014 00:00:00", "Wed Sep 10", "Thu Sep 11"],
      ["console.log('a\\nb');\n//=> a\n//=> §", "c", "b"],
      ["'x'.repeat(-1); //=> throws §", "Bad count", "Invalid count value: -1"],
    ];
    const page = (column: number) => pairs.map((pair) => fenced(pair[0]!.replace("§", pair[column]!), "js")).join("");
    expect(update(page(1)).text).to.equal(page(2));
  });

  it("writes no matcher away, and no stack, path, instance or long dump", () => {
    const cases = {
      "import { aKindOf } from 'dillspec';\n[1]; //=> [aKindOf(String)]": "would replace aKindOf(String)",
      "new Error('a').stack; //=> ''": "a stack trace",
      "new Intl.DateTimeFormat('en', { year: 'numeric' }).format(); //=>": "does not hold in a second run",
      "console.log('x\\ny');\n//=> x\n//   y": "more lines are printed",
      "process.cwd(); //=> ''": "a path of this machine",
      "new (class Jar { secret = 1 })(); //=>": "the insides of an instance",
      "Array.from({ length: 99 }, (_, i) => i); //=>": "more than 40 lines",
    };
    const page = Object.keys(cases)
      .map((code) => fenced(code, "js"))
      .join("");
    const { text, output } = update(page);
    expect(text).to.equal(page);
    for (const reason of Object.values(cases)) expect(output).to.include(reason);
  });

  it("fills blocks of output, and leaves output that varies", () => {
    const page = (...texts: string[]) =>
      `\`\`\`text output="seq 2"\n${texts[0]}\`\`\`\n${fenced("console.log('a');", "js")}\`\`\`text output\n${texts[1]}\`\`\`\n${fenced("$ date +%Y\n1999\n$ node -p 'new Date().getFullYear()'\n1999", "console run")}`;
    const { text, output } = update(page("", "b\n"));
    expect(text).to.equal(page("1\n2\n", "a\n"));
    expect(output).to.include("For a part that varies, write [..]");
  });

  it("does not end a doc comment or a hidden block, and still makes the updates beside it", () => {
    const source = (n: number) => `/**\n * @example\n * console.log('*' + '/', 1); //=> a\n * 1; //=> ${n}\n */\n`;
    const hidden = (n: number) =>
      `<!--\n${fenced(`console.log('--' + '>', 1); //=> a\n1; //=> ${n}`, "js setup")}-->\n`;
    expect([update(source(2), "a.js").text, update(hidden(2)).text]).to.deep.equal([source(1), hidden(1)]);
  });

  it("keeps UTF-16, and line ends that are a bare CR", () => {
    const texts = (n: number) => [`\ufeff${fenced(`1; //=> ${n}`)}`, fenced(`1; //=> ${n}`).replaceAll("\n", "\r")];
    const files = (n: number) => ({
      "le.md": Buffer.from(texts(n)[0]!, "utf16le"),
      "be.md": Buffer.from(texts(n)[0]!, "utf16le").swap16(),
      "cr.md": Buffer.from(texts(n)[1]!),
    });
    const { run, folder } = project(files(2));
    run(["--doc", "."], { DILLSPEC_UPDATE: "1" });
    for (const [name, bytes] of Object.entries(files(1)))
      expect(readFileSync(path.join(folder, name)), name).to.deep.equal(bytes);
  });
});
