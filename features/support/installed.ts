import { Given } from "@cucumber/cucumber";
import { symlinkSync } from "node:fs";
import path from "node:path";
import { workspaceOf } from "../../src/steps/register";

function install(world: object, ...names: string[]) {
  const { files, env } = workspaceOf(world);
  files.makeDirectory("node_modules");
  for (const name of names) {
    symlinkSync(path.resolve(__dirname, "../../node_modules", name), path.join(files.resolve("node_modules"), name));
  }
  // What the inner run keeps after a failure goes when this workspace does.
  files.makeDirectory("~/.tmp");
  env.TMPDIR = files.resolve("~/.tmp");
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
