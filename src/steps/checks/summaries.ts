import { counted } from "../../common/text";
import { plainText } from "../../workspace/display";
import type { Values } from "../language/parameters";

/** A test tool's closing words. */
export interface Summary {
  /** On one line, however many the tool took. */
  readonly line: string;
  readonly total: number;
  /** What the tool calls failures. */
  readonly failures: number;
  /** The tests that ran and did not pass. A file that does not load is none. */
  readonly failed: number;
  /** Minitest's errors, those outside of examples and tests, or Cucumber's ambiguous scenarios. */
  readonly errors: number;
  /** Pending or skipped: no failure, but no proof either. */
  readonly pending: number;
  /** Cucumber's undefined and pending scenarios, which keep a run from passing. */
  readonly unfinished: number;
  /** Why the counts are not those that `line` shows, to follow it. */
  readonly remark?: string;
}

/** Whether a name is that of a file, from where the tool ran. */
type IsFile = (name: string) => boolean;

/** How one tool writes its summary. */
export interface Format {
  readonly pattern: RegExp;
  /** `report` is what the tool printed before the summary. What is left out is 0, and `failed` is `failures`. */
  read(summary: string, report: string, isFile: IsFile): Partial<Summary> & Pick<Summary, "total" | "failures">;
}

/** The number that `#` stands for in `pattern`, or 0. */
const count = (text: string, pattern: string): number =>
  Number(new RegExp(pattern.replace("#", "(\\d+)"), "m").exec(text)?.[1] ?? 0);

/** Reads a summary that has a word after each count, as `2 examples, 1 failure` has. */
const byWords = (summary: string): ReturnType<Format["read"]> => ({
  total: count(summary, "# (?:example|scenario|run|test)"),
  failures: count(summary, "# fail"),
  errors: count(summary, "# (?:error|ambiguous)"),
  pending: count(summary, "# (?:pending|skip)"),
});

const RSPEC: Format = { pattern: /^\d+ examples?, \d+ failures?(?:, .*)?$/gm, read: byWords };

const CUCUMBER: Format = {
  pattern: /^\d+ scenarios?(?: \(.*\))?$/gm,
  read: (summary) => ({
    ...byWords(summary),
    pending: count(summary, "# skipped"),
    unfinished: count(summary, "# undefined") + count(summary, "# pending"),
  }),
};

const MINITEST: Format = {
  pattern: /^\d+ (?:runs?|tests?), \d+ assertions?, \d+ failures?, \d+ errors?(?:, .*)?$/gm,
  read: (summary) => ({ ...byWords(summary), failed: count(summary, "# failure") + count(summary, "# error") }),
};

const FILE = String.raw`.+\.[cm]?[jt]sx?`;
/** node:test counts a file with no tests as a test that passed, and one that does not load as a test that failed. */
const FILE_AS_TEST = new RegExp(
  String.raw`^# Subtest: (${FILE})\n(not )?ok \d+ - \1$|^(?:✔|(✖)) (${FILE}) \([\d.]+ms\)$`,
  "gm",
);

