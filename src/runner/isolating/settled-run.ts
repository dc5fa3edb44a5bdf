import { entryOf } from "../reporting/entry";
import { runGroup, type RunContext } from "../running/run-group";
import { chosenFrom, matchExamples } from "../selecting/choose";
import { planFor } from "../selecting/plan";
import { state } from "../state";
import { emptyGroup, type Group } from "../tree";
import type { FileJob } from "./file-run";

/** Reports a file whose examples run none of the user's code, and so need no process. `declare` adds them to its group. */
export async function runSettled(
  { file, choice, settings, emit }: FileJob,
  declare: (group: Group) => void,
): Promise<void> {
  state.specFiles ??= new Set(settings.targets.keys());
  const root = emptyGroup(undefined);
  const group = emptyGroup(root, { file });
  root.children.push(group);
  declare(group);
  const targets = new Map([[file, settings.targets.get(file) ?? []]]);
  const { matching, inventory } = matchExamples(root, { ...settings, targets });
  emit({ type: "inventory", inventory, loadMilliseconds: 0 });
  const context: RunContext = {
    timeoutOf: () => 0,
    shouldStop: () => false,
    finished: (result) => emit({ type: "entry", entry: entryOf(result, settings) }),
    // With no hooks, nothing happens outside of the examples.
    noted: () => {},
    failedOutside: () => {},
  };
  const plan = planFor(root, new Set(choice ? chosenFrom(matching, choice) : matching), settings.seed);
  await runGroup(plan, context, settings.isDryRun ? { status: "passed" } : undefined);
}
