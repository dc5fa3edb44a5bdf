import { placeOf } from "../places/frames";
import { descendants, examplesIn, fullDescription, isGroup, type Example, type Group } from "../tree";
import type { Targets } from "./find-files";

export interface Filters {
  readonly targets: Targets;
  /** An example runs if its full description holds any of these. */
  readonly texts: readonly string[];
  /** An example runs if it has any plain tag, and none that starts with `~`. */
  readonly tags: readonly string[];
}

/** The examples of whatever is declared on `line`, or nearest above it. */
export function examplesAtLine(root: Group, file: string, line: number): Example[] {
  const declared = descendants(root).flatMap((node) => {
    const place = node.mark && placeOf(node.mark);
    return place?.file === file && place.line <= line ? [{ node, line: place.line }] : [];
  });
  const nearest = declared.reduce((last, each) => Math.max(last, each.line), 0);
  return declared.flatMap(({ node, line }) => (line !== nearest ? [] : isGroup(node) ? examplesIn(node) : [node]));
}

/** The examples that the files and lines ask for. `missed` hears of each line that selects nothing. */
function examplesOfTargets(root: Group, targets: Targets, missed: (file: string, line: number) => void): Example[] {
  const all = examplesIn(root);
  if ([...targets.values()].every((lines) => lines.length === 0)) return all;
  const chosen = new Set<Example>();
  for (const [file, lines] of targets) {
    for (const line of lines) {
      const found = examplesAtLine(root, file, line);
      if (found.length === 0) missed(file, line);
      for (const example of found) chosen.add(example);
    }
  }
  return all.filter((example) => chosen.has(example) || targets.get(placeOf(example.mark)?.file ?? "")?.length === 0);
}

function hasTags({ traits }: Example, tags: readonly string[]): boolean {
  const wanted = tags.filter((tag) => !tag.startsWith("~"));
  const isExcluded = traits.tags.some((tag) => tags.includes(`~${tag}`));
  return !isExcluded && (wanted.length === 0 || wanted.some((tag) => traits.tags.includes(tag)));
}

function hasText({ parent, description }: Example, texts: readonly string[]): boolean {
  return texts.length === 0 || texts.some((text) => fullDescription(parent, description).includes(text));
}

/** The examples that pass every filter, in the order written. */
export function selectExamples(root: Group, filters: Filters, missed: (file: string, line: number) => void): Example[] {
  return examplesOfTargets(root, filters.targets, missed).filter(
    (example) => hasTags(example, filters.tags) && hasText(example, filters.texts),
  );
}

/** One of `count` runs of neighbouring examples. Neighbours share `beforeAll` hooks, which then run on few machines. */
export function shardOf(examples: readonly Example[], index: number, count: number): Example[] {
  const edge = (shard: number): number => Math.ceil((examples.length * shard) / count);
  return examples.slice(edge(index - 1), edge(index));
}