const NODE_TEST: Format = {
  pattern: /^[#ℹ] tests \d+(?:\n[#ℹ] (?:suites|pass|fail|cancelled|skipped|todo) \d+)+$/gm,
  read(summary, report, isFile) {
    const suites = new Set(report.match(/(?<=^▶ ).+$/gm));
    const files = [...report.matchAll(FILE_AS_TEST)].filter(
      ([, tapName, , , name = tapName ?? ""]) =>
        // A test's own name may end as a file's does, as "loads a.js" does.
        !suites.has(name) && (!name.includes(" ") || isFile(name)),
    );
    const broken = files.filter(([, , not, cross]) => not ?? cross).length;
    return {
      total: count(summary, "tests #") - files.length,
      // A test that timed out is cancelled.
      failures: Math.max(0, count(summary, "fail #") + count(summary, "cancelled #") - broken),
      errors: broken,
      pending: count(summary, "skipped #") + count(summary, "todo #"),
      remark:
        files.length > 0 ? `, which takes ${counted(files.length, "file")} that ran no test for a test` : undefined,
    };
  },
};

const MOCHA: Format = {
  pattern: /^ +\d+ passing \(\w+\)(?:\n +\d+ pending)?(?:\n +\d+ failing)?$/gm,
  read(summary) {
    const { failures, pending = 0 } = byWords(summary);
    return { total: count(summary, "# passing") + failures + pending, failures, pending };
  },
};

/** The counts in Jest's and Vitest's line of tests. Whatever neither passed nor failed did not run. */
function testCounts(summary: string, total: number): Pick<Summary, "total" | "failures" | "pending"> {
  const failures = count(summary, "^ *Tests.*?# failed");
  return { total, failures, pending: total - failures - count(summary, "^ *Tests.*?# passed") };
}

const JEST: Format = {
  pattern: /^Test Suites: .*\nTests: .*\d+ total$/gm,
  read: (summary, report) => ({
    ...testCounts(summary, count(summary, "^Tests.*?# total")),
    // A long report repeats its failures at the end.
    errors: new Set(report.match(/(?<=^ ?FAIL +)\S+(?=.*\n +● Test suite failed to run$)/gm)).size,
  }),
};

const VITEST: Format = {
  pattern: /^ *Test Files {2}.*\n +Tests {2}.*(?:\n *(?:Type )?Errors {2}.*)*$/gm,
  read: (summary, report) => ({
    ...testCounts(summary, count(summary, "^ *Tests.*\\(#\\)")),
    errors: count(report, "⎯ Failed Suites # ⎯") + count(summary, "^ *Errors +# error"),
  }),
};

const SPECS = { formats: [RSPEC], sample: "2 examples, 0 failures" };
const TOOLS: Readonly<Record<Values["framework"], { formats: readonly Format[]; sample: string }>> = {
  example: SPECS,
  spec: SPECS,
  feature: { formats: [CUCUMBER], sample: "2 scenarios (2 passed)" },
  test: {
    formats: [MINITEST, NODE_TEST, MOCHA, JEST, VITEST],
    sample: "2 runs, 2 assertions, 0 failures, 0 errors, 0 skips",
  },
};

/** The summaries in an output, the last one first. A CR or a colour that a tag has kept would hide a line of one. */
function findSummaries(output: string, formats: readonly Format[], isFile: IsFile): Summary[] {
  const text = plainText(output);
  const found = formats
    .flatMap((format) =>
      [...text.matchAll(format.pattern)].map(({ 0: summary, index }) => ({ format, summary, index })),
    )
    .sort((a, b) => b.index - a.index);
  return found.map(({ format, summary, index }, at): Summary => {
    const counts = format.read(summary, text.slice(found[at + 1]?.index ?? 0, index), isFile);
    const line = summary
      .trim()
      .replace(/^[#ℹ] /gm, "")
      .replace(/\n */g, ", ")
      .replace(/ +/g, " ");
    return { line, failed: counts.failures, errors: 0, pending: 0, unfinished: 0, ...counts };
  });
}

/** The last summary of Jest or Vitest, which count errors that they leave out of a JUnit file. */
export const summaryBesideJunit = (text: string): Summary | undefined =>
  findSummaries(text, [JEST, VITEST], () => false)[0];

/** The summaries that a command printed, the last one first. */
export const summariesIn = (text: string, framework: Values["framework"], isFile: IsFile): Summary[] =>
  findSummaries(text, TOOLS[framework].formats, isFile);

/** The message for an output with no summary. */
export function lacksSummary(name: string, framework: Values["framework"]): string {
  const { formats, sample } = TOOLS[framework];
  const tools = formats.length > 1 ? " Those of node:test, Mocha, Jest and Vitest are read too." : "";
  return `Expected ${name} to have a summary such as "${sample}", but it has none.${tools}`;
}

/** The lines of `text` that are by themselves the whole summary of a tool. */
export function summaryLines(text: string): { line: string; format: Format }[] {
  return [RSPEC, CUCUMBER, MINITEST].flatMap((format) =>
    (text.match(format.pattern) ?? []).map((line) => ({ line, format })),
  );
}
