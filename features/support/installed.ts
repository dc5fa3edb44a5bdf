import { Given } from "@cucumber/cucumber";
import { symlinkSync } from "node:fs";
import path from "node:path";
import { workspaceOf } from "../../src/steps/register";

Given("dillspec and Cucumber are installed", function () {
  const { files, env } = workspaceOf(this);
  files.makeDirectory("node_modules");
  for (const name of ["dillspec", "@cucumber"]) {
    symlinkSync(path.resolve(__dirname, "../../node_modules", name), path.join(files.resolve("node_modules"), name));
  }
  // What the inner run keeps after a failure goes when this workspace does.
  files.makeDirectory("~/.tmp");
  env.TMPDIR = files.resolve("~/.tmp");
});
