import { expect } from "chai";
import fc from "fast-check";
import { tmpdir } from "node:os";
import { describeWildcards, updatePattern } from "../../../src/common/patterns/revise";
import { TextPattern } from "../../../src/common/patterns/text-pattern";

const patternOf = (source: string) => new TextPattern(source, { root: "/w" });
const [ID, OTHER_ID] = ["3fa9b21c-0000-4000-8000-00000000000a", "3fa9b21c-0000-4000-8000-00000000000b"];

describe("updatePattern", () => {
  for (const [old, text, expected, fixed] of [
    ["--wait (default: 30s)", "--wait (default: 60s)", "--wait (default: 60s)"],
    ["30s\n40s", "60s\n70s", "60s\n70s"],
    ["wait: none", "wait: 60s", "wait: 60s"],
    ["wait: 5 minutes", "wait: 60 seconds", "wait: 60 seconds"],
    ["Wait at most 30s for it", "Timeout: 60s", "Timeout: 60s"],
    ["30s is how long we wait", "we wait for at most 60s", "we wait for at most 60s"],
    ["a\nb\nwait 30s", "wait 60s\na\nb", "wait 60s\na\nb"],
    ["wait 30s", "wait 60s\ntook 12 ms", "wait 60s\ntook [..] ms"],
    ["wait 30s", "took 12 ms, wait 60s", "took [..] ms, wait 60s"],
    ["took [..] ms of 30s", "took 12 ms of 60s", "took [..] ms of 60s"],
    ["[..] 30s [..]", "a b 60s c", "[..] 60s [..]"],
    ["2020-01-02", "2021-03-04", "2021-03-04"],
    [`job ${ID}`, `job ${OTHER_ID}`, `job ${OTHER_ID}`],
    ["job TODO", `job ${ID}`, "job [..]"],
    ["Done", "Done in 12 ms", "Done in [..] ms"],
    ["a", `a\nin /w/b and ${tmpdir()}/c`, "a\nin [ROOT]/b and [..]"],
    ["a", `a\njob ${ID.toUpperCase()}`, `a\njob ${ID.toUpperCase()}`, ID],
    ["a", "a\n2020-01-02T03:04:05.000Z: late", "a\n2020-01-02T03:04:05.000Z: late", '"2020-01-02T04:04:05+01:00"'],
    ["a", "a\n2020-01-02T03:04:06.000Z: late", "a\n[..]: late", '"2020-01-02T03:04:05Z"'],
    ["a\n...\nsealed\n...\nz", "a\nb\nleaking\nz", undefined],
    ["a", `${tmpdir()}/c`, undefined],
  ]) {
    it(`turns ${JSON.stringify(old)} into ${JSON.stringify(expected)}`, () =>
      expect(updatePattern(patternOf(old!), text!, fixed)?.source).to.equal(expected));
  }

  it("names each wildcard that it adds, and no other", () => {
    const { wildcards } = updatePattern(patternOf("a [..] b"), "a 1s b\nat 09:41:07 in 12 ms")!;
    expect(describeWildcards(wildcards)).to.equal(
      '; added [..] for a time, "09:41:07"; added [..] for a duration, "12 ms"',
    );
  });

  it("adds no wildcard when only values have changed", () => {
    const words = fc.array(fc.constantFrom("a", "b", "(", ",", "\n", "%s", "% ms", "2020-01-1%"), { maxLength: 12 });
    const property = fc.property(words, fc.infiniteStream(fc.nat(9)), (template, digits) => {
      const filled = () => `x ${template.join(" ")}.`.replaceAll("%", () => String(digits.next().value));
      const [old, text] = [filled(), filled()];
      expect(updatePattern(patternOf(old), text), old).to.eql({ source: text, wildcards: [] });
    });
    fc.assert(property, { seed: 24, numRuns: 2000 });
  });
});
