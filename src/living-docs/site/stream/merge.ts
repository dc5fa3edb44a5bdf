import { isDeepStrictEqual } from "node:util";
import type { FeatureRun, Run } from "../model";
import { SiteError } from "../site-error";
import { worst } from "../status";

/** Joins shards. Where two ran the same scenario the worse outcome stands, so that no pass hides a failure. */
export function mergeRuns(runs: readonly Run[]): Run {
  const merged = new Map<string, FeatureRun & { source: string }>();
  for (const { source, features } of runs) {
    for (const { feature, outcomes } of features) {
      const into: FeatureRun & { source: string } = merged.get(feature.uri) ?? { feature, outcomes: new Map(), source };
      merged.set(feature.uri, into);
      if (!isDeepStrictEqual(into.feature, feature)) {
        throw new SiteError(`${into.source} and ${source} ran different versions of ${feature.uri}`);
      }
      for (const [line, outcome] of outcomes) {
        const earlier = into.outcomes.get(line)?.status;
        if (!earlier || worst([earlier, outcome.status]) !== earlier) into.outcomes.set(line, outcome);
      }
    }
  }
  return {
    source: [...new Set(runs.map(({ source }) => source))].join(", "),
    features: [...merged.values()],
    problems: [...new Set(runs.flatMap(({ problems }) => problems))],
    finishedAt: Math.max(...runs.map(({ finishedAt }) => finishedAt)),
  };
}
