import { tableLines } from "../../common/gherkin-table";
import { indent } from "../../common/text";
import { docString } from "../../writing/doc-string";
import type { Examples, GherkinStep, Heading, Rule, Scenario } from "../../report/model";

const indented = (lines: readonly string[]): string[] => lines.map((line) => indent(line));

function headingLines({ tags, keyword, name }: Heading): string[] {
  return [...(tags.length > 0 ? [tags.join(" ")] : []), `${keyword}: ${name}`.trimEnd()];
}

function stepLines({ keyword, text, docString: block, table }: GherkinStep): string[] {
  const argument = block ? docString(block.content, block.mediaType ?? "") : table && tableLines(table);
  return [`${keyword} ${text}`, ...indented(argument ?? [])];
}

function examplesLines(examples: Examples): string[] {
  const table =
    examples.header.length > 0 ? tableLines([examples.header, ...examples.rows.map(({ cells }) => cells)]) : [];
  return ["", ...headingLines(examples), ...indented(table)];
}

/**
 * A scenario as Gherkin that runs in any feature file: the steps of its backgrounds come first, and it has the tags of
 * its feature and rule. It is written from the model, since the file may hold examples that the site excludes.
 */
export function gherkinSource(scenario: Scenario, parents: readonly Rule[]): string {
  const tags = [...new Set([...parents, scenario].flatMap((part) => part.tags))];
  const steps = [...parents.flatMap(({ background }) => background?.steps ?? []), ...scenario.steps];
  const body = [...steps.flatMap(stepLines), ...scenario.examples.flatMap(examplesLines)];
  return [...headingLines({ ...scenario, tags }), ...indented(body), ""].join("\n");
}
