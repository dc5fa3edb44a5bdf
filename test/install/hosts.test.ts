import { expect } from "chai";
import { readFileSync } from "node:fs";
import path from "node:path";
import { root } from "../../scripts/entries";
import { CUCUMBER, expectClearReport, fixtures, MOCHA, passed } from "../ecosystem/support";
import { Project, tools } from "./support";
import versions from "./versions.json";

const mocha = (project: Project, file: string) => project.node(MOCHA, "--no-config", "--fail-zero", file);

function jest(file: string, settings: object = {}) {
  const config = JSON.stringify({ testMatch: [`<rootDir>/${file}`], ...settings });
  return tools().node("node_modules/jest/bin/jest.js", "--no-watchman", "--config", config);
}

function vitest(file: string, settings: object = {}) {
  const test = { include: [file], globals: true, ...settings };
  tools().write("vitest.config.mjs", `export default ${JSON.stringify({ test })};`);
  return tools().node("node_modules/vitest/vitest.mjs", "run");
}

for (const [name, host, inWorker] of [
  // A memory limit makes Jest start a worker even for one file.
  ["Jest", jest, { workerIdleMemoryLimit: "2GB" }],
  ["Vitest", vitest, { pool: "threads" }],
] as const) {
  describe(name, () => {
    it("shares matchers with us, both ways", () => void passed(host("asymmetric.cjs")));
    it("reports our failures clearly", () => expectClearReport(host("globals.cjs")));
    it("reports them clearly from a worker", () => expectClearReport(host("globals.cjs", inWorker)));

    it("marks in its diff only the matcher that failed, by its description", () => {
      const marked = host("host-diff.cjs").output.match(/[-+] +".*/g);
      expect(marked).to.eql(['-   "size": (be within 0.5 of 3),', '+   "size": 4,']);
    });
  });
}

describe("Jest with fake timers from the start", () => {
  it("leaves our clock running", () => void passed(jest("asymmetric.cjs", { fakeTimers: { enableGlobally: true } })));
});

describe("chai", () => {
  for (const version of versions.olderChais) {
    it(`takes the plugin in version ${version}`, () => {
      passed(mocha(new Project(`chai-${version}`, "commonjs", { chai: version }).copy(fixtures), "chai.cjs"));
    });
  }

  it("works with chai-as-promised in one order, and refuses the other", () => {
    for (const order of ["in-order", "reversed"]) passed(tools().node("as-promised.mjs", order));
  });
});

describe("the examples in docs/integrations.md", () => {
  const page = readFileSync(path.join(root, "docs/integrations.md"), "utf8");
  const runners: Record<string, (file: string) => ReturnType<Project["node"]>> = {
    "chai.mjs": (file) => tools().node(file),
    "jest.test.js": jest,
    "vitest.test.ts": vitest,
    "mocha.test.js": (file) => mocha(tools(), file),
    "node.test.mjs": (file) => tools().node("--test", file),
    "features/steps.mjs": () => {
      tools().write("features/jar.feature", /^```gherkin\n(.*?)^```/ms.exec(page)?.[1] ?? "");
      const result = tools().node(CUCUMBER);
      expect(result.output).to.contain("1 scenario (1 passed)");
      return result;
    },
  };
  const examples = [...page.matchAll(/^```[jt]s(?: skip)?\n(?:\/\/ (\S+)\n)?(.*?)^```/gms)];

  it("each have a runner", () => expect(examples.map(([, file]) => file)).to.have.members(Object.keys(runners)));

  for (const [, file, code] of examples) {
    it(`pass: ${file}`, () => {
      tools().write(file, code);
      passed(runners[file](file));
    });
  }
});
