import { expect } from "chai";
import fc from "fast-check";
import { coloredText, plainText } from "../../src/workspace/display";

describe("escape codes", () => {
  const code = fc.constantFrom(
    ...["\x1b[0m", "\x1b[4:3m", "\x1b[38;5;1m", "\x1b[?25l", "\x1b[2 q", "\x9b1m", "\x1b(B", "\x1b7", "\x1bc"],
    ...["\x1b]0;my title\x07", "\x1b]8;;http://a/é b\x1b\\", "\x1bPq#0\x1b\\"],
  );
  const piece = fc.oneof(
    code.map((text) => ({ text, isCode: true })),
    fc.string({ unit: fc.constantFrom(..."m0;[] é\r\n\x07\\") }).map((text) => ({ text, isCode: false })),
  );

  it("are removed, and nothing else is", () =>
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const output = pieces.map(({ text }) => text).join("");
        const texts = pieces.flatMap(({ text, isCode }) => (isCode ? [] : [text]));
        expect(plainText(output)).to.equal(texts.join("").replaceAll("\r\n", "\n"));
        // eslint-disable-next-line no-control-regex
        expect(coloredText(output).replace(/\x1b\[[\d;:]*m/g, "")).to.equal(plainText(output));
      }),
      { seed: 1 },
    ));

  it("hide no text when they are not closed", () =>
    expect(plainText("\x1b]0;title\nerror\x07")).to.equal("0;title\nerror\x07"));
});
