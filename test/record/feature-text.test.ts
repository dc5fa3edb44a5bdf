import { expect } from "chai";
import fc from "fast-check";
import { unquote } from "../../src/common/escapes";
import { featureText } from "../../src/record/feature-text";
import type { SpecRun } from "../../src/record/spec-run";
import { awkwardText, parse } from "../support/project";

describe("a recorded feature's text", () => {
  it("hands any file and any trimmed row back through Gherkin", () => {
    const run = { report: { examples: [] }, exitStatus: 1 } as unknown as SpecRun;
    const property = fc.property(awkwardText, awkwardText, (text, inner) => {
      const setup = { files: new Map([["a.ts", text]]), spec: "a.ts", flags: [], needsProject: false };
      const [file, , check] = parse(
        featureText(setup, run, { phrase: "check:", rows: [[`<${inner}>`]], hasGaps: false }),
      ).pickles[0].steps;
      const content = file.argument?.docString?.content ?? unquote(file.text.replace('a file named "a.ts" with ', ""));
      expect(content).to.equal(text);
      expect(check.argument?.dataTable?.rows[0].cells[0].value).to.equal(`<${inner}>`);
    });
    fc.assert(property, { seed: 6, numRuns: 1000 });
  });
});
