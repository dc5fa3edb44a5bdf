import type { Background, GherkinDocument, PickleStep, Scenario, Step } from "@cucumber/messages";
import type { PlanSource } from "./plan";

function sectionsOf(document: GherkinDocument | undefined): { background?: Background; scenario?: Scenario }[] {
  return document?.feature?.children.flatMap((child) => child.rule?.children ?? [child]) ?? [];
}

/** A step as the feature has it, with its location. */
export function writtenStepOf({ gherkinDocument }: PlanSource, step: PickleStep): Step | undefined {
  return sectionsOf(gherkinDocument)
    .flatMap(({ background, scenario }) => (background ?? scenario)?.steps ?? [])
    .find(({ id }) => id === step.astNodeIds[0]);
}

/** The row of an outline's examples that a step was filled from, by column. Empty for any other step. */
export function exampleOf({ gherkinDocument }: PlanSource, step: PickleStep): Map<string, string> {
  const rowId = step.astNodeIds[1];
  const tables =
    rowId === undefined ? [] : sectionsOf(gherkinDocument).flatMap(({ scenario }) => scenario?.examples ?? []);
  for (const { tableHeader, tableBody } of tables) {
    const row = tableBody.find(({ id }) => id === rowId);
    if (row) return new Map(tableHeader?.cells.map(({ value }, index) => [value, row.cells[index]?.value ?? ""]));
  }
  return new Map();
}
