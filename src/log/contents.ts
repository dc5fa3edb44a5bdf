import { lastAttempts, type Run } from "../report/model";
import { labelledTexts, unlabelledTexts, withoutTranscripts } from "./attachments";
import { withoutChangingParts } from "./causes";
import {
  occurrenceOf,
  problemsInAttempt,
  problemsOutsideScenarios,
  type Occurrence,
  type Problem,
  type ProblemOptions,
} from "./problems";

/** A warning, a note, or the reason for a skip. */
export interface Notice extends Occurrence {
  readonly text: string;
}

/** Items that are printed once. */
export type Group<Item> = readonly [Item, ...Item[]];

/** All that the log has to say about a run, apart from its counts. */
export interface LogContents {
  /** If it has not, as in a dry run or with `--no-strict`, its problems are only warnings. */
  readonly hasFailed: boolean;
  readonly problems: readonly Group<Problem>[];
  /** The last failure of each scenario that passed on a retry. */
  readonly flaky: readonly Group<Problem>[];
  readonly warnings: readonly Group<Notice>[];
  readonly notes: readonly Group<Notice>[];
  readonly skips: readonly Group<Notice>[];
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Group<Item>[] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

/** Gathers what the log says about a run, in the order of the features. */
export function logContents(run: Run, options: ProblemOptions): LogContents {
  const problems = problemsOutsideScenarios(run, options);
  const [flaky, warnings, notes, skips]: [Problem[], Notice[], Notice[], Notice[]] = [[], [], [], []];
  for (const attempt of lastAttempts(run)) {
    const { status, steps, earlierAttempts } = attempt;
    const earlier = earlierAttempts.at(-1);
    const name = earlier ? `${attempt.name} [${earlierAttempts.length + 1} attempts]` : attempt.name;
    problems.push(...problemsInAttempt({ ...attempt, name }, options));
    if (earlier && status === "passed") flaky.push(...problemsInAttempt({ ...earlier, name }, options));
    const shownCommands = status === "failed" ? steps.flatMap(({ commands }) => commands) : [];
    for (const step of steps) {
      const notice = (text: string): Notice => ({
        ...occurrenceOf(attempt, step),
        text: withoutTranscripts(text, shownCommands),
      });
      warnings.push(...[...new Set(labelledTexts(step, "Warning"))].map(notice));
      notes.push(...labelledTexts(step, "Note").map(notice));
      if (status === "skipped" && step.status === "skipped") skips.push(...unlabelledTexts(step).map(notice));
    }
  }
  return {
    hasFailed: run.outcome !== "passed",
    problems: groupBy(problems, ({ key }) => key),
    flaky: groupBy(flaky, ({ key }) => key),
    warnings: groupBy(warnings, ({ text }) => withoutChangingParts(text)),
    notes: groupBy(notes, ({ text }) => text),
    skips: groupBy(skips, ({ text }) => text),
  };
}
