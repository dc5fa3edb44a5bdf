import { posix } from "node:path";
import { scenariosOf, type Feature, type FeatureRun, type Heading, type Rule, type Scenario } from "../report/model";
import type { Document } from "./prose/document";
import type { Prose } from "./prose/read";
import { SiteError } from "./site-error";

/** Whether a part with these tags, its own and those above it, is left out. */
export type Exclusion = (tags: readonly string[]) => boolean;

/** Reads a tag expression. An empty one excludes nothing. */
export function parseExclusion(expression: string): Exclusion {
  const words = expression.match(/(?:\\.|[^\s()])+/g) ?? [];
  if (words.length === 0) return () => false;
  // No tag could equal it, so what it was meant to hide would be published.
  const bare = words.find((word) => !/^(?:@.|(?:and|or|not)$)/.test(word));
  if (bare !== undefined)
    throw new SiteError(`cannot exclude "${expression}": a tag starts with @, and ${bare} does not`);
  try {
    const { parse } = require("@cucumber/tag-expressions") as typeof import("@cucumber/tag-expressions");
    const parsed = parse(expression);
    return (tags) => parsed.evaluate([...tags]);
  } catch (error) {
    throw new SiteError(`cannot exclude "${expression}": ${(error as Error).message}`);
  }
}

/** As in Cucumber, a scenario or a table of examples decides. What holds them goes once they have all gone. */
function prune(feature: Feature, excludes: Exclusion): Feature | undefined {
  const isLeft = (had: number, has: number, ...parts: Heading[]): boolean =>
    had > 0 ? has > 0 : !excludes(parts.flatMap(({ tags }) => tags));

  const scenariosLeft = (rule: Rule): Scenario[] =>
    rule.scenarios.flatMap((scenario) => {
      const examples = scenario.examples.filter((each) => isLeft(0, 0, feature, rule, scenario, each));
      return isLeft(scenario.examples.length, examples.length, feature, rule, scenario)
        ? { ...scenario, examples }
        : [];
    });

  const rules = feature.rules.flatMap((rule) => {
    const scenarios = scenariosLeft(rule);
    return isLeft(rule.scenarios.length, scenarios.length, feature, rule) ? { ...rule, scenarios } : [];
  });
  const pruned = { ...feature, scenarios: scenariosLeft(feature), rules };
  return isLeft(scenariosOf(feature).length, scenariosOf(pruned).length, feature) ? pruned : undefined;
}

/** The features without what the exclusion matches. */
export function excludeFeatures(features: readonly FeatureRun[], excludes: Exclusion): FeatureRun[] {
  return features.flatMap((run) => {
    const pruned = prune(run.feature, excludes);
    return pruned ? { ...run, feature: pruned } : [];
  });
}

function foldersAbove(uri: string): string[] {
  const folder = posix.dirname(uri);
  return folder === posix.dirname(folder) ? [] : [folder, ...foldersAbove(folder)];
}

/** The documents but those in folders that have features, none of which is among `shown`. */
export function documentsFor(shown: readonly FeatureRun[], { documents, featureFiles }: Prose): Document[] {
  const withFeatures = new Set(featureFiles.flatMap(foldersAbove));
  const withShown = new Set(shown.flatMap(({ feature }) => foldersAbove(feature.uri)));
  const isEmptied = (folder: string): boolean => withFeatures.has(folder) && !withShown.has(folder);
  return documents.filter(({ uri }) => !foldersAbove(uri).some(isEmptied));
}
