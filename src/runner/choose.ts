import { counted } from "../matchers/printing/phrases";
import { RunFault } from "./errors";
import { showPlace } from "./places/frames";
import type { Reporter } from "./reporting/reporter";
import { SPEC_PATTERN } from "./selecting/find-files";
import { selectExamples, shardOf, type Filters } from "./selecting/select";
import { descendants, examplesIn, type Example, type Group } from "./tree";

export interface ChoiceSettings extends Filters {
  readonly shard: { readonly index: number; readonly count: number } | undefined;
  readonly forbidsFocus: boolean;
  readonly passesWhenEmpty: boolean;
}

function refuseFocus(root: Group, reporter: Reporter): void {
  const message = ".only is not allowed when CI is set, as it would leave the other examples out. Remove it.";
  const focused = descendants(root).filter((node) => node.traits.isFocused && !node.parent?.traits.isFocused);
  reporter.failedOutside(
    "while choosing examples",
    focused.map((node) => new RunFault(message, node.mark)),
  );
}

function whyEmpty(root: Group, { targets }: Filters): string {
  if (targets.size === 0) return `No examples found: no file matches ${SPEC_PATTERN}.`;
  const declared = examplesIn(root).length;
  return declared === 0 ? "No examples found." : `No examples found: the filters left out all ${declared}.`;
}

/** The examples to run. Whatever makes them fewer than a reader would think is reported. */
export function chooseExamples(root: Group, settings: ChoiceSettings, reporter: Reporter): Example[] {
  const { report } = reporter;
  const hasLoaded = report.incidents.length === 0;
  let examples = selectExamples(root, settings, (file, line) => {
    const fault = new RunFault(`Nothing is declared at or above ${showPlace({ file, line })}.`, {});
    if (hasLoaded) reporter.failedOutside("while choosing examples", [fault]);
  });

  const focused = examples.filter(({ traits }) => traits.isFocused);
  if (settings.forbidsFocus) refuseFocus(root, reporter);
  else if (focused.length > 0) {
    report.notes.push(`.only left out ${counted(examples.length - focused.length, "example")}.`);
    examples = focused;
  }

  if (examples.length === 0 && report.incidents.length === 0) {
    const reason = whyEmpty(root, settings);
    report.notes.push(reason);
    if (!settings.passesWhenEmpty) report.emptiness = reason;
  }
  return settings.shard ? shardOf(examples, settings.shard.index, settings.shard.count) : examples;
}
