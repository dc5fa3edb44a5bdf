import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { root } from "../../scripts/entries";

export const fixtures = path.join(__dirname, "fixtures");
export const MOCHA = path.join(root, "node_modules/mocha/bin/mocha.js");
/** From the root of a project. */
export const CUCUMBER = "node_modules/@cucumber/cucumber/bin/cucumber.js";

export interface Result {
  status: number | null;
  output: string;
}

export function run(cwd: string, [command, ...args]: string[], env: NodeJS.ProcessEnv = {}): Result {
  const result = spawnSync(command, args, { cwd, encoding: "utf8", env: { ...process.env, ...env } });
  if (result.error) throw result.error;
  return { status: result.status, output: stripVTControlCharacters(result.stdout + result.stderr) };
}

/** The output of a command that must have succeeded. */
export function passed({ status, output }: Result) {
  expect(status, output).to.equal(0);
  return output;
}

/** For each case in failures.cjs, the parts of its message. */
export const MESSAGES = {
  diff: ["expected: { salt: 2n", "-  salt: 2n,", "+  salt: 1n,"],
  late: ['expected the promise to resolve to "mint", but it resolved to "dill"'],
  quoting: ["expected TypeError, got RangeError: leak", 'to have changed, but is still "lid"'],
  gathered: ["Got 2 failures", "expected 4 to be odd", "expected 6 to be odd"],
  misused: ["beZero was not called"],
  noisy: ["expected block to not output to stderr"],
};

/** A report must give a case's message once, and then a stack that starts at the case's line. */
export function expectClearFailure(report: string, name: keyof typeof MESSAGES) {
  for (const part of MESSAGES[name]) expect(report.split(part).length - 1, `"${part}" in\n${report}`).to.equal(1);
  const source = readFileSync(path.join(fixtures, "failures.cjs"), "utf8").split("\n");
  const line = source.findIndex((text) => text.startsWith(`  ${name}:`)) + 1;
  const firstFrame = /^ *(?:at|❯) .*js:\d+.*$/m.exec(report.slice(report.indexOf(MESSAGES[name][0])));
  expect(firstFrame?.[0], report).to.contain(`failures.cjs:${line}:`);
}

/** A host that ran failures.cjs must fail, report each case clearly, and add no diff of its own. */
export function expectClearReport({ status, output }: Result) {
  expect(status, output).to.be.above(0);
  for (const name of Object.keys(MESSAGES)) expectClearFailure(output, name as keyof typeof MESSAGES);
  expect(output).not.to.match(/\+ expected|\+ actual|- Expected|Serialized Error/);
}
