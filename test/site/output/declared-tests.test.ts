import { expect } from "chai";
import { withPlaces } from "../../../src/site/output/declared-tests";

function placeOf(description: string, files: Record<string, string[]>, given: { file?: string; line?: number } = {}) {
  const texts = new Map(Object.entries(files).map(([file, lines]) => [file, lines.join("\n")]));
  const [{ file, line }] = withPlaces([{ description, status: "passed", message: "", ...given }], texts);
  return line && `${file}:${line}`;
}

describe("the place of another runner's test", () => {
  const groups = [
    'describe("A jar", () => {',
    '  it("opens", f);',
    "});",
    'describe("A tin", () => {',
    '  it("opens", f);',
  ];

  for (const [description, code] of [
    ["A jar opens", `  it("opens", () => {`],
    ["A jar > won't open", `test.skip('won\\'t open', f);`],
    ["opens", "await t.test(`opens`, f);"],
    ["A jar opens", `  it "opens" do`],
    ["test_jar.Jar test_opens[1-2]", "    async def test_opens(self):"],
    ["JarTest opens()", "  public void opens() {"],
  ]) {
    it(`is found in ${code.trim()}`, () => expect(placeOf(description, { a: ["", code] })).to.equal("a:2"));
  }

  it("is told from one of the same name by its groups, or by its file", () => {
    expect(placeOf("A tin > opens", { a: groups })).to.equal("a:5");
    expect(placeOf("A jar opens", { a: groups, b: groups }, { file: "b" })).to.equal("b:2");
  });

  it("is not that of a test with a shorter name", () => {
    expect(placeOf("never opens", { a: ['it("opens");', 'it("never opens");'] })).to.equal("a:2");
    expect(placeOf("reopens", { a: ['it("opens");'] })).to.equal(undefined);
  });

  it("is unknown if two lines could be meant, or if only a comment or another call has the name", () => {
    expect(placeOf("opens", { a: groups })).to.equal(undefined);
    expect(placeOf("A jar opens", { a: groups, b: groups })).to.equal(undefined);
    expect(placeOf("opens", { a: ['// it("opens");', 'submit("opens");'] })).to.equal(undefined);
    expect(placeOf("opens", { a: ['it("opens");'] }, { file: "other" })).to.equal(undefined);
  });

  it("is the report's own, if that gives a line", () => {
    expect(placeOf("A jar opens", { a: groups }, { file: "a", line: 9 })).to.equal("a:9");
  });
});
