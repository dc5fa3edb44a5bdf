import { expect } from "chai";
import { cpSync, readdirSync, symlinkSync } from "node:fs";
import { root } from "../../scripts/entries";
import { register, type Cucumber, type RegisterOptions } from "../../src/steps/register";
import { CUCUMBER, eachMachine } from "../support/machine";

function patternsWith(options: RegisterOptions) {
  const patterns: RegExp[] = [];
  const hooks = Object.fromEntries(["BeforeAll", "Before", "AfterStep", "After"].map((name) => [name, () => {}]));
  register({ ...hooks, defineStep: (pattern: RegExp) => patterns.push(pattern) } as unknown as Cucumber, options);
  return patterns;
}

describe("register's omit", () => {
  it("leaves out the phrase that a step or the reference names, and no other", () => {
    const kept = patternsWith({ omit: ["it should pass", 'I cd to "path"', "I close the stdin stream"] });
    expect(kept).to.have.length(patternsWith({}).length - 3);
    const defined = ["it should fail", 'I cd to "x"', 'it should pass with "x"'].filter((text) =>
      kept.some((each) => each.test(text)),
    );
    expect(defined).to.eql(['it should pass with "x"']);
  });

  it("refuses what names no phrase", () => {
    expect(() => patternsWith({ omit: ["Then it should pass"] })).to.throw('Cannot omit "Then it should pass"');
    expect(() => patternsWith({ omit: "it should pass" as never })).to.throw("look like { topics:");
  });
});

describe("steps that load a second copy of Cucumber", () => {
  const { at, write, run } = eachMachine();

  it("say so, and name both copies", () => {
    write({ "app/features/a.feature": "Feature: A", "app/features/steps.js": `require("${root}/dist/steps.js");` });
    const original = `${root}/node_modules/@cucumber/cucumber`;
    const copy = at("other/@cucumber/cucumber");
    for (const name of readdirSync(original)) cpSync(`${original}/${name}`, `${copy}/${name}`, { recursive: true });
    symlinkSync(`${root}/node_modules`, at("other/node_modules"));
    const { status, output } = run("app", ["node", CUCUMBER.replace(original, copy)]);
    expect(status).to.equal(1);
    expect(output).to.contain("a second copy of Cucumber").and.contain(`  ${copy}\n`).and.contain(`  ${original}\n`);
  });
});
