import { isDeepStrictEqual } from "node:util";
import { EMPTY_RUN, type FeatureRun, type Run, type ScenarioResult } from "./model";
import { isProblem, worst } from "./status";
import { StreamError } from "./stream-error";

type Choice = (earlier: ScenarioResult, later: ScenarioResult) => ScenarioResult;

/** No pass hides a failure. */
const theWorse: Choice = (earlier, later) =>
  worst([earlier.status, later.status]) === earlier.status ? earlier : later;

/** A rerun counts as one more attempt. One that was skipped, as under `--fail-fast`, proves nothing. */
const theRerun: Choice = (earlier, later) => {
  if (later.status === "skipped") return earlier;
  if (!isProblem(earlier.status)) return later;
  return { ...later, earlierAttempts: [...earlier.earlierAttempts, earlier, ...later.earlierAttempts] };
};

/** Joins the shards of a run, where the worse of two results stands, and then its reruns, where the later does. */
export function mergeRuns(shards: readonly Run[], reruns: readonly Run[] = []): Run {
  const merged = new Map<string, FeatureRun & { source: string }>();
  function add({ source, features, isDryRun }: Run, choose: Choice): void {
    for (const { feature, text, results, writtenArguments } of features) {
      const fresh = { feature, text, source, results: new Map(), writtenArguments: new Map() };
      const into: FeatureRun & { source: string } = merged.get(feature.uri) ?? fresh;
      merged.set(feature.uri, into);
      if (!isDeepStrictEqual(into.feature, feature)) {
        throw new StreamError(`${into.source} and ${source} ran different versions of ${feature.uri}`);
      }
      for (const [line, argument] of writtenArguments) into.writtenArguments.set(line, argument);
      for (const [line, result] of isDryRun ? [] : results) {
        const earlier = into.results.get(line);
        into.results.set(line, earlier ? choose(earlier, result) : result);
      }
    }
  }
  for (const run of shards) add(run, theWorse);
  for (const run of reruns) add(run, theRerun);
  const runs = [...shards, ...reruns];
  const problems = new Map(runs.flatMap((run) => run.problems).map((problem) => [problem.message, problem]));
  return {
    ...EMPTY_RUN,
    outcome: runs.every(({ outcome }) => outcome === "passed") ? "passed" : "failed",
    source: [...new Set(runs.map(({ source }) => source))].join(", "),
    features: [...merged.values()],
    problems: [...problems.values()],
    localFolders: runs.flatMap(({ localFolders }) => localFolders),
    isDryRun: runs.every(({ isDryRun }) => isDryRun),
    finishedAt: Math.max(...runs.map(({ finishedAt }) => finishedAt)),
  };
}
