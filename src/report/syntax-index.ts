import type * as messages from "@cucumber/messages";
import { known } from "./validate";

/** A step of a feature file. */
export interface WrittenStep {
  readonly syntax: messages.Step;
  readonly origin: "background" | "scenario";
}

/** Finds the parts of the feature files by the ids with which Cucumber's later messages refer to them. */
export class SyntaxIndex {
  private readonly lines = new Map<string, number>();
  private readonly steps = new Map<string, WrittenStep>();

  /** Takes the children of a feature or of a rule. */
  add(children: readonly messages.FeatureChild[]): void {
    for (const { rule, background, scenario } of children) {
      if (rule) this.add(rule.children);
      for (const syntax of background?.steps ?? []) this.steps.set(syntax.id, { syntax, origin: "background" });
      if (!scenario) continue;
      for (const syntax of scenario.steps) this.steps.set(syntax.id, { syntax, origin: "scenario" });
      const rows = scenario.examples.flatMap(({ tableBody }) => tableBody);
      for (const { id, location } of [scenario, ...rows]) this.lines.set(id, location.line);
    }
  }

  /** The line of a scenario, or of the row that it comes from in an outline. */
  line({ astNodeIds }: messages.Pickle): number {
    return known(this.lines.get(astNodeIds.at(-1) ?? ""), "scenario");
  }

  /** Where a step that runs is written. */
  step({ astNodeIds }: messages.PickleStep): WrittenStep {
    return known(this.steps.get(astNodeIds[0] ?? ""), "step");
  }
}
