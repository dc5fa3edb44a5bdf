import { existsSync } from "node:fs";
import path from "node:path";
import { entriesOf, readManifest } from "../common/manifest";
import { indent, shellWord } from "../common/text";
import { withNeeds } from "./data-advice";
import { scriptAdvice } from "./script-advice";
import type { SetUp } from "./set-up";

const listed = (lines: readonly string[]): string => `${indent(lines.join("\n"))}\n`;

/** The tarball or git URL that this copy was installed from, as it is by `npx ./dillspec.tgz init`. */
function ownOrigin(): string | undefined {
  const installer = path.resolve(require.resolve("dillspec/package.json"), "../../..");
  const file = path.join(installer, "package.json");
  if (!existsSync(file)) return undefined;
  const { dependencies, devDependencies } = readManifest(file);
  const origin = new Map([...entriesOf(dependencies), ...entriesOf(devDependencies)]).get("dillspec");
  return origin?.startsWith("file:")
    ? path.resolve(installer, origin.slice("file:".length))
    : origin?.match(/^\w.*:.*/)?.[0];
}

function installLines({ missingPackages }: SetUp): string[] {
  if (missingPackages.length === 0) return [];
  // Cucumber 13 needs Node 22.
  const cucumber = `@cucumber/cucumber@${parseInt(process.versions.node) < 22 ? 12 : 13}`;
  const { version } = require("dillspec/package.json") as { version: string };
  const own = (): string => shellWord(ownOrigin() ?? `./dillspec-${version}.tgz`);
  return [
    `npm install --save-dev ${missingPackages.map((name) => (name === "dillspec" ? own() : cucumber)).join(" ")}`,
  ];
}

function configurationAdvice({ configuration: { name, text }, needs }: SetUp): string {
  if (!/\.[cm]?js$/.test(name)) {
    return `Put this in place of the text of ${name}. It keeps all that is there:\n\n${withNeeds(name, text, needs)}`;
  }
  const { added, replaced, isOpaque } = scriptAdvice(name, text, needs);
  return [
    added.length > 0 ? `Add these to the default profile in ${name}:\n${listed(added)}` : "",
    isOpaque ? "If the profile has one of these keys already, add the value to what the key holds.\n" : "",
    replaced.length > 0 ? `In ${name}, write these in place of the default profile's own:\n${listed(replaced)}` : "",
  ].join("");
}

const NOT_PUBLISHED =
  'dillspec is not on npm: "npm install --save-dev dillspec @cucumber/cucumber" would not get this package.\n' +
  "Clone it beside this project, and make its tarball here with: npm pack ../dillspec\n\n";

/** What the user has yet to do, in words and lines that can be pasted. */
export function nextSteps(result: SetUp): string {
  const warning = result.missingPackages.includes("dillspec") ? NOT_PUBLISHED : "";
  const commands = (last: string): string => listed([...installLines(result), last]);
  if (result.needs.length > 0)
    return `${configurationAdvice(result)}\n${warning}Then run:\n${commands("npx dillspec init")}`;
  return `${warning}Next, run:\n${commands("npx cucumber-js")}and open reports/site/index.html.\n`;
}
