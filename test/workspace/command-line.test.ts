import { expect } from "chai";
import fc from "fast-check";
import { execFileSync } from "node:child_process";
import { splitCommandLine } from "../../src/workspace/command-line";

describe("splitting a command line", () => {
  it("agrees with sh", () => {
    const text = (characters: string[]) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 4 });
    const part = fc.oneof(
      fc.constantFrom("a", "é", "-", "\\ ", "\\'", '\\"', "\\\\", "\\|", "\\;", "';'", "\\\n"),
      text([...'a "\\$|\n']).map((each) => `'${each}'`),
      text(["a", " ", "'", "|", '\\"', "\\\\", "\\$", "\\n", "\\\n"]).map((each) => `"${each}"`),
    );
    const word = fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(""));
    const lines = fc
      .sample(fc.array(word, { maxLength: 4 }), { seed: 1, numRuns: 300 })
      .map((words) => `x ${words.join(" ")}`);
    const script = lines.map((line) => `printf '%s\\0' ${line}; printf '\\1'`).join("\n");
    const printed = execFileSync("sh", { input: script, encoding: "utf8" }).split("\x01");
    lines.forEach((line, index) =>
      expect(splitCommandLine(line), line).to.eql(printed[index].split("\0").slice(0, -1)),
    );
  });

  it("splits any text as sh does, or refuses it with a reason", () => {
    const unit = fc.constantFrom(..."aaé=-  \t''\"\"\\\\|&;<>", "🥒", "\\\n");
    const accepted = new Map<string, readonly string[]>();
    for (const line of fc.sample(fc.string({ unit, maxLength: 12, size: "max" }), { seed: 2, numRuns: 5000 })) {
      try {
        const words = splitCommandLine(line);
        // Within a word these two stay plain here, where sh would act on them. A newline only parts words.
        if (!/[&;]|\\\\\n/.test(line)) accepted.set(line, words);
      } catch (error) {
        expect(String(error), line).to.match(
          /^WorkspaceError: [^]*(unquoted|never closed|escapes nothing|names no program)/,
        );
      }
    }
    expect(accepted.size).to.be.above(300);
    const script = [...accepted.keys()].map((line) => `printf '%s\\0' ${line} ; printf '\\1'`).join("\n");
    const printed = execFileSync("sh", { input: script, encoding: "utf8" }).split("\x01").slice(0, -1);
    expect(printed.map((words) => words.split("\0").slice(0, -1))).to.eql([...accepted.values()]);
  });

  it("takes a line of megabytes, whole or unclosed", () => {
    const text = 'a\\"'.repeat(3_000_000);
    expect(splitCommandLine(`x "${text}"`)[1]).to.have.length(6_000_000);
    expect(() => splitCommandLine(`x "${text}`)).to.throw("never closed");
  });

  it("expands nothing", () => {
    expect(splitCommandLine("echo $HOME ~ *.ts #x a;b a&b")).to.eql(["echo", "$HOME", "~", "*.ts", "#x", "a;b", "a&b"]);
  });

  for (const [line, message] of [
    ["a | b", "unquoted |"],
    ["a>b", "unquoted >"],
    ["a < b", "unquoted <"],
    ["a && b", "unquoted &&"],
    ["a 2>&1", "unquoted >"],
    ["a &", "unquoted &"],
    ["a ; b", "unquoted ;"],
    ["a b; c", "unquoted ;"],
    ["a 'b'&", "unquoted &"],
    ["a 'b", "never closed"],
    ["a \\", "escapes nothing"],
    [" ", "names no program"],
  ]) {
    it(`refuses ${JSON.stringify(line)}`, () => expect(() => splitCommandLine(line)).to.throw(message));
  }
});
