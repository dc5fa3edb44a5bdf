import path from "node:path";
import { linksIn } from "./markup/markdown";
import type { FeatureRun } from "./model";

const OVERVIEW = /^(?:readme|index|overview)$/i;
const OPENING = /^(?:readme|index|overview|intro|introduction|basics|getting[-_ ]started)$/i;
const natural = new Intl.Collator("en", { numeric: true });

/** Where a feature file is, from the features' own folder, and its name with no extension. */
export function placeOf(uri: string): { folders: string[]; file: string } {
  const parts = uri.split("/").filter((part) => !/^\.{0,2}$/.test(part));
  const file = (parts.pop() ?? "").replace(/\.feature(?:\.md)?$/, "");
  return { folders: parts[0] === "features" ? parts.slice(1) : parts, file };
}

/** Whether a feature file introduces its folder. */
export const isOverview = (uri: string): boolean => OVERVIEW.test(placeOf(uri).file);

/** The file that a link in a feature's description names, and the rest of the link. */
export function linkTarget(url: string, uri: string): { uri: string; fragment: string } | undefined {
  const [, file = "", fragment = ""] = /^([^#]*)(.*)$/s.exec(url) ?? [];
  try {
    return { uri: path.posix.join(path.posix.dirname(uri), decodeURI(file)), fragment };
  } catch {
    return undefined;
  }
}

/** The names that lead to a feature. A folder's ends in a slash. */
function stepsTo(uri: string): string[] {
  const { folders, file } = placeOf(uri);
  return [...folders.map((name) => `${name}/`), file];
}

/** The rank of each file and subfolder that its folder's overview links to, by the joined names that lead to it. */
function ranksOf(features: readonly FeatureRun[]): Map<string, number> {
  const ranks = new Map<string, number>();
  for (const { uri, description } of features.map(({ feature }) => feature).filter(({ uri }) => isOverview(uri))) {
    const own = stepsTo(uri);
    for (const target of [uri, ...linksIn(description).flatMap((url) => linkTarget(url, uri)?.uri ?? [])]) {
      const key = stepsTo(target).slice(0, own.length).join("");
      if (key.startsWith(own.slice(0, -1).join("")) && !ranks.has(key)) ranks.set(key, ranks.size);
    }
  }
  return ranks;
}

function compareNames(a: string, b: string): number {
  return Number(OPENING.test(b)) - Number(OPENING.test(a)) || natural.compare(a, b) || (a < b ? -1 : Number(a > b));
}

/** A folder's features come before its subfolders. Both go as the folder's overview links to them, and then by name. */
export function inReadingOrder(features: readonly FeatureRun[]): FeatureRun[] {
  const ranks = ranksOf(features);
  return features.toSorted(({ feature: first }, { feature: second }) => {
    const [a, b] = [stepsTo(first.uri), stepsTo(second.uri)];
    const depth = a.findIndex((name, index) => name !== b[index]);
    if (depth < 0) return compareNames(first.uri, second.uri);
    const isFolder = (steps: string[]): number => Number(depth < steps.length - 1);
    const rank = (steps: string[]): number => ranks.get(steps.slice(0, depth + 1).join("")) ?? ranks.size;
    const name = (steps: string[]): string => (steps[depth] ?? "").replace(/\/$/, "");
    return isFolder(a) - isFolder(b) || rank(a) - rank(b) || compareNames(name(a), name(b));
  });
}
