import { expect } from "chai";
import { highlight, splitLines } from "../../../src/site/markup/highlight";

describe("highlighting", () => {
  for (const hint of ["ts", "a.spec.mts", "application/json", "text/x-ruby", "rs", "text/javascript; charset=utf-8"]) {
    it(`knows ${hint}`, () => expect(highlight('"a"', hint).markup).to.contain('class="hljs-string"'));
  }

  it("goes on from line to line", () => {
    expect(splitLines(highlight("/* a\nb */ c", "ts")).map(({ markup }) => markup)).to.deep.equal([
      '<span class="hljs-comment">/* a</span>',
      '<span class="hljs-comment">b */</span> c',
    ]);
  });

  it("knows feature files", () => expect(highlight("Feature: a", "a.feature").markup).to.contain("hljs-keyword"));

  it("goes by the first hint that it knows", () => {
    expect(highlight('"a"', "unheard-of", "a.ts").markup).to.contain("hljs-string");
    expect(highlight('"<"', "text/plain", "a.ts").markup).to.equal("&quot;&lt;&quot;");
  });
});
