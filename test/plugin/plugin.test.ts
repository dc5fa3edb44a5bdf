import { expect } from "chai";
import { eachProject } from "../support/project";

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
      "@rerun.txt": "",
      "features/a.feature": "Feature: A\nScenario: B\nGiven a mocked home directory\n",
    });
  });

  for (const [args, status, message] of [
    ["--shard 2/2 --name typo --force-exit", 1, 'nothing ran: --name "typo" selected none of 1 scenario.'],
    ["features/a.feature features/typo.feature:3", 1, "not everything ran: there is no such path as features/typo"],
    ["'features/*.typo'", 1, "nothing ran: there is no scenario in features/*.typo."],
    ["--shard 0/3", 1, "nothing ran: there is no shard 0/3, as they count from 1 to 3."],
    ["--shard 4/3", 1, "nothing ran: there is no shard 4/3"],
    ["-fprogress --shard 5/5", 0, "this shard is empty"],
    ["@rerun.txt", 0, "the rerun file is empty"],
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
            Otherwise it should pass

                then it should pass
            ~~~gherkin
            then it should pass
            ~~~
            Given a mocked home directory`,
    });
    const { stderr, exitStatus } = await run("cucumber-js --parallel 2 --tags 'not @later'");
    expect(stderr.split("\n").map((line) => line.replace(/ is read as prose.*?feature(:\d+).*/, "$1"))).to.eql([
      "dillspec: not everything ran:",
      '  features/b.feature:1: "Then it should pass":3',
      '  features/b.feature:5: "Gievn an empty file "x"":6',
      '  features/b.feature:7: "When: I run `false`":8',
      "  features/b.feature:9: the scenario has no steps.",
      "  features/b.feature:10: the outline has no row under the header of its examples.",
      "",
    ]);
    expect(exitStatus).to.equal(1);
  });

  const LOSSES = {
    "features/own.js": `const { Given, defineParameterType } = require("@cucumber/cucumber");
      defineParameterType({ name: "herb", regexp: /dill|mint/ });
      Given("a jar of {herb}", (_) => {});`,
    "features/fr.feature": `# language: fr
      Fonctionnalité: F
        Scénario: Plusieurs mots
          étant donné que it should pass
          Soit a mocked home directory
        Scénario: Sans espace
          lorsqu'it should pass
          Soit a mocked home directory`,
    "features/md.feature.md": [
      ...["# Feature: M", "## Scenario: S", "* Given a mocked home directory", "```", "* then it should fail", "```"],
      "* then it should pass",
    ].join("\n"),
    "features/own.feature": `Feature: Own
      then it should pass
      Scenario: Lost
        Gievn a jar of dill
        Given a mocked home directory
      Scenario: Prose
        Imagine a jar of dill

        If the home directory is mocked,
        then it should pass
        Given a jar of mint
      Scenario: Nothing`,
  };
  const placesIn = (stderr: string) => stderr.match(/(?<=^ +)features\/\S+:\d+/gm);

  it("knows every language's keywords, Markdown and the user's own steps, and tells prose from them", async () => {
    write(LOSSES);
    expect(placesIn((await run("cucumber-js")).stderr)).to.eql([
      "features/fr.feature:3",
      "features/fr.feature:6",
      "features/md.feature.md:7",
      "features/own.feature:3",
      "features/own.feature:12",
    ]);
  });

  it("has a switch for each guard", async () => {
    write({ ...LOSSES, "features/old.feature": Buffer.from("Feature: Café", "latin1") });
    const switchOff = (...names: string[]) => {
      const guards = Object.fromEntries(names.map((name) => [name, false]));
      return run(`cucumber-js features typo --plugin-options '${JSON.stringify({ dillspec: { guards } })}'`);
    };
    const [first, second] = [
      await switchOff("encoding", "lostSteps"),
      await switchOff("encoding", "emptyScenarios", "missingPaths"),
    ];
    expect(placesIn(first.stderr)).to.eql(["features/own.feature:12"]);
    expect(first.stderr).to.contain("no such path as typo");
    expect(placesIn(second.stderr)).to.have.length(3);
    expect(second.stderr).not.to.contain("no such path");
  });

  it("refuses by name each feature that is not UTF-8", async () => {
    write({
      "features/latin.feature": Buffer.from("Feature: A\n  Café", "latin1"),
      "features/wide.feature": Buffer.from("\ufeffFeature: A", "utf16le"),
    });
    const { stderr, exitStatus } = await run("cucumber-js");
    expect(stderr).to.contain("features/latin.feature is not UTF-8 (see line 2)");
    expect(stderr).to.contain("features/wide.feature is not UTF-8 (it looks like UTF-16)");
    expect(exitStatus).to.equal(1);
  });

  it("rejects a run through Cucumber's API, unless it is switched off", async () => {
    write({
      "api.mjs": `import { loadConfiguration, runCucumber } from "@cucumber/cucumber/api";
        for (const dillspec of [{}, { passWithNoScenarios: true }, { guards: { emptyRun: false } }, { guards: { lostSteps: false } }, { typo: true }]) {
          const { runConfiguration } = await loadConfiguration({ provided: { tags: "@typo", pluginOptions: { dillspec } } });
          console.error(await runCucumber(runConfiguration).then(({ success }) => success, ({ cause }) => cause.message));
        }`,
    });
    expect((await run("node api.mjs")).stderr.split("\n")).to.eql([
      "nothing ran: the filters selected none of 1 scenario.",
      "true",
      "true",
      "nothing ran: the filters selected none of 1 scenario.",
      'pluginOptions.dillspec takes only passWithNoScenarios and guards: { emptyRun, missingPaths, emptyScenarios, lostSteps, encoding }, each true or false, but is {"typo":true}.',
      "",
    ]);
  });
});
