import { commandsOf, labelledOf, notesOf, withoutTranscripts } from "./attachments";
import { withoutChangingParts } from "./causes";
import { ProblemReader, type Occurrence, type Problem, type ProblemOptions } from "./problems";
import { statusOf, statusOfStep, type Run } from "./run";

/** A warning, a note, or the reason for a skip. */
export interface Notice extends Occurrence {
  readonly text: string;
}

/** Items that are printed once. */
export type Group<Item> = readonly [Item, ...Item[]];

/** All that the log has to say about a run, apart from its counts. */
export interface Findings {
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

/** Reads a run's findings, in the order of the features. */
export function findingsOf(run: Run, options: ProblemOptions): Findings {
  const reader = new ProblemReader(run, options);
  const retried = new Map(
    [...run.attempts.values()].filter(({ state }) => state === "retried").map((attempt) => [attempt.pickle, attempt]),
  );
  const problems = reader.outsideScenarios();
  const [flaky, warnings, notes, skips]: [Problem[], Notice[], Notice[], Notice[]] = [[], [], [], []];
  for (const attempt of run.lastAttempts()) {
    const earlier = retried.get(attempt.pickle);
    const withNumber = (problem: Problem): Problem =>
      earlier && problem.scenario
        ? {
            ...problem,
            scenario: { ...problem.scenario, name: `${problem.scenario.name} [${attempt.number} attempts]` },
          }
        : problem;
    const status = statusOf(attempt);
    problems.push(...reader.inAttempt(attempt).map(withNumber));
    if (earlier && status === "passed") flaky.push(...reader.inAttempt(earlier).map(withNumber));
    const shownCommands = status === "failed" ? commandsOf(attempt.steps) : [];
    for (const step of attempt.steps) {
      const notice = (text: string): Notice => ({
        ...reader.occurrenceOf(attempt, step),
        text: withoutTranscripts(text, shownCommands),
      });
      warnings.push(...[...new Set(labelledOf(step, "Warning"))].map(notice));
      notes.push(...labelledOf(step, "Note").map(notice));
      if (status === "skipped" && statusOfStep(step) === "skipped") skips.push(...notesOf(step).map(notice));
    }
  }
  return {
    hasFailed: !run.finished?.success,
    problems: groupBy(problems, ({ key }) => key),
    flaky: groupBy(flaky, ({ key }) => key),
    warnings: groupBy(warnings, ({ text }) => withoutChangingParts(text)),
    notes: groupBy(notes, ({ text }) => text),
    skips: groupBy(skips, ({ text }) => text),
  };
}
