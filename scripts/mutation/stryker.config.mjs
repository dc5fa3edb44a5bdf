// `AREA=equality npm run mutate` changes the source in small ways, and lists the changes that no test noticed.
import { globSync } from "tinyglobby";

// The tests of an area run the code in Mocha's own process, so that Stryker can run only those that reach a mutant.
const AREAS = {
  equality: {
    mutate: ["src/matchers/equality/**/*.ts"],
    tests: ["test/matchers/rspec-cases.test.ts", "test/matchers/{built-in,core,equality,values}/*.test.ts"],
    // These take seconds each, or start Node.
    grep: String.raw`^(?![^]*(?:50,000 nested|that never do|no inspector))`,
  },
  checks: {
    mutate: [
      "src/common/find-text.ts",
      "src/steps/checks/*.ts",
      "src/steps/results/{pairing,result-checks,sources}.ts",
      // These only word a failure, or propose an update.
      "!src/steps/checks/{difference,nearest,stale}.ts",
    ],
    tests: [
      "test/steps/{checks,results,topics}/*.test.ts",
      "test/steps/scenario/{guards,reporter,run-check}.test.ts",
      "test/common/find-text.test.ts",
    ],
    // Tests that start Node, or wait for a timeout, say so in their titles.
    grep: String.raw`^(?![^]*\(slow\))`,
  },
  verdicts: {
    mutate: [
      "src/runner/running/{expectation-watch,run-example,run-group,run-plan,task-runner}.ts",
      "src/runner/reporting/report.ts",
    ],
    tests: ["test/runner/running/run-example.test.ts", "test/runner/dsl/index.test.ts"],
  },
};

const area = AREAS[process.env.AREA];
if (!area) throw new Error(`Set AREA to one of: ${Object.keys(AREAS).join(", ")}.`);

// Mocha would leave out, unseen, a pattern with nothing but braces in it.
const spec = area.tests.flatMap((pattern) => {
  const files = globSync(pattern).sort();
  if (files.length === 0) throw new Error(`No test file matches ${pattern}.`);
  return files;
});

export default {
  mutate: area.mutate,
  testRunner: "mocha",
  coverageAnalysis: "perTest",
  mochaOptions: { spec, require: ["ts-node/register"], "no-config": true, ...(area.grep && { grep: area.grep }) },
  plugins: [import.meta.resolve("@stryker-mutator/mocha-runner")],
  // Most strings are messages, which the features pin.
  mutator: { excludedMutations: ["StringLiteral"] },
  ignorePatterns: ["/bench", "/docs", "/reports", "scripts/mutation/node_modules"],
  ignoreStatic: true,
  disableTypeChecks: false,
  concurrency: 2,
  reporters: ["clear-text", "json", "progress-append-only"],
  clearTextReporter: { reportTests: false, logTests: false },
  jsonReporter: { fileName: `reports/mutants-${process.env.AREA}.json` },
  tempDirName: "reports/stryker",
};
