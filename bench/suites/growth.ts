import { dillspec, folderWith, median, report, run, type Job } from "../measure";
import { dialects, DOUBLE, sixExamples } from "../specs";
import { CUCUMBER, scenario } from "./scenarios";

const PEAK_MEMORY = 'process.on("exit", () => require("fs").writeSync(2, `peak ${process.resourceUsage().maxRSS}`))';

/** Prints the time and the peak memory of the command at each size. */
function reportGrowth(title: string, sizes: readonly number[], jobAt: (size: number) => Job): void {
  const peak = `${folderWith({ "peak.js": PEAK_MEMORY })}/peak.js`;
  const rows = sizes.map((size) => {
    const { command, cwd = "", proof } = jobAt(size);
    const job = {
      command: ["node", "-r", peak, dillspec, ...command],
      cwd,
      proof: new RegExp(`${proof.source}[^]*peak (\\d+)`),
    };
    const runs = [run(job), run(job), run(job)];
    return {
      size,
      time: median(runs.map((each) => each.milliseconds)),
      memory: median(runs.map((each) => Number(each.proven[1]))),
    };
  });
  report(`${title}: time`, Object.fromEntries(rows.map(({ size, time }) => [`${size} of them`, time])));
  report(
    `${title}: peak memory`,
    Object.fromEntries(rows.map(({ size, memory }) => [`${size} of them`, memory / 1024])),
    "MB",
  );
}

function examples(size: number): Job {
  const body = `for (let n = 0; n < ${size}; n++) it("is " + n, () => expect(n).to(eq(n)));`;
  const cwd = folderWith({ "a.spec.ts": `${dialects.dillspec.header}\ndescribe("many", () => { ${body} });` });
  return { command: ["a.spec.ts"], cwd, proof: new RegExp(`\\n${size} examples, 0 failures`) };
}

/** The stream of a real run, ten scenarios to a feature. `cat` stands in for the command, to make it quickly. */
function site(size: number): Job {
  const spec = sixExamples(dialects.dillspec, DOUBLE.ts);
  const ten = Array.from({ length: 10 }, (_, index) =>
    scenario(`Number ${index}`, "a.spec.ts", spec, "cat a.spec.ts", "doubles 6"),
  );
  const features = Array.from({ length: size / 10 }, (_, index) => [
    `features/topic_${index % 10}/${index}.feature`,
    `Feature: Number ${index}\n\n  Some *prose* with \`code\`.\n${ten.join("")}`,
  ]);
  const cwd = folderWith(Object.fromEntries(features) as Record<string, string>);
  run({ command: [...CUCUMBER, "--format", "message:run.ndjson"], cwd, proof: /passed/ });
  return { command: ["site", "run.ndjson"], cwd, proof: new RegExp(`${size} scenarios`) };
}

/** How time and memory grow with the size of the work. */
export function growth(): void {
  reportGrowth("Examples in one run", [10_000, 100_000], examples);
  reportGrowth("Scenarios in one site", [200, 2000], site);
}
