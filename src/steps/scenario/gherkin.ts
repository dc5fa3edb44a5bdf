import type { PickleStep, Step } from "@cucumber/messages";
import { sectionsOf, type Section } from "../../common/gherkin-sections";
import type { PlanSource } from "./plan";

const sectionsIn = ({ gherkinDocument: { feature } }: PlanSource): Section[] => (feature ? sectionsOf(feature) : []);

/** A step as the feature has it, with its location. */
export function writtenStepOf(source: PlanSource, step: PickleStep): Step | undefined {
  const steps = sectionsIn(source).flatMap((section) => ("steps" in section ? section.steps : []));
  return steps.find(({ id }) => id === step.astNodeIds[0]);
}

/** The row of an outline's examples that a step was filled from, by column. Empty for any other step. */
export function exampleOf(source: PlanSource, step: PickleStep): Map<string, string> {
  for (const { tableHeader, tableBody } of sectionsIn(source).filter((section) => "tableBody" in section)) {
    const row = tableBody.find(({ id }) => id === step.astNodeIds[1]);
    if (row) return new Map(tableHeader?.cells.map(({ value }, index) => [value, row.cells[index]?.value ?? ""]));
  }
  return new Map();
}
