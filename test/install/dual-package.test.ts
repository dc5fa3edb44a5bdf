import { expect } from "chai";
import { cpSync, readFileSync } from "node:fs";
import { CUCUMBER, passed, run } from "../ecosystem/support";
import { Project, shared } from "./support";
import versions from "./versions.json";

const scenario = (file: string, ...flags: string[]) => `
  Scenario: ${[file, ...flags].join(" ")}
    Given a file named "${file}" with:
      """
      import { eq, expect, it } from "dillspec";
      import * as v from "valibot";
      it(() => expect(v.parse(v.string(), "dill")).to(eq("dill")));
      """
    When I run \`dillspec ${[...flags, file].join(" ")}\`
    Then the examples should all pass
`;
const FEATURE = `Feature: Parsing${scenario("a.spec.ts")}${scenario("a.spec.js")}${scenario("a.spec.ts", "--isolate")}`;
const PROFILE = { default: { requireModule: ["dillspec/steps"], worldParameters: { dillspec: { project: true } } } };

describe("a dual package from npm, in an ESM project", () => {
  const project = shared(() => {
    const made = new Project("dual", "module", { ...versions.cucumber12, ...versions.dualPackage });
    cpSync(made.path("node_modules/valibot"), made.path("own"), { recursive: true });
    return made;
  });

  for (const [role, folder, build] of [
    ["as the project itself", "own", "own/dist/index.mjs"],
    ["as a dependency", ".", "node_modules/valibot/dist/index.mjs"],
  ]) {
    it(`fails its scenarios once its ES module build is broken, ${role}`, () => {
      project().write(`${folder}/cucumber.json`, JSON.stringify(PROFILE));
      project().write(`${folder}/features/parse.feature`, FEATURE);
      const cucumber = () => run(project().path(folder), [process.execPath, project().path(CUCUMBER)], project().env);
      expect(passed(cucumber())).to.contain("3 scenarios (3 passed)");

      project().write(build, `throw new Error("broken build");\n${readFileSync(project().path(build), "utf8")}`);
      expect(cucumber().output).to.contain("3 scenarios (3 failed)").and.contain("broken build");
    });
  }
});
