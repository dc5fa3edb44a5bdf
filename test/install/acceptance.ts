import { expect } from "chai";
import { mkdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { root } from "../../scripts/entries";
import { CUCUMBER, passed, run } from "../ecosystem/support";
import type { Project } from "./support";

const FEATURES = ["collections/all.feature", "interface/respond_to.feature", "recipes.feature"];
const read = (feature: string) => readFileSync(path.join(root, "features/matchers", feature), "utf8");

/** Defines the tests that run the acceptance features in a project, whose support file loads the steps by `loading`. */
export function itRunsTheAcceptanceFeatures(project: () => Project, loading: string, ...flags: string[]) {
  function cucumber(folder: string, features: string[], ...more: string[]) {
    project().write(`${folder}/steps.js`, loading);
    features.forEach((text, index) => project().write(`${folder}/${index}.feature`, text));
    return project().node(CUCUMBER, folder, ...flags, ...more);
  }

  it("passes the acceptance features, and builds their site", () => {
    const features = FEATURES.map(read);
    const count = features.join("\n").match(/^ *Scenario:/gm)?.length;
    const output = passed(cucumber("features", features, "--format", '"dillspec/site":"site/index.html"'));
    expect(output).to.contain(`${count} scenarios (${count} passed)`);
    expect(readFileSync(project().path("site/index.html"), "utf8")).to.contain("respondTo");
  });

  it("fails them when a count or a message is falsified", () => {
    const falsified = read(FEATURES[0])
      .replace("6 examples, 3 failures", "6 examples, 2 failures")
      .replace('to all start with "a" or', 'to all start with "b" or');
    const { status, output } = cucumber("falsified", [falsified]);
    expect(status, output).to.equal(1);
    expect(output)
      .to.match(/ scenarios \(.*\b2 failed/)
      .and.contain("6 examples, 2 failures")
      .and.contain('start with "b"');
  });

  it("passes the feature that `dillspec init` writes", () => {
    const { nodePath, env } = project();
    const folder = project().path("fresh");
    mkdirSync(folder);
    passed(run(folder, [nodePath, project().path("node_modules/dillspec/bin/dillspec"), "init"], env));
    const output = passed(run(folder, [nodePath, project().path(CUCUMBER), ...flags], env));
    expect(output).to.match(/^([1-9]\d*) scenarios? \(\1 passed\)/m);
  });
}
