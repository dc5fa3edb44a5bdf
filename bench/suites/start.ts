import { dillspec, folderWith, hasRspec, peers, report, timeJobs, type Job } from "../measure";
import { dialects, DOUBLE, RUBY_DOUBLE, sixExamples, sixRubyExamples, type Dialect } from "../specs";

function jobs(isSplit: boolean): Record<string, Job> {
  const typeScript = (dialect: Dialect): string =>
    folderWith({
      "double.ts": `export ${DOUBLE.ts}`,
      "a.spec.ts": sixExamples(dialect, isSplit ? 'import { double } from "./double";' : DOUBLE.ts),
    });
  const jest = folderWith({
    "package.json": "{}",
    "double.js": `${DOUBLE.js} module.exports = { double };`,
    "a.spec.js": sixExamples(dialects.jest, isSplit ? 'const { double } = require("./double");' : DOUBLE.js),
  });
  const ruby = folderWith({
    "double.rb": RUBY_DOUBLE,
    "a_spec.rb": sixRubyExamples(isSplit ? 'require_relative "double"' : RUBY_DOUBLE),
  });
  const node = (dialect: Dialect, args: string[], proof: RegExp): Job => ({
    command: ["node", ...args, "a.spec.ts"],
    cwd: typeScript(dialect),
    proof,
  });
  return {
    dillspec: node(dialects.dillspec, [dillspec], /^6 examples, 0 failures/m),
    "node -e 0": { command: ["node", "-e", "0"], proof: /^$/ },
    ...(hasRspec && { rspec: { command: ["rspec", "a_spec.rb"], cwd: ruby, proof: /^6 examples, 0 failures/m } }),
    "node:test with tsx": node(dialects.node, ["--import", "tsx"], /pass 6$/m),
    "Mocha with tsx": node(dialects.mocha, [`${peers}/mocha/bin/mocha.js`, "--require", "tsx"], /6 passing/),
    "Jest, on JavaScript": { command: ["node", `${peers}/jest/bin/jest.js`], cwd: jest, proof: /6 passed/ },
    Vitest: node(dialects.vitest, [`${peers}/vitest/vitest.mjs`, "run"], /6 passed/),
  };
}

/** The whole process, from a shell's point of view. */
export function start(): void {
  report("A six-example TypeScript spec, whole process", timeJobs(21, jobs(false)));
  report("The same, importing a second TypeScript file", timeJobs(11, jobs(true)));
}
