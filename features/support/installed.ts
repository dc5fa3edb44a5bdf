import { AfterAll, Before, Given } from "@cucumber/cucumber";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { workspaceOf } from "../../src/steps/register";

let innerRuns: string | undefined;

// A run of Cucumber inside a scenario keeps the workspace of each failure. Those should go when the manual has run.
Before(function ({ pickle }) {
  if (!pickle.steps.some(({ text }) => /cucumber-js|dillspec watch/.test(text))) return;
  workspaceOf(this).env.TMPDIR = innerRuns ??= mkdtempSync(path.join(tmpdir(), "inner-runs-"));
});

AfterAll(() => innerRuns && rmSync(innerRuns, { recursive: true, force: true }));

// A reader who copies a scenario does not have these steps, so use them only where a scenario's own files import a package.
function install(world: object, ...names: string[]) {
  const { files } = workspaceOf(world);
  files.makeDirectory("node_modules");
  for (const name of names) {
    symlinkSync(path.resolve(__dirname, "../../node_modules", name), path.join(files.resolve("node_modules"), name));
  }
}

Given("dillspec and Cucumber are installed", function () {
  install(this, "dillspec", "@cucumber");
});

Given("dillspec and chai are installed", function () {
  install(this, "dillspec", "chai");
});

Given("dillspec is installed", function () {
  install(this, "dillspec");
});
