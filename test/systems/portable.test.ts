import { expect } from "chai";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "../../scripts/entries";
import { CUCUMBER, passed, run } from "../ecosystem/support";
import { scratchFolder } from "../install/support";

describe("the back end that macOS gets", () => {
  it("passes the steps' features", () => {
    // The project's own configuration would replace its reports.
    const config = path.join(scratchFolder("portable"), "cucumber.json");
    const support = {
      requireModule: ["ts-node/register"],
      require: ["src/steps/index.ts", "features/support/**/*.ts"],
    };
    writeFileSync(config, JSON.stringify({ default: { ...support, parallel: 2 } }));
    const command = [process.execPath, CUCUMBER, "--config", path.relative(root, config), "features/steps"];
    const output = passed(run(root, command, { DILLSPEC_PROCESSES: "portable" }));
    expect(output).to.match(/^([1-9]\d+) scenarios \(\1 passed\)/m);
  });
});
