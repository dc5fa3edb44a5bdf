import { expect } from "chai";
import fc from "fast-check";
import { gherkinSource } from "../../../src/site/pages/gherkin-source";
import { featureOf } from "../support";

describe("a scenario as Gherkin", () => {
  it("has the steps of its backgrounds, the tags above it and its examples", () => {
    const feature = featureOf(`@a
      Feature: F
        Background:
          Given one
        Rule: R
          Background:
            And two
          @b
          Scenario Outline: Jars
            When <n> fit
            @c
            Examples:
              | n |
              | 10 |`);
    const [rule] = feature.rules;
    expect(gherkinSource(rule!.scenarios[0]!, [feature, rule!])).to.equal(
      "@a @b\nScenario Outline: Jars\n  Given one\n  And two\n  When <n> fit\n\n  @c\n  Examples:\n    | n  |\n    | 10 |\n",
    );
  });

  it("reads back with the same doc strings and tables", () => {
    const text = fc.string({ unit: fc.constantFrom("a", " ", "\n", "|", "\\", '"""', "#", "@", "é") });
    const property = fc.property(text, text, (content, cell) => {
      const steps = [
        { keyword: "Given", text: "a", docString: { content, mediaType: "ts" }, table: undefined },
        { keyword: "Then", text: "b", docString: undefined, table: [[`a${cell}a`]] },
      ];
      const scenario = { ...featureOf("Feature: F\nScenario: S").scenarios[0]!, steps };
      const read = featureOf(`Feature: F\n${gherkinSource(scenario, [])}`).scenarios[0]!.steps;
      expect(read).to.deep.equal(steps.map((each, index) => ({ ...each, line: read[index]?.line })));
    });
    fc.assert(property, { seed: 23, numRuns: 200 });
  });
});
