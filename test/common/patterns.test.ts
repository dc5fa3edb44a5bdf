import { expect } from "chai";
import fc from "fast-check";
import { JsonError, readJson } from "../../src/common/json";
import { revise } from "../../src/common/patterns/revise";
import { hasOnlyWildcards, looksLike, TextPattern } from "../../src/common/patterns/text-pattern";

const root = "/w.x";
const matches = (pattern: string, text: string) => new TextPattern(pattern, { root }).matches(text);
const revised = (pattern: string, text: string) =>
  revise(new TextPattern(pattern, { root }), text)
    .map(({ written }) => `${written}\n`)
    .join("");

/** The rules, as a regular expression that may backtrack as it likes. */
function reference(pattern: string[], text: string[]) {
  const plain = (piece: string) => piece.replaceAll("[ROOT]", root).replace(/\W/g, "\\$&");
  const lines = pattern.map((line) =>
    line === "..." ? "(?:[^\n]*\n)*" : `${line.split("[..]").map(plain).join("[^\n]*")}\n`,
  );
  return new RegExp(`^${lines.join("")}$`).test(text.map((line) => `${line}\n`).join(""));
}

const lineOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 3 });
const patternLines = fc
  .array(fc.oneof(lineOf("a", "b", "[..]", "[..]", "[ROOT]", "."), fc.constantFrom("...", "a", "[..]")), {
    maxLength: 5,
  })
  .filter((lines) => lines.at(-1) !== "");
const textLines = fc.array(fc.oneof(lineOf("a", "a", "b", root, "."), fc.constant("a")), { maxLength: 5 });
const whole = (lines: string[]) => lines.map((line) => `${line}\n`).join("");

describe("a text pattern", () => {
  it("agrees with a regular expression", () => {
    let matched = 0;
    const property = fc.property(patternLines, textLines, (pattern, text) => {
      const expected = reference(pattern, text);
      if (expected) matched++;
      expect(matches(pattern.join("\n"), whole(text))).to.equal(expected);
    });
    fc.assert(property, { seed: 14, numRuns: 5000 });
    expect(matched).to.be.within(400, 4600);
  });

  it("is revised to one that fits any text, and not at all if it fits already", () => {
    const awkward = lineOf("a", "1", " ", "[..]", "[ROOT]", "...", "[", ".", "]", root, "\r", "\u2028", "🥒", "$&");
    const lines = fc.array(awkward, { maxLength: 5 }).map(whole);
    const property = fc.property(lines, lines, (pattern, text) => {
      const result = revised(pattern, text);
      expect(matches(result, text), result).to.equal(true);
      if (matches(pattern, text) && !text.endsWith("\n\n") && text !== "\n") expect(result).to.equal(pattern);
    });
    fc.assert(property, { seed: 14, numRuns: 2000 });
  });

  it("does not backtrack", () => {
    expect(matches(`${"[..]a".repeat(200)}b[..]`, "a".repeat(10_000))).to.equal(false);
    expect(matches(`${"...\na\n".repeat(200)}b\n...`, "a\n".repeat(10_000))).to.equal(false);
  });

  for (const [pattern, text, expected] of [
    ["a", "a", true],
    ["a\n", "a", true],
    ["a\n", "a\n\n", true],
    ["a", "a\n\n", false],
    ["a[..]a", "a", false],
    ["a[..]b", "a\nb", false],
    ["a\n ...", "a\nb", false],
    ["[ROOT]", "[ROOT]", false],
    ["", "", true],
    ["", "a", false],
  ] as const) {
    it(`${JSON.stringify(pattern)} ${expected ? "fits" : "does not fit"} ${JSON.stringify(text)}`, () =>
      expect(matches(pattern, text)).to.equal(expected));
  }

  it("takes a variable's value as plain text", () => {
    const fits = (value: string, text: string) =>
      looksLike(text, "${V}", { root, expand: (piece) => piece.replace("${V}", () => value) });
    expect([fits("[..]", "x"), fits("...", "x"), fits("[ROOT]", root)]).to.eql([false, false, false]);
    expect([fits("[..]", "[..]"), fits("a\nb", "a\nb\n")]).to.eql([true, true]);
  });

  it("reads a Windows path in the workspace with either slash", () => {
    const fits = (text: string) => looksLike(text, "in [ROOT]/a/b \\n", { root: "C:\\Temp\\w" });
    expect(["in C:\\Temp\\w\\a\\b \\n", "in C:/Temp/w/a/b \\n", "in C:/Temp/w/a/b /n"].map(fits)).to.eql([
      true,
      true,
      false,
    ]);
  });

  it("of wildcards alone is refused", () => {
    expect(["...", "[..]", "[..] [..]\n\n...", "[ROOT]", "", " ..."].filter(hasOnlyWildcards)).to.have.length(3);
    expect(() => looksLike("a", "[..]", { root })).to.throw("only wildcards");
  });

  for (const [pattern, text, expected] of [
    ["a\n...\nDone", "a\nx\ny\nFinished", "a\n...\nFinished"],
    ["Done in [..] ms", "Done after 31 ms", "Done after [..] ms"],
    ["Done in [..] ms", "Error: 3 is no jar", "Error: 3 is no jar"],
    ["...\nmade 2 jars\n...", "x\nmade 3 jars\ny", "...\nmade 3 jars\n..."],
    ["a [..]\nb [..]", "a 1\nnew\nb 2", "a [..]\nnew\nb [..]"],
    ["a", "...", "...[..]"],
  ]) {
    it(`${JSON.stringify(pattern)} is revised to ${JSON.stringify(expected)}`, () =>
      expect(revised(pattern, text)).to.equal(`${expected}\n`));
  }
});

