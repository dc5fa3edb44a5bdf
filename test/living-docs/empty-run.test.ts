import { expect } from "chai";
import { eachProject } from "./support";

describe("the plugin's check that something ran", () => {
  const { write, read, install, run } = eachProject();

  beforeEach(() => {
    install();
    const profile = { plugin: ["dillspec/plugin"], format: [["junit", "junit.xml"]] };
    write({
      "cucumber.json": JSON.stringify({ default: profile }),
      "other.json": JSON.stringify({ default: profile, last: { ...profile, shard: "9/9" } }),
      "features/a.feature": "Feature: A\nScenario: B\n",
    });
  });

  for (const [args, status, message] of [
    ["--shard 2/2 --name typo --force-exit", 1, 'nothing ran: --name "typo" selected none of 1 scenario.'],
    ["features/a.feature features/typo.feature:3", 1, "not everything ran: there is no such path as features/typo"],
    ["'features/*.typo'", 1, "nothing ran: there is no scenario in features/*.typo."],
    ["-c other.json -p last", 0, "this shard is empty"],
  ] as const) {
    it(`ends cucumber-js ${args} with ${status}, and its reports whole`, async () => {
      const { stderr, exitStatus } = await run(`cucumber-js ${args}`);
      expect(stderr).to.contain(message);
      expect(exitStatus).to.equal(status);
      expect(read("junit.xml")).to.contain("<testsuite");
    });
  }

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
