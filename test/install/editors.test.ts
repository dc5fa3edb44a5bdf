import { expect } from "chai";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { globSync } from "tinyglobby";
import { root } from "../../scripts/entries";
import { reference } from "../../src/steps/reference";
import { passed } from "../ecosystem/support";
import { Project } from "./support";
import versions from "./versions.json";

describe("Cucumber's language service, with the declarations that init writes", () => {
  let warningsIn: (feature: string) => string[];
  let completionsOf: (step: string) => string[];

  before(async () => {
    const project = new Project("editor", "commonjs", versions.editor);
    passed(project.node("node_modules/dillspec/bin/dillspec", "init"));
    const load = createRequire(project.path("_"));
    const service = load("@cucumber/language-service");
    const { WasmParserAdapter } = load("@cucumber/language-service/wasm");
    const parser = new WasmParserAdapter(project.path("node_modules/@cucumber/language-service/dist"));
    await parser.init();

    // As the editor's default glue does. Our features also have a few steps of their own.
    const glue = [project.folder, root].flatMap((cwd) => globSync("features/**/*.ts", { cwd, absolute: true }));
    const sources = glue.map((uri) => ({ uri, languageName: "tsx", content: readFileSync(uri, "utf8") }));
    const { expressionLinks, registry, errors } = new service.ExpressionBuilder(parser).build(sources, []);
    expect(errors).to.eql([]);
    const expressions = expressionLinks.map(({ expression }: { expression: unknown }) => expression);
    const index = service.jsSearchIndex(service.buildSuggestions(registry, [], expressions));
    warningsIn = (feature) => service.getGherkinDiagnostics(feature, expressions).map(({ message }: Error) => message);
    completionsOf = (step) =>
      service
        .getGherkinCompletionItems(
          `Feature: F\n  Scenario: S\n    ${step}`,
          { line: 2, character: step.length + 4 },
          index,
        )
        .map(({ label }: { label: string }) => label);
  });

  it("has no warning on our features, nor on the example of any step", () => {
    const features = globSync("features/**/*.feature", { cwd: root }).map((name) =>
      readFileSync(path.join(root, name), "utf8"),
    );
    expect(features).to.have.length.above(50);
    const examples = reference().flatMap(({ entries }) =>
      entries.map(({ example }) => `Feature: F\nScenario: S\n${example}`),
    );
    expect([...features, ...examples].flatMap(warningsIn)).to.eql([]);
  });

  it("has one on a typo", () => {
    const feature = 'Feature: F\nScenario: S\nWhen I run `ls`\nThen the output should contian "a"';
    expect(warningsIn(feature)).to.eql(['Undefined step: the output should contian "a"']);
  });

  it("completes with phrases, and no regular expression", () => {
    expect(completionsOf("Then the exit status")).to.include("the exit status should( not) be {int}");
    expect(completionsOf("When I run")).to.include("I( successfully) run {shellCommand}");
    expect(completionsOf("Then the output should").filter((label) => /[\\^$?]/.test(label))).to.eql([]);
  });
});
