import path from "node:path";
import { passed } from "../ecosystem/support";
import { Project } from "./support";
import versions from "./versions.json";

const LIBRARIES = {
  "@js-temporal/polyfill": "0.5.1",
  "decimal.js": "10.6.0",
  immutable: "5.2.1",
  "jasmine-core": "5.13.0",
  jsdom: "26.1.0",
  luxon: "3.7.2",
  mobx: "7.1.8",
  sinon: "22.1.0",
  "temporal-polyfill": "1.0.9",
  vitest: versions.tools.vitest,
};

describe("other libraries' values, spies and matchers", () => {
  it("are compared, and told apart in messages", () => {
    const project = new Project("libraries", "commonjs", LIBRARIES);
    passed(
      project.copy(path.join(__dirname, "fixtures/libraries.cjs"), "libraries.cjs").node("--test", "libraries.cjs"),
    );
  });
});
