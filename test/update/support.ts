import type { Source } from "@cucumber/messages";
import type { StaleStep } from "../../src/common/formats/update";
import { applyEdits } from "../../src/common/line-edits";
import type { Finding } from "../../src/update/findings";
import { updateOf } from "../../src/update/step-update";
import { parse } from "../support/project";

const lastStep = (feature: string) => parse(feature).document.feature!.children[0].scenario!.steps.at(-1)!;

export const featureOf = (steps: string) => `Feature: A\nScenario: B\n${steps}`;

/** What a run finds if the last of `steps` ran once for each of `runs`. */
export function findingOf(steps: string, ...runs: (StaleStep | undefined)[]): Finding {
  const source = { uri: "a.feature", data: featureOf(steps) } as Source;
  return { source, step: lastStep(source.data), isInOutline: false, runs, precedesFailure: false };
}

/** The last of `steps` after its update, and what the summary says of it. */
export function updated(steps: string, stale: StaleStep) {
  const { edits, left } = updateOf(findingOf(steps, stale));
  const step = lastStep(applyEdits(featureOf(steps), edits).text);
  return { step, said: [...edits.map(({ summary }) => summary), ...left.map(({ reason }) => reason)].join("\n") };
}
