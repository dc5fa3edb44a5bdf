import { availableParallelism } from "node:os";
import { projectWith, report, timeJobs, type Job } from "../measure";

const PAGES = 100;
const DOC = ["node", "node_modules/dillspec/bin/dillspec", "--doc"];

const block = (lines: readonly string[]): string => `\`\`\`js\n${lines.join("\n")}\n\`\`\`\n`;
const sums = (count: number, error = 0): string[] =>
  Array.from({ length: count }, (_, n) => `${n} + 1; //=> ${n + 1 + error}`);

function longResult(count: number): string {
  const items = Array.from({ length: count }, (_, n) => `//   { name: "jar ${n}" },`);
  return block([`Array.from({ length: ${count} }, (_, n) => ({ name: "jar " + n }));`, "//=> [", ...items, "// ]"]);
}

const STEP = `Feature: Pages\n  Scenario: They hold\n    Then the examples in the project's "pages" should hold\n`;

/** What isolating pages costs, and how the time for one page grows with its size. */
export function pages(): void {
  const cwd = projectWith({
    ...Object.fromEntries(Array.from({ length: PAGES }, (_, index) => [`pages/${index}.md`, block(sums(3))])),
    ...Object.fromEntries([1000, 10_000].map((count) => [`results-${count}.md`, block(sums(count))])),
    ...Object.fromEntries([1000, 10_000].map((count) => [`lines-${count}.md`, longResult(count)])),
    ...Object.fromEntries([200, 2000].map((count) => [`stale-${count}.txt`, block(sums(count, 1))])),
    "features/pages.feature": STEP,
  });
  const doc = (examples: number, ...args: string[]): Job => ({
    command: [...DOC, ...args],
    cwd,
    proof: new RegExp(`^${examples} examples?, 0 failures`, "m"),
    isFreshInstall: true,
  });
  const bare = `seq ${PAGES} | xargs -P ${availableParallelism()} -n 1 "$0" -e 0 && echo done`;
  const cucumber = ["node", "node_modules/@cucumber/cucumber/bin/cucumber.js", "--require-module", "dillspec/steps"];
  report(
    `${PAGES} small pages, after a fresh install`,
    timeJobs(5, {
      [`${PAGES} runs of node -e 0`]: { command: ["sh", "-c", bare, process.execPath], proof: /done/ },
      "--doc": doc(3 * PAGES, "pages"),
      "A step, with Cucumber's start": {
        command: cucumber,
        cwd,
        proof: /1 scenario \(1 passed\)/,
        isFreshInstall: true,
      },
      "--doc --no-isolate": doc(3 * PAGES, "--no-isolate", "pages"),
    }),
  );

  // An update run fails by design, so what proves its work is the summary.
  const update = (count: number): Job => ({
    command: [
      "sh",
      "-c",
      `cp stale-${count}.txt stale.md; DILLSPEC_UPDATE=1 "$0" ${DOC.slice(1).join(" ")} stale.md; true`,
      process.execPath,
    ],
    cwd,
    proof: new RegExp(`^Made ${count} updates`, "m"),
  });
  report(
    "Results in one block",
    timeJobs(3, { "1,000": doc(1000, "results-1000.md"), "10,000": doc(10_000, "results-10000.md") }),
  );
  report("Lines in one result", timeJobs(3, { "1,000": doc(1, "lines-1000.md"), "10,000": doc(1, "lines-10000.md") }));
  report("Stale results updated in one block", timeJobs(3, { "200": update(200), "2,000": update(2000) }));
}
