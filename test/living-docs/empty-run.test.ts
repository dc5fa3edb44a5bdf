import { expect } from "chai";
import { eachProject } from "./support";

describe("the plugin's check that something ran", () => {
  const { write, read, install, run } = eachProject();

  beforeEach(() => {
    install();
    const profile = {
      requireModule: ["dillspec/steps"],
      require: ["features/*.js"],
      plugin: ["dillspec/plugin"],
      format: [["junit", "junit.xml"]],
    };
    write({
      "cucumber.json": JSON.stringify({ default: profile }),
      "other.json": JSON.stringify({ default: profile, last: { ...profile, shard: "9/9" } }),
      "features/a.feature": "Feature: A\nScenario: B\nGiven a mocked home directory\n",
    });
  });

  for (const [args, status, message] of [
    ["--shard 2/2 --name typo --force-exit", 1, 'nothing ran: --name "typo" selected none of 1 scenario.'],
    ["features/a.feature features/typo.feature:3", 1, "not everything ran: there is no such path as features/typo"],
    ["'features/*.typo'", 1, "nothing ran: there is no scenario in features/*.typo."],
    ["--shard 0/3", 1, "nothing ran: there is no shard 0/3, as they count from 1 to 3."],
    ["--shard 4/3", 1, "nothing ran: there is no shard 4/3"],
    ["-c other.json -p last", 0, "this shard is empty"],
  ] as const) {
    it(`ends cucumber-js ${args} with ${status}, and its reports whole`, async () => {
      const { stderr, exitStatus } = await run(`cucumber-js ${args}`);
      expect(stderr).to.contain(message);
      expect(exitStatus).to.equal(status);
      expect(read("junit.xml")).to.contain("<testsuite");
    });
  }

  it("names each place where steps were lost, and no other", async () => {
    write({
      "features/loose.js": `const { Given } = require("@cucumber/cucumber");
        Given(/^any (.*)$/, (_) => {});
        Given(/^[\\u{1F952}-\\u{1F953}]$/u, () => {});`,
      "features/b.feature": `Feature: B
        Senario: In the feature's description
          Then it should pass
        Rule: C
          Background:
            Gievn an empty file "x"
          Scenario: Colons
            When: I run \`false\`
          Scenario: Nothing
          Scenario Outline: No rows
            When I run \`<a>\`
            Examples:
              | a |
          @later
          Scenario: Not selected
          Scenario: Prose
            Use any words. Then it should pass
            - it should pass
            ~~~gherkin
            then it should pass
            ~~~
            Given a mocked home directory`,
    });
    const { stderr, exitStatus } = await run("cucumber-js --parallel 2 --tags 'not @later'");
    expect(stderr.split("\n").map((line) => line.replace(/ is read as prose.*/, ""))).to.eql([
      "dillspec: not everything ran:",
      '  features/b.feature:1: "Then it should pass"',
      '  features/b.feature:5: "Gievn an empty file "x""',
      '  features/b.feature:7: "When: I run `false`"',
      "  features/b.feature:9: the scenario has no steps.",
      "  features/b.feature:10: the outline has no row under the header of its examples.",
      "",
    ]);
    expect(exitStatus).to.equal(1);
  });

  it("rejects a run through Cucumber's API, unless it is switched off", async () => {
    write({
      "api.mjs": `import { loadConfiguration, runCucumber } from "@cucumber/cucumber/api";
        for (const dillspec of [{}, { passWithNoScenarios: true }, { typo: true }]) {
          const { runConfiguration } = await loadConfiguration({ provided: { tags: "@typo", pluginOptions: { dillspec } } });
          console.error(await runCucumber(runConfiguration).then(({ success }) => success, ({ cause }) => cause.message));
        }`,
    });
    expect((await run("node api.mjs")).stderr.split("\n")).to.eql([
      "nothing ran: the filters selected none of 1 scenario.",
      "true",
      'pluginOptions.dillspec takes only passWithNoScenarios, true or false, but is {"typo":true}.',
      "",
    ]);
  });
});
