import type * as Gherkin from "@cucumber/gherkin";
import { createRequire } from "node:module";

function installedCucumber(): string | undefined {
  try {
    return require.resolve("@cucumber/cucumber");
  } catch {
    // It is an optional peer dependency.
    return undefined;
  }
}

/** The Gherkin parser of the installed Cucumber, whose grammar and keywords may be newer than ours. Without one, ours. */
export function loadGherkin(): typeof Gherkin {
  return createRequire(installedCucumber() ?? __filename)("@cucumber/gherkin") as typeof Gherkin;
}
