import { showPath } from "../places/frames";
import type { Plan } from "../running/run-group";
import { isGroup, type Example, type Group } from "../tree";

/** Stirs a number into a hash. */
function mix(hash: number, value: number): number {
  const stirred = Math.imul(hash ^ (value + 0x9e3779b9), 0x85ebca6b);
  const spread = Math.imul(stirred ^ (stirred >>> 15), 0xc2b2ae35);
  return (spread ^ (spread >>> 16)) >>> 0;
}

/** A sort key from the seed and a node's own position, so that any subset keeps its order under one seed. */
function keyOf(node: Group | Example, index: number, outerKey: number): number {
  if (!isGroup(node) || node.file === undefined) return mix(outerKey, index);
  return Buffer.from(showPath(node.file)).reduce(mix, outerKey);
}

/** The selected examples within their groups: in the order written, or shuffled at each level by `seed`. */
export function planFor(group: Group, selected: ReadonlySet<Example>, seed: number | undefined): Plan {
  const entries = group.children.flatMap((node, index): { step: Plan | Example; key: number | undefined }[] => {
    const key = seed === undefined ? undefined : keyOf(node, index, mix(seed, 0));
    if (!isGroup(node)) return selected.has(node) ? [{ step: node, key }] : [];
    const plan = planFor(node, selected, key);
    return plan.steps.length > 0 ? [{ step: plan, key }] : [];
  });
  if (seed !== undefined) entries.sort((left, right) => (left.key ?? 0) - (right.key ?? 0));
  return { group, steps: entries.map(({ step }) => step) };
}
