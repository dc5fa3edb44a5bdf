import { expect } from "chai";
import { findRegistration } from "../../src/init/registration";
import { eachProject } from "../support/project";

const REGISTER = 'require("dillspec/steps/register").register(require("@cucumber/cucumber"));';

describe("a project that calls register", () => {
  const { workspace, write, read, install, run } = eachProject();
  const find = (configuration: string) => findRegistration(workspace().root, configuration);

  it("gets a configuration that does not load the steps again, and passes", async () => {
    install();
    write({ "features/support/steps.cjs": REGISTER });
    await run("dillspec init");
    expect(read("cucumber.js")).not.to.contain("dillspec/steps");
    expect((await run("cucumber-js --parallel 0")).stdout).to.contain("1 scenario (1 passed)");
  });

  it("is found wherever its configuration points, and nowhere else", () => {
    write({ "test/glue/steps.ts": REGISTER });
    for (const configuration of [
      'export default { require: ["test/**/*.{js,ts}"] };',
      "default: --import ./test/glue/steps.ts --strict",
      "default:\n  import: [other.js,test/*/*.ts]",
    ]) {
      expect(find(configuration), configuration).to.eql({ isPartial: false });
    }
    expect(find('export default { require: ["features/**/*.ts"] };')).to.equal(undefined);
  });

  it("is not one that has the call in a comment or a fixture, or imports only workspaceOf", () => {
    write({
      "features/a.js": `// ${REGISTER}\n/*\n${REGISTER}\n*/`,
      "features/b.mjs": 'import { workspaceOf } from "dillspec/steps/register";',
      "features/fixtures/app/c.js": REGISTER,
    });
    expect(find("")).to.equal(undefined);
  });
});
