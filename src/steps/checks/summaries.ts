import type { Values } from "../language/parameters";
import { check } from "./check";
import type { Subject } from "./text-checks";

/** A test tool's closing line. */
export interface Summary {
  readonly line: string;
  readonly total: number;
  readonly failures: number;
  /** Minitest's errors, those outside of RSpec's examples, or Cucumber's ambiguous scenarios. */
  readonly errors: number;
  /** Pending or skipped: no failure, but no proof either. */
  readonly pending: number;
  /** Cucumber's undefined and pending scenarios, which keep a run from passing. */
  readonly unfinished: number;
}

export interface Format {
  readonly pattern: RegExp;
  readonly sample: string;
  read(count: (word: string) => number): Omit<Summary, "line">;
}

const RSPEC: Format = {
  pattern: /^\d+ examples?, \d+ failures?(?:, .*)?$/gm,
  sample: "2 examples, 0 failures",
  read: (count) => ({
    total: count("example"),
    failures: count("failure"),
    errors: count("error"),
    pending: count("pending"),
    unfinished: 0,
  }),
};

const FORMATS: Readonly<Record<Values["framework"], Format>> = {
  example: RSPEC,
  spec: RSPEC,
  feature: {
    pattern: /^\d+ scenarios?(?: \(.*\))?$/gm,
    sample: "2 scenarios (2 passed)",
    read: (count) => ({
      total: count("scenario"),
      failures: count("failed"),
      errors: count("ambiguous"),
      pending: count("skipped"),
      unfinished: count("undefined") + count("pending"),
    }),
  },
  test: {
    pattern: /^\d+ (?:runs?|tests?), \d+ assertions?, \d+ failures?, \d+ errors?(?:, .*)?$/gm,
    sample: "2 runs, 2 assertions, 0 failures, 0 errors, 0 skips",
    read: (count) => ({
      total: count("(?:run|test)"),
      failures: count("failure"),
      errors: count("error"),
      pending: count("skip"),
      unfinished: 0,
    }),
  },
};

/** The summaries that a command printed, the last one first. The step fails if there is none. */
export function summariesIn(output: Subject, framework: Values["framework"]): [Summary, ...Summary[]] {
  const format = FORMATS[framework];
  const [last, ...others] = (output.text.match(format.pattern) ?? []).reverse().map((line) => ({
    line,
    ...format.read((word) => Number(new RegExp(`(\\d+) ${word}`).exec(line)?.[1] ?? 0)),
  }));
  check(
    last !== undefined,
    () => `Expected ${output.name} to have a summary such as "${format.sample}", but it has none.`,
  );
  return [last, ...others];
}

/** The lines of `text` that are a summary of any tool. */
export function summaryLines(text: string): { line: string; format: Format }[] {
  const formats = [...new Set(Object.values(FORMATS))];
  return formats.flatMap((format) => (text.match(format.pattern) ?? []).map((line) => ({ line, format })));
}
