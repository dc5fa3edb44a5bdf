import { expect } from "chai";
import * as d from "../../../src/matchers";
import { failure, verdict } from "../outcome";
import { failsWith } from "./support";

/** Passes one object twice, and changes it after each call. */
function count(callback: (counter: { n: number }) => void, calls = 2) {
  for (const counter = { n: 0 }; counter.n < calls; counter.n++) callback(counter);
}
const once = (callback) => count(callback, 1);

describe("a callback's arguments", () => {
  it("are judged as they were at the call", () => {
    expect(verdict(once, d.yieldWithArgs({ n: 0 }))).to.equal("holds");
    expect(verdict(once, d.yieldWithArgs({ n: 1 }))).to.equal("does not hold");
    expect(verdict(count, d.yieldSuccessiveArgs({ n: 0 }, d.include({ n: 1 })))).to.equal("holds");
    expect(verdict(count, d.yieldSuccessiveArgs({ n: 2 }, { n: 2 }))).to.equal("does not hold");
  });

  it("are shown as they were at the call", () => {
    expect(failure(once, d.yieldWithArgs({ n: 1 }))).to.include("got: [{ n: 0 }]");
    expect(failure(once, d.yieldWithNoArgs())).to.include("[{ n: 0 }]");
    expect(failure(count, d.yieldSuccessiveArgs({ n: 0 }, { n: 2 })))
      .to.include("got: [{ n: 0 }, { n: 1 }]")
      .and.include("at [1].n: expected 2, got 1");
  });

  it("may be matched by an async matcher", () =>
    failsWith("resolved to 1", () =>
      d.expect((callback) => callback(Promise.resolve(1))).to(d.yieldWithArgs(d.resolveTo(2))),
    ));

  it("do not let the block swallow a usage error", () => {
    const swallowing = (callback) => {
      try {
        callback(1);
      } catch {
        // As an event emitter might.
      }
    };
    expect(() => failure(swallowing, d.yieldSuccessiveArgs(d.beOdd))).to.throw(d.MatcherUsageError);
  });
});
