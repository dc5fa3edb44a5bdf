import { expect } from "chai";
import fc from "fast-check";
import { wordsOf } from "../../../src/cli/run/options-file";
import { HEAD, project } from "../../runner/support";

describe("the options file", () => {
  it("splits into words at spaces and line ends, outside quotes and comments", () => {
    const text = `# it's a comment\r\n-e 'a "jar"' --tag=a#b\t-r .\\set" "up '' # another\r-b`;
    expect(wordsOf(text)).to.deep.equal(["-e", 'a "jar"', "--tag=a#b", "-r", ".\\set up", "", "-b"]);
  });

  it("gives back any words that are quoted, and reads any text or names an open quote", () => {
    const text = fc.string({ unit: fc.constantFrom(..." \t'\"#\\a-é") });
    const quoted = (word: string) => `'${word.replaceAll("'", `'"'"'`)}'`;
    const law = fc.property(fc.array(text), text, (words, anything) => {
      expect(wordsOf(words.map(quoted).join("\n "))).to.deep.equal(words);
      try {
        wordsOf(anything);
      } catch (error) {
        expect((error as Error).message).to.match(/^line 1 has a ['"] that is not closed$/);
      }
    });
    fc.assert(law, { seed: 1 });
  });

  it("gives way to the command line", () => {
    const { run, json } = project({
      ".dillspec": Buffer.from("\ufeff-fd --tag ~slow --tag ~dusty\r\n--order random --isolate a.spec.ts", "utf16le"),
      "a.spec.ts": `${HEAD}it("plain", () => {}); it("slow", { tags: ["slow"] }); it("both", { tags: ["slow", "dusty"] });`,
      "b.spec.ts": `${HEAD}it("other", { tags: ["slow"] });`,
    });
    expect(run().stdout).to.match(/^plain\n[^]*\n1 example, 0 failures\n[^]*Randomized/);
    expect(json(["--tag", "slow", "--order", "defined", "--no-isolate", "."]).names).to.deep.equal(["slow", "other"]);
  });

  it("is named when it is wrong", () => {
    for (const [text, words] of [
      ["--timeout soon", "--timeout needs"],
      ["--watch", "--watch works only"],
      ["\n-e 'x", "line 2"],
    ]) {
      expect(project({ ".dillspec": text }).run())
        .to.include({ status: 2 })
        .and.property("stderr")
        .includes(`dillspec: in .dillspec: ${words}`);
    }
  });
});
