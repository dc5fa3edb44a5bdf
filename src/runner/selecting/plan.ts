import { hashText, mix } from "../../common/hash";
import { showPath } from "../places/frames";
import { isGroup, type Example, type Group } from "../tree";

/** The part of a group that is to run, in order. */
export interface Plan {
  readonly group: Group;
  readonly children: readonly (Plan | Example)[];
}

export const isPlan = (child: Plan | Example): child is Plan => "group" in child;

/** A plan's examples, in the order in which they run. */
export const plannedExamples = ({ children }: Plan): Example[] =>
  children.flatMap((child) => (isPlan(child) ? plannedExamples(child) : child));

const keyOfFile = (file: string, seed: number): number => hashText(showPath(file), seed);

/** A sort key from the seed and a node's own position, so that any subset keeps its order under one seed. */
const keyOf = (node: Group | Example, index: number, seed: number): number =>
  isGroup(node) && node.file !== undefined ? keyOfFile(node.file, seed) : mix(mix(seed, 0), index);

/** The selected examples within their groups: in the order written, or shuffled at each level by `seed`. */
export function planFor(group: Group, selected: ReadonlySet<Example>, seed: number | undefined): Plan {
  const entries = group.children.flatMap((node, index): { child: Plan | Example; key: number | undefined }[] => {
    const key = seed === undefined ? undefined : keyOf(node, index, seed);
    if (!isGroup(node)) return selected.has(node) ? [{ child: node, key }] : [];
    const plan = planFor(node, selected, key);
    return plan.children.length > 0 ? [{ child: plan, key }] : [];
  });
  if (seed !== undefined) entries.sort((left, right) => (left.key ?? 0) - (right.key ?? 0));
  return { group, children: entries.map(({ child }) => child) };
}

/** Spec files in the order that `planFor` would give their groups. */
export const inRunOrder = (files: readonly string[], seed: number | undefined): readonly string[] =>
  seed === undefined ? files : files.toSorted((left, right) => keyOfFile(left, seed) - keyOfFile(right, seed));
