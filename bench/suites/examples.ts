import path from "node:path";
import { nodeFolder } from "../../scripts/node-builds";
import { projectWith, report, timeJobs, type Job } from "../measure";

const PER_BLOCK = 10;

/** A README of blocks that each check ten sums. */
function readme(blocks: number, header: string, check: (sum: string, total: number) => string): string {
  const block = (first: number): string =>
    `\`\`\`ts\n${header}${Array.from({ length: PER_BLOCK }, (_, second) => `${check(`${first} + ${second}`, first + second)}\n`).join("")}\`\`\`\n`;
  return Array.from({ length: blocks }, (_, index) => block(index)).join("\nSome prose.\n\n");
}

/** Results in a README, beside Deno's doc tests of the same sums. */
export function examples(): void {
  const ours = (blocks: number): string => readme(blocks, "", (sum, total) => `${sum}; //=> ${total}`);
  const cwd = projectWith({
    "100.md": ours(100),
    "1000.md": ours(1000),
    "deno.md": readme(
      100,
      'import assert from "node:assert";\n',
      (sum, total) => `assert.strictEqual(${sum}, ${total});`,
    ),
  });
  const job = (blocks: number): Job => ({
    command: ["node", "node_modules/dillspec/bin/dillspec", "--doc", `${blocks}.md`],
    cwd,
    proof: new RegExp(`^${blocks * PER_BLOCK} examples, 0 failures`, "m"),
    isFreshInstall: true,
  });
  const deno = [path.join(nodeFolder("deno"), "bin/deno"), "test", "--doc", "--no-check", "deno.md"];
  const jobs = {
    "dillspec --doc, 100 blocks": job(100),
    "dillspec --doc, 1,000 blocks": job(1000),
    "deno test --doc, 100 blocks": { command: deno, cwd, proof: /100 passed \| 0 failed/ },
  };
  report("Ten results to a block, after a fresh install", timeJobs(5, jobs));
}
