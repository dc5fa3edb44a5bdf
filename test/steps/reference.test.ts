import { expect } from "chai";
import { readFileSync } from "node:fs";
import { definitions, pickleOf } from "../../features/support/player";
import { currentStepsPage, STEPS_PAGE } from "../../scripts/steps-page";
import { reference } from "../../src/steps/reference";
import { register, type Cucumber } from "../../src/steps/register";

const SAMPLES: Record<string, string[]> = {
  "`command`": ["`ls -l`", '"ls -l"'],
  "`interpreter`": ["`zsh`"],
  "/regexp/": ["/a.c/", "%r<a/c>"],
  N: ["2"],
};

/** Every sentence that a phrase in the reference's notation allows. */
function sentences(phrase: string): string[] {
  const rules: [RegExp, (match: RegExpExecArray) => string[]][] = [
    [/\[([^[\]]*)\]/, ([, optional]) => ["", optional]],
    [/\(([^()]*)\)/, ([, choices]) => choices.split("|")],
    [/`command`|`interpreter`|\/regexp\/|\bN\b/, ([name]) => SAMPLES[name]],
    [/(?<![<\w])\w+(?:\/\w+)+/, ([words]) => words.split("/")],
  ];
  for (const [pattern, choicesOf] of rules) {
    const match = pattern.exec(phrase);
    if (match) return choicesOf(match).flatMap((choice) => sentences(phrase.replace(pattern, choice)));
  }
  return [phrase.replace(/ +/g, " ").replace(" :", ":").trim()];
}

const matchCount = (text: string) => definitions.filter(({ pattern }) => pattern.test(text)).length;
const notMatchedOnce = (phrases: string[]) => phrases.flatMap(sentences).filter((text) => matchCount(text) !== 1);
const entries = reference().flatMap(({ entries }) => entries);

describe("the phrases", () => {
  it("match one definition each, in every wording that the reference allows", () => {
    const phrases = entries.flatMap(({ phrases }) => phrases);
    expect(phrases).to.have.length(definitions.length);
    expect(notMatchedOnce(phrases)).to.eql([]);
  });

  it("cover Aruba's and RSpec's vocabulary", () => {
    const vocabulary = readFileSync(`${__dirname}/fixtures/vocabulary.txt`, "utf8").trim().split("\n");
    expect(notMatchedOnce(vocabulary)).to.eql([]);
  });

  it("stay unambiguous when quoted text holds the words of other steps", () => {
    const texts = [
      'the output should contain "a\\" or \\"b"',
      'a file named "x should exist" with "with:"',
      'I run `echo "a" interactively`',
      'the output should match /should contain "x"/',
    ];
    expect(texts.map(matchCount)).to.eql([1, 1, 1, 1]);
  });

  it("each have an example of that very step", () => {
    const firstDefinitions = entries.map(
      (_, index) => entries.slice(0, index).flatMap(({ phrases }) => phrases).length,
    );
    entries.forEach(({ phrases, example }, index) => {
      const own = definitions.slice(firstDefinitions[index], firstDefinitions[index] + phrases.length);
      const [{ text, argument }] = pickleOf(example).steps;
      expect(own.filter(({ pattern }) => pattern.test(text))).to.have.length(1, example);
      expect(argument !== undefined, example).to.equal(text.endsWith(":"));
    });
  });

  it("are current in docs/phrases.md", () => {
    expect(readFileSync(STEPS_PAGE, "utf8")).to.equal(currentStepsPage(), "run: npx ts-node scripts/steps-page.ts");
  });
});

describe("register", () => {
  const cucumber = { defineStep() {} } as unknown as Cucumber;

  it("names what is wrong with its arguments", () => {
    expect(() => register({ topics: [] } as never)).to.throw("takes the Cucumber module first");
    expect(() => register(cucumber, ["files"] as never)).to.throw("look like { topics:");
    expect(() => register(cucumber, { topic: ["files"] } as never)).to.throw("look like { topics:");
    expect(() => register(cucumber, { topics: ["file"] } as never)).to.throw('There is no topic "file"');
  });
});
