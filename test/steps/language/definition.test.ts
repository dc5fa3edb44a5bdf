import { expect } from "chai";
import fc from "fast-check";
import { QUOTED, unescapeLoosely, unquote } from "../../../src/common/escapes";
import { StepError } from "../../../src/steps/checks/check";
import { definitionsOf, readValues } from "../../../src/steps/language/definition";
import { nearMiss } from "../../../src/steps/language/near-miss";
import { compileRegExp } from "../../../src/steps/language/regexp";
import { Variables } from "../../../src/steps/language/variables";
import { topics } from "../../../src/steps/topics";
import { splitCommandLine } from "../../../src/workspace/command-line";
import { fails, passes, printing } from "../support";

const definitions = Object.values(topics).flatMap(({ steps }) => steps.flatMap(definitionsOf));
const awkward = fc.string({ unit: fc.constantFrom(...`ant"'\`\\/\${}()[]|&;*. \n:é`) });

function withValue(value: string) {
  const variables = new Variables();
  variables.set("V", value);
  return variables;
}

describe("a variable's value", () => {
  it("stays within its word of a command line, in any quotes", () =>
    fc.assert(
      fc.property(awkward, (value) => {
        const line = withValue(value).expandCommandLine(`a \${V} x\${V} '"\${V}' "\\"'\${V}" \\'\${V} \\\${V} \${W}`);
        expect(splitCommandLine(line)).to.eql([
          "a",
          value,
          `x${value}`,
          `"${value}`,
          `"'${value}`,
          `'${value}`,
          "${V}",
          "${W}",
        ]);
      }),
      { seed: 1 },
    ));

  it("does not close a quote that the line leaves open", () =>
    expect(withValue("'").expandCommandLine("a '${V}")).to.equal("a ''\\''"));

  it("is plain text in a regular expression", () =>
    fc.assert(
      fc.property(awkward, fc.constantFrom("", "u"), (value, flags) => {
        const { regexp } = compileRegExp("\\A${V}{2}\\z", { variables: withValue(value), flags });
        expect([regexp.test(value + value), regexp.test(`${value}x${value}`)]).to.eql([true, false]);
      }),
      { seed: 1 },
    ));

  it("is not read again, for variables or for escapes", () =>
    passes(
      `${printing("<${B}\\\\x>")}And I remember /<(.+)>/ from the output as "A"
      And I remember /(x)/ from the output as "B"
      Then the output should contain exactly "<\${A}>"`,
      { settings: { arubaEscapes: true } },
    ));

  for (const [steps, message] of [
    [`${printing("a")}And I remember /a/ from the output as "A"`, "has no group"],
    [`${printing("a")}And I remember /a(b)?/ from the output as "A"`, "but it is empty"],
    [`${printing("a")}Then the output should match /a/g`, "cannot have the flag g"],
    ['Given a free port in "MY PORT"', "cannot be the name of a variable"],
    ['When I wait for the port "NO_SUCH_PORT" to open', "is not set"],
    ['When I wait for the port "HOME" to open', "which is no port"],
    ['When I wait for the port "70000" to open', "from 1 to 65535"],
  ]) {
    it(`is refused with "${message}"`, () => fails(steps, message));
  }
});

describe("an undefined step", () => {
  for (const [text, nearest, difference] of [
    ["the output should contain all of these", "the output should contain all of these:", "no final colon"],
    ['the output should contain "a":', 'the output should contain "a"', "a final colon too many"],
    ['a file named “a” with "“b”"', 'a file named "a" with "“b”"', "curly quotes"],
    ['the  output should contain "a  b"', 'the output should contain "a  b"', "a double space"],
    ["it should\u00a0pass.", "it should pass", "an unusual space, and a final full stop"],
    ["teh exit stauts should be 0", "the exit status should be 0", '"teh" in place of "the", and "stauts"'],
    ["The output should match /contian/", "the output should match /contian/", '"The" in place of "the"'],
    ['the file "a" should exists', 'the file "a" should exist', '"exists" in place of "exist"'],
    ["exit status should be 0", "the exit status should be 0", 'no "the"'],
    ["the file `a` should exist", 'the file "a" should exist', "backticks"],
  ]) {
    it(`is told that ${JSON.stringify(text)} has ${difference}`, () => {
      const found = nearMiss(text, definitions);
      expect(found?.text).to.equal(nearest);
      expect(found?.differences.join(", and ")).to.contain(difference);
    });
  }

  for (const text of ["I have 3 cucumbers", "it should not fail", 'the output should never contain "a"', "I run"]) {
    it(`gets no advice for ${JSON.stringify(text)}`, () => expect(nearMiss(text, definitions)).to.equal(undefined));
  }
});

describe("generated input", () => {
  const examples = Object.values(topics).flatMap(({ steps }) => steps.map(({ example }) => example));
  const sentence = fc.constantFrom(...examples.map((example) => example.split("\n")[0].replace(/^\w+ /, "")));
  const mangled = fc
    .tuple(sentence, fc.nat(60), fc.nat(3), fc.oneof(fc.constant(""), awkward))
    .map(([text, at, length, added]) => text.slice(0, at) + added.replaceAll("\n", "") + text.slice(at + length));

  it("is one step at most, which reads or is clearly refused; and advice names a real step", () =>
    fc.assert(
      fc.property(mangled, (text) => {
        const [definition, ...others] = definitions.filter(({ pattern }) => pattern.test(text));
        expect(others).to.eql([]);
        if (!definition) {
          const advised = nearMiss(text, definitions)?.text;
          return advised === undefined || definitions.some(({ pattern }) => pattern.test(advised));
        }
        try {
          const args = [...definition.pattern.exec(text)!.slice(1), "a doc string"];
          const values = readValues(definition, args, { arubaEscapes: false, variables: new Variables() });
          return definition.names.every((name) => name in values);
        } catch (error) {
          return error instanceof StepError;
        }
      }),
      { seed: 1, numRuns: 400 },
    ));

  it("is a regular expression, or is clearly refused", () =>
    fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom(..."a\\[](){}^*", "\\h", "\\Z", "[:digit:]", "\\p{L}") }),
        (source) => {
          try {
            return compileRegExp(source, { variables: new Variables() }).regexp instanceof RegExp;
          } catch (error) {
            return error instanceof StepError;
          }
        },
      ),
      { seed: 1, numRuns: 400 },
    ));

  it("is unescaped as a reading from left to right would", () => {
    const byHand = (text: string, known: string) => {
      let result = "";
      for (let at = 0; at < text.length; at++) {
        const isEscape = text[at] === "\\" && at + 1 < text.length && known.includes(text[at + 1]);
        result += isEscape ? ({ n: "\n", t: "\t", e: "\x1b" }[text[++at]] ?? text[at]) : text[at];
      }
      return result;
    };
    const text = fc.string({ unit: fc.constantFrom(..."nte\\\\x\"'") });
    fc.assert(
      fc.property(text, fc.constantFrom('"', "'"), (body, quote) => {
        expect(unescapeLoosely(body)).to.equal(byHand(body, 'nte"'));
        if (!new RegExp(`^(?:${QUOTED})$`).test(quote + body + quote)) return;
        expect(unquote(quote + body + quote)).to.equal(byHand(body, `nte\\"${quote}`));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});