describe("reading JSON", () => {
  it("accepts what JSON.parse does, and otherwise says where it stops", () => {
    const tokens = [
      "{",
      "}",
      "[",
      "]",
      ",",
      ":",
      '"a"',
      '"',
      "\\",
      "1",
      "0",
      "-",
      ".",
      "e",
      " ",
      "\n",
      "\t",
      "\xa0",
      "\f",
      "//",
      "null",
      "x",
    ];
    const broken = fc.tuple(fc.json({ maxDepth: 2 }), fc.nat(20), fc.constantFrom(...tokens, "", "", ""));
    const texts = fc.oneof(
      fc.string({ unit: fc.constantFrom(...tokens), maxLength: 6 }),
      broken.map(([json, at, token]) => json.slice(0, at) + token + json.slice(at)),
    );
    const rounded = (value: unknown) =>
      JSON.stringify(value, (_, each) => (typeof each === "bigint" ? Number(each) : each));
    const property = fc.property(texts, (text) => {
      let expected;
      try {
        expected = JSON.parse(text);
      } catch {
        return void expect(() => readJson(text)).to.throw(JsonError, /at line \d+, column \d+$/);
      }
      expect(rounded(readJson(text))).to.equal(JSON.stringify(expected));
    });
    fc.assert(property, { seed: 14, numRuns: 2000 });
  });

  it("keeps a large integer exact, however it is spelled", () => {
    expect(readJson("[9007199254740993, -9007199254740993.0, 1e21, 1.5, 2.0, -0]")).to.eql([
      ...[9007199254740993n, -9007199254740993n, 10n ** 21n],
      ...[1.5, 2, 0],
    ]);
  });

  it("reads __proto__ as a key", () =>
    expect(Object.keys(readJson('{"__proto__": {}}') as object)).to.eql(["__proto__"]));

  for (const [text, message] of [
    ['{"a": 1,\n "a": 2}', 'a second key "a" at line 2, column 2'],
    ["{}\n{}", "more text after the value at line 2, column 1"],
    ["[".repeat(100_000), "nested too deeply"],
  ]) {
    it(`refuses ${message}`, () => expect(() => readJson(text)).to.throw(JsonError, message));
  }
});
