import { counted } from "../../common/text";
import { RunFault } from "../errors";
import { showPlace } from "../places/frames";
import { incidentOf, problemsOf, type BacktraceSettings } from "../reporting/entry";
import type { Problem } from "../reporting/problem";
import type { Report } from "../reporting/report";
import { declaredName, descendants, examplesIn, isGroup, type Example, type Group } from "../tree";
import { SPEC_PATTERN } from "./find-files";
import { selectExamples, type Filters } from "./select";

export interface ChoiceSettings extends Filters, BacktraceSettings {
  readonly shard: { readonly index: number; readonly count: number } | undefined;
  readonly forbidsFocus: boolean;
  readonly passesWhenEmpty: boolean;
  readonly statusFile: string | undefined;
}

/** What some spec files hold. `.only` and `--shard` depend on all files, so those of separate processes add up. */
export interface Inventory {
  readonly declared: number;
  /** How many examples pass the filters. */
  readonly matching: number;
  /** How many of those are under an `.only` that is allowed. */
  readonly focused: number;
  /** One for each `file:line` that selects nothing. */
  readonly missedLines: readonly Problem[];
  /** One for each `.only` that is not allowed. */
  readonly forbiddenFocus: readonly Problem[];
  readonly names: Report["names"];
}

/** Which of the matching examples run: those from one position up to another, among all or among the focused. */
export interface Choice {
  readonly isFocusedOnly: boolean;
  readonly from: number;
  readonly to: number;
}

function focusFaults(root: Group): RunFault[] {
  const message = ".only is not allowed when CI is set, as it would leave the other examples out. Remove it.";
  const focused = descendants(root).filter((node) => node.traits.isFocused && !node.parent?.traits.isFocused);
  return focused.map((node) => new RunFault(message, node.mark));
}

function namesIn(root: Group, { targets }: Filters): Report["names"] {
  const groups = new Map(root.children.filter(isGroup).map((group) => [group.file, group]));
  return Object.fromEntries(
    [...targets.keys()].map((file) => {
      const group = groups.get(file);
      return [file, group ? examplesIn(group).map(declaredName) : null];
    }),
  );
}

const isFocused = ({ traits }: Example): boolean => traits.isFocused;

/** The examples that pass the filters, and an inventory of what was loaded. */
export function matchExamples(root: Group, settings: ChoiceSettings): { matching: Example[]; inventory: Inventory } {
  const missed: RunFault[] = [];
  const matching = selectExamples(root, settings, (file, line) => {
    missed.push(new RunFault(`Nothing is declared at or above ${showPlace({ file, line })}.`, {}));
  });
  const inventory = {
    declared: examplesIn(root).length,
    matching: matching.length,
    focused: settings.forbidsFocus ? 0 : matching.filter(isFocused).length,
    missedLines: problemsOf(missed, settings),
    forbiddenFocus: settings.forbidsFocus ? problemsOf(focusFaults(root), settings) : [],
    names: settings.statusFile === undefined ? {} : namesIn(root, settings),
  };
  return { matching, inventory };
}

/** The inventory of all the files that some inventories cover. */
export function sumOf(inventories: readonly Inventory[]): Inventory {
  const total = (count: (each: Inventory) => number): number => inventories.reduce((sum, each) => sum + count(each), 0);
  return {
    declared: total((each) => each.declared),
    matching: total((each) => each.matching),
    focused: total((each) => each.focused),
    missedLines: inventories.flatMap((each) => each.missedLines),
    forbiddenFocus: inventories.flatMap((each) => each.forbiddenFocus),
    names: Object.fromEntries(inventories.flatMap((each) => Object.entries(each.names))),
  };
}

/** Applies `.only` and `--shard`. A shard's examples are neighbours, so that a `beforeAll` hook runs on few machines. */
export function choose({ matching, focused }: Inventory, { shard }: ChoiceSettings): Choice {
  const { index, count } = shard ?? { index: 1, count: 1 };
  const edge = (part: number): number => Math.ceil(((focused || matching) * part) / count);
  return { isFocusedOnly: focused > 0, from: edge(index - 1), to: edge(index) };
}

/** The examples that a choice stands for. */
export const chosenFrom = (matching: readonly Example[], { isFocusedOnly, from, to }: Choice): Example[] =>
  (isFocusedOnly ? matching.filter(isFocused) : matching).slice(from, to);

function whyEmpty({ declared }: Inventory, { targets, earlier }: Filters): string {
  if (targets.size === 0 && earlier) return "No examples found: the status file records no failure.";
  if (targets.size === 0) return `No examples found: no file matches ${SPEC_PATTERN}.`;
  return declared === 0 ? "No examples found." : `No examples found: the filters left out all ${declared}.`;
}

/** Adds to a report, which holds the errors of loading, each reason why fewer examples run than were declared. */
export function reportChoice(inventory: Inventory, settings: ChoiceSettings, report: Report): void {
  const { matching, focused, missedLines, forbiddenFocus } = inventory;
  const addIncident = (problems: readonly Problem[]): void =>
    void report.incidents.push(incidentOf("choosing", "while choosing examples", problems));
  report.names = inventory.names;
  // A file that did not load declares nothing on any line.
  if (report.incidents.length === 0) for (const problem of missedLines) addIncident([problem]);
  if (forbiddenFocus.length > 0) addIncident(forbiddenFocus);
  if (focused > 0) report.notes.push(`.only left out ${counted(matching - focused, "example")}.`);
  if (matching > 0 || report.incidents.length > 0) return;
  const reason = whyEmpty(inventory, settings);
  report.notes.push(reason);
  if (!settings.passesWhenEmpty) report.emptyReason = reason;
}
