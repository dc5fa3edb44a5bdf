import { generateMessages } from "@cucumber/gherkin";
import { IdGenerator, SourceMediaType } from "@cucumber/messages";
import { expect } from "chai";
import type { PluginContext } from "../../src/plugin/context";
import { watchForLostSteps } from "../../src/plugin/lost-steps";
import type { Guards } from "../../src/plugin/options";

/** The lines that are named as lost steps. */
function lostLines(text: string, uri = "a.feature") {
  let listener!: (envelope: object) => void;
  const context = { on: (_: string, handler: typeof listener) => (listener = handler) } as unknown as PluginContext;
  const conclude = watchForLostSteps(context, { lostSteps: true } as Guards);
  const type = uri.endsWith(".md")
    ? SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_MARKDOWN
    : SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN;
  const options = { includeSource: true, includeGherkinDocument: true, newId: IdGenerator.incrementing() };
  generateMessages(text, uri, type, options).forEach(listener);
  listener({ stepDefinition: { pattern: { type: "REGULAR_EXPRESSION", source: "^it should pass$" } } });
  return (conclude()?.split("\n").slice(1) ?? []).map((line) => Number(line.match(/(?<=:)\d+/g)?.at(-1)));
}

describe("lost steps", () => {
  const inScenario = (description: string) => `Feature: A\n  Scenario: B\n${description}\n    Given it should pass`;

  for (const [name, text, lines] of [
    ["a typo", inScenario("    Tehn it should pass"), [3]],
    ["a word that is no keyword", inScenario("    Otherwise it should pass\n    As it should pass"), []],
    [
      "a line after comments and a like one in a fence",
      inScenario("# c\n\n    ```\n    Thn it should pass\n    ```\n    Thn it should pass"),
      [8],
    ],
    ["CRLF", inScenario("    Prose.\n\n    Thn it should pass").replaceAll("\n", "\r\n"), [5]],
    ["an indented block", "Feature: A\n  So:\n\n      Then it should pass\n\n      And it should pass", []],
    ["a block with a tab", "Feature: A\n  So:\n\n  \tThen it should pass", []],
    ["a block alone", inScenario("\n        then it should pass"), []],
    ["a line after a block", "Feature: A\n  So:\n\n      code\n\n  Then it should pass", [6]],
    ["steps under a mistyped heading", "Feature: A\nSenario: B\n\n    Then it should pass", [4]],
    ["a line aligned with the steps", inScenario("Prose.\n\n    then it should pass"), [5]],
    ["an English keyword in French", "# language: fr\nFonctionnalité: A\nScénario: B\nThen it should pass", [4]],
  ] as const) {
    it(`${lines.length > 0 ? "include" : "exclude"} ${name}`, () => expect(lostLines(text)).to.eql(lines));
  }

  it("exclude an indented block of Markdown, but not a nested item", () => {
    const head = "# Feature: A\n## Scenario: B\n";
    expect(lostLines(`${head}So:\n\n    Then it should pass`, "a.feature.md")).to.eql([]);
    expect(lostLines(`${head}* Given it should pass\n\n    * then it should pass`, "a.feature.md")).to.eql([5]);
  });
});
