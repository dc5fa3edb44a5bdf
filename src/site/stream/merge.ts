import { isDeepStrictEqual } from "node:util";
import { failureOf, type FeatureRun, type Run, type ScenarioResult } from "../../report/model";
import { SiteError } from "../site-error";
import { isProblem, worst } from "../../report/status";

type Choice = (earlier: ScenarioResult, later: ScenarioResult) => ScenarioResult;

/** No pass hides a failure. */
const theWorse: Choice = (earlier, later) =>
  worst([earlier.status, later.status]) === earlier.status ? earlier : later;

/** A rerun counts as one more attempt. One that was skipped, as under `--fail-fast`, proves nothing. */
const theRerun: Choice = (earlier, later) => {
  if (later.status === "skipped") return earlier;
  if (!isProblem(earlier.status)) return later;
  return { ...later, retried: [...earlier.retried, failureOf(earlier), ...later.retried] };
};

/** Joins the shards of a run, where the worse of two results stands, and then its reruns, where the later does. */
export function mergeRuns(shards: readonly Run[], reruns: readonly Run[] = []): Run {
  const merged = new Map<string, FeatureRun & { source: string }>();
  function add({ source, features }: Run, choose: Choice): void {
    for (const { feature, results } of features) {
      const into: FeatureRun & { source: string } = merged.get(feature.uri) ?? { feature, results: new Map(), source };
      merged.set(feature.uri, into);
      if (!isDeepStrictEqual(into.feature, feature)) {
        throw new SiteError(`${into.source} and ${source} ran different versions of ${feature.uri}`);
      }
      for (const [line, result] of results) {
        const earlier = into.results.get(line);
        into.results.set(line, earlier ? choose(earlier, result) : result);
      }
    }
  }
  for (const run of shards) add(run, theWorse);
  for (const run of reruns) add(run, theRerun);
  const runs = [...shards, ...reruns];
  return {
    source: [...new Set(runs.map(({ source }) => source))].join(", "),
    features: [...merged.values()],
    problems: [...new Set(runs.flatMap(({ problems }) => problems))],
    isDryRun: runs.every(({ isDryRun }) => isDryRun),
    finishedAt: Math.max(...runs.map(({ finishedAt }) => finishedAt)),
  };
}
