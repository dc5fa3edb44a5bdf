import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { nodeProgram } from "../../scripts/node-builds";
import { dillspec, folderWith, hasRspec, peers, report, timeJobs, type Job } from "../measure";
import { dialects, DOUBLE, RUBY_DOUBLE, sixExamples, sixRubyExamples, type Dialect } from "../specs";

// An optional peer, as it is built for one kind of machine.
const bun = `${peers}/@oven/bun-linux-x64/bin/bun`;
const vitest = `${peers}/vitest/vitest.mjs`;

function jobs(isSplit: boolean): Record<string, Job> {
  const typeScript = (dialect: Dialect, files: Record<string, string> = {}): string =>
    folderWith({
      ...files,
      "double.ts": `export ${DOUBLE.ts}`,
      "a.spec.ts": sixExamples(dialect, isSplit ? 'import { double } from "./double.ts";' : DOUBLE.ts),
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
  const node24 = nodeProgram("node24");
  const esmNodeTest = typeScript(dialects.node, { "package.json": '{ "type": "module" }' });
  return {
    dillspec: node(dialects.dillspec, [dillspec], /^6 examples, 0 failures/m),
    "node -e 0": { command: ["node", "-e", "0"], proof: /^$/ },
    ...(hasRspec && { rspec: { command: ["rspec", "a_spec.rb"], cwd: ruby, proof: /^6 examples, 0 failures/m } }),
    "node:test with tsx": node(dialects.node, ["--import", "tsx"], /pass 6$/m),
    "Mocha with tsx": node(dialects.mocha, [`${peers}/mocha/bin/mocha.js`, "--require", "tsx"], /6 passing/),
    "Jest, on JavaScript": { command: ["node", `${peers}/jest/bin/jest.js`], cwd: jest, proof: /6 passed/ },
    Vitest: node(dialects.vitest, [vitest, "run"], /6 passed/),
    ...(existsSync(bun) && {
      "bun test": { command: [bun, "test", "a.spec.ts"], cwd: typeScript(dialects.bun), proof: /^ 6 pass$/m },
    }),
    "Node 24: node -e 0": { command: [node24, "-e", "0"], proof: /^$/ },
    "Node 24: dillspec": {
      command: [node24, dillspec, "a.spec.ts"],
      cwd: typeScript(dialects.dillspec),
      proof: /^6 examples, 0 failures/m,
    },
    "Node 24: node --test": { command: [node24, "--test", "a.spec.ts"], cwd: esmNodeTest, proof: /pass 6$/m },
    "Node 24: node:test, run directly": { command: [node24, "a.spec.ts"], cwd: esmNodeTest, proof: /pass 6$/m },
  };
}

/** 100 files of six examples, which all import one module. */
function manyFiles(): Record<string, Job> {
  function job(dialect: Dialect, args: string[], proof: RegExp): Job {
    const spec = sixExamples(dialect, 'import { double } from "./double";');
    const specs = Array.from({ length: 100 }, (_, index) => [`${index}.spec.ts`, spec] as const);
    const cwd = folderWith({ "double.ts": `export ${DOUBLE.ts}`, ...Object.fromEntries(specs) });
    return { command: ["node", ...args], cwd, proof };
  }
  const ours = (...args: string[]): Job => job(dialects.dillspec, [dillspec, ...args], /^600 examples, 0 failures/m);
  const theirs = (...args: string[]): Job => job(dialects.vitest, [vitest, "run", ...args], /600 passed/);
  // By default Vitest leaves one core to its main process.
  const everyCore = `--maxWorkers=${availableParallelism()}`;
  return {
    "dillspec --isolate": ours("--isolate"),
    Vitest: theirs(),
    "Vitest, on every core": theirs(everyCore),
    "Vitest, in threads on every core": theirs(everyCore, "--pool=threads"),
    "dillspec, not isolated": ours(),
    "Vitest, not isolated": theirs("--no-isolate"),
  };
}

/** The whole process, from a shell's point of view. */
export function start(): void {
  report("A six-example TypeScript spec, whole process", timeJobs(21, jobs(false)));
  report("The same, importing a second TypeScript file", timeJobs(11, jobs(true)));
}

/** Many files, each in a process of its own. */
export function isolation(): void {
  report("100 six-example files, each isolated", timeJobs(3, manyFiles()));
}
