// The model holds all that a run reported. This is the part of it that a site may show to its readers.
import { COMMANDS_NOTE, KEPT_WORKSPACE_NOTE } from "../common/formats/facts";
import type { Attachment, Background, Feature, FeatureRun, Rule, Run, ScenarioResult } from "../report/model";
import { LocalPaths } from "./output/local-paths";

/** These notes are for whoever debugs a failure in the terminal. A page shows the commands, and has no workspace. */
const isForTerminal = ({ body }: Attachment): boolean =>
  body.startsWith(`${COMMANDS_NOTE}\n`) || body.startsWith(`${KEPT_WORKSPACE_NOTE} `);

function publishableResult(result: ScenarioResult, paths: LocalPaths): ScenarioResult {
  const steps = result.steps.map((step) => ({
    ...step,
    attachments: step.attachments.filter((each) => !isForTerminal(each)),
  }));
  return {
    ...result,
    steps: paths.hideInSteps(steps),
    earlierAttempts: result.earlierAttempts.map((each) => publishableResult(each, paths)),
  };
}

/** The feature with an `argument` on each written step, so that it is drawn as a step that ran is. */
function withArguments({ feature, writtenArguments }: FeatureRun): Feature {
  const inSteps = <Part extends Background>(part: Part): Part => ({
    ...part,
    steps: part.steps.map((step) => ({ ...step, argument: writtenArguments.get(step.line ?? 0) })),
  });
  const inRule = <Part extends Rule>(rule: Part): Part => ({
    ...rule,
    background: rule.background && inSteps(rule.background),
    scenarios: rule.scenarios.map(inSteps),
  });
  return { ...inRule(feature), rules: feature.rules.map(inRule) };
}

/** One feature as a site shows it: with no path of the machine that ran it, and no note for the terminal. */
export function publishableFeature(run: FeatureRun, paths: LocalPaths): FeatureRun {
  const results = [...run.results].map(([line, result]) => [line, publishableResult(result, paths)] as const);
  return { ...run, feature: withArguments(run), results: new Map(results) };
}

/** A whole run as a site shows it. */
export function publishableRun(run: Run): Run {
  const paths = new LocalPaths(run.localFolders);
  return {
    ...run,
    features: run.features.map((feature) => publishableFeature(feature, paths)),
    problems: run.problems.map(({ message }) => ({ message: paths.hideIn(message) })),
  };
}
