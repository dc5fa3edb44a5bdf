import { framesOf } from "../places/frames";
import { mustRerun, type Statuses } from "../status-file";
import { ancestry, declaredName, descendants, examplesIn, isGroup, type Example, type Group } from "../tree";
import type { Targets } from "./find-files";

export interface Filters {
  readonly targets: Targets;
  /** An example runs if its full description holds any of these. */
  readonly texts: readonly string[];
  /** An example runs if it has any plain tag, and none that starts with `~`. */
  readonly tags: readonly string[];
  /** With `--only-failures`, what earlier runs recorded. */
  readonly earlier: Statuses | undefined;
}

/** What each line of each file declares, by itself or through the helpers and shared examples that it calls. */
function declarationsIn(root: Group, targets: Targets): Map<string, (Group | Example)[][]> {
  const byFile = new Map([...targets.keys()].map((file) => [file, [] as (Group | Example)[][]]));
  for (const node of descendants(root)) {
    for (const { file, line } of node.mark ? framesOf(node.mark) : []) {
      const byLine = byFile.get(file);
      if (byLine) (byLine[line] ??= []).push(node);
    }
  }
  return byFile;
}

/** The examples that the files and lines ask for. `missed` is called for each line that selects nothing. */
function examplesOfTargets(root: Group, targets: Targets, missed: (file: string, line: number) => void): Example[] {
  const all = examplesIn(root);
  if ([...targets.values()].every((lines) => lines.length === 0)) return all;
  const chosen = new Set<Group | Example>();
  for (const [file, byLine] of declarationsIn(root, targets)) {
    const lines = targets.get(file) ?? [];
    if (lines.length === 0) {
      // The stack of what a file's imports declare may not reach back to the file.
      const loaded = root.children.filter((node) => isGroup(node) && node.file === file);
      for (const node of [...loaded, ...byLine.flat()]) chosen.add(node);
    }
    for (const line of lines) {
      const nearest = byLine.slice(0, line + 1).findLast(Boolean) ?? [];
      if (!nearest.some((node) => !isGroup(node) || examplesIn(node).length > 0)) missed(file, line);
      for (const node of nearest) chosen.add(node);
    }
  }
  return all.filter((example) => chosen.has(example) || ancestry(example.parent).some((group) => chosen.has(group)));
}

function hasTags({ traits }: Example, tags: readonly string[]): boolean {
  const wanted = tags.filter((tag) => !tag.startsWith("~"));
  const isExcluded = traits.tags.some((tag) => tags.includes(`~${tag}`));
  return !isExcluded && (wanted.length === 0 || wanted.some((tag) => traits.tags.includes(tag)));
}

function hasText(example: Example, texts: readonly string[]): boolean {
  return texts.length === 0 || texts.some((text) => declaredName(example).includes(text));
}

/** The examples of spec files that `--only-failures` leaves out. */
function examplesNotToRerun(root: Group, earlier: Statuses): Example[] {
  return root.children.flatMap((node) => {
    if (!isGroup(node) || node.file === undefined) return [];
    const examples = examplesIn(node);
    const reruns = mustRerun(earlier[node.file], examples.map(declaredName));
    return examples.filter((_, index) => !reruns[index]);
  });
}

/** The examples that pass every filter, in the order written. */
export function selectExamples(root: Group, filters: Filters, missed: (file: string, line: number) => void): Example[] {
  const settled = new Set(filters.earlier && examplesNotToRerun(root, filters.earlier));
  return examplesOfTargets(root, filters.targets, missed).filter(
    (example) => hasTags(example, filters.tags) && hasText(example, filters.texts) && !settled.has(example),
  );
}
