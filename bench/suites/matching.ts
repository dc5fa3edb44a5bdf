import path from "node:path";
import { hasRspec, inRounds, report, run } from "../measure";

const script = path.join(__dirname, "../matching.js");
const proof = /^([\d.]+) ms, (\d+) lines$/m;

const inNode = (...args: string[]): RegExpExecArray => run({ command: ["node", script, ...args], proof }).proven;
const timeOf =
  (...args: string[]): (() => number) =>
  () =>
    Number(inNode(...args)[1]);

function inRspec(setUp: string, timed: string): Record<string, () => number> {
  const now = "Process.clock_gettime(Process::CLOCK_MONOTONIC, :float_millisecond)";
  const code = `include RSpec::Matchers; ${setUp}; started = ${now}; ${timed}; puts "#{${now} - started} ms, 0 lines"`;
  const job = { command: ["ruby", "-rrspec/expectations", "-e", code], proof };
  return hasRspec ? { RSpec: () => Number(run(job).proven[1]) } : {};
}

const RUBY_RECORDS =
  'records = -> { Array.new(1000) { |id| { id:, name: "jar #{id}", tags: %w[dill salt], lid: { width: id % 9, tight: id.even? } } } }';

/** The engine alone, timed inside a fresh process. */
export function matching(): void {
  const each = (work: string, ...rest: string[]): Record<string, () => number> => ({
    dillspec: timeOf(work, "dillspec", ...rest),
    chai: timeOf(work, "chai", ...rest),
    Jest: timeOf(work, "jest", ...rest),
  });
  const numbers = { ...each("numbers"), ...inRspec("", "200_000.times { |n| expect(n).to eq(n) }") };
  report("200,000 passing eq on numbers", inRounds(3, numbers));
  report(
    "eq on 10,000 nested records",
    inRounds(5, { ...each("records"), "util.isDeepStrictEqual": timeOf("records", "node") }),
  );
  report(
    "1,000 records in reverse order, containExactly",
    inRounds(3, {
      ...each("unordered", "1000"),
      ...inRspec(`${RUBY_RECORDS}; a, b = records.().reverse, records.()`, "expect(a).to match_array(b)"),
      "dillspec, on 10,000": timeOf("unordered", "dillspec", "10000"),
    }),
  );
  // V8 is still compiling the engine during the first five calls.
  for (const calls of ["5", "15"]) {
    report(
      `1,000 records in reverse order, each matched by its id: the first ${calls} calls`,
      inRounds(5, {
        "dillspec, aHashIncluding": timeOf("ids", "dillspec", "1000", calls),
        "dillspec, haveAttributes": timeOf("idAttributes", "dillspec", "1000", calls),
        "Jest, objectContaining": timeOf("ids", "jest", "1000", calls),
        "aHashIncluding, on 10,000": timeOf("ids", "dillspec", "10000", calls),
        "haveAttributes, on 10,000": timeOf("idAttributes", "dillspec", "10000", calls),
      }),
    );
  }
  report(
    "100,000 records, each with a string for a name",
    inRounds(5, { dillspec: timeOf("allNamed", "dillspec"), "Jest, arrayOf": timeOf("allNamed", "jest") }),
  );
  report(
    "eq on two 5 MB buffers",
    inRounds(5, {
      equal: timeOf("equalBytes", "dillspec"),
      "one byte apart, with its message": timeOf("oneByte", "dillspec"),
    }),
  );
  const failing = {
    all: "all over a million items",
    oneLine: "two 1 MB texts, one line apart",
    everyLine: "two 1 MB texts, all apart",
  };
  console.log("\nFailures, with their messages");
  for (const [work, title] of Object.entries(failing)) {
    const { time = NaN } = inRounds(3, { time: timeOf(work, "dillspec") });
    console.log(`  ${title.padEnd(34)}${time.toFixed(0).padStart(8)} ms, ${inNode(work, "dillspec")[2]} lines`);
  }
}
