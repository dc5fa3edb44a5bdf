import type * as messages from "@cucumber/messages";
import type { Background, Examples, Feature, Heading, Rule, Scenario, GherkinStep } from "./model";
import { readDescription } from "./description";
import { optionalText, text } from "./validate";

type Titled = Pick<messages.Scenario, "keyword" | "name" | "description" | "location"> & {
  tags?: readonly messages.Tag[];
};

const cellsOf = (row: messages.PickleTableRow): string[] => row.cells.map(({ value }) => text(value));

/** A step's doc string or table, from the syntax tree or from a pickle. */
export function readArgument({
  docString,
  dataTable,
}: messages.PickleStepArgument): Pick<GherkinStep, "docString" | "table"> {
  return {
    docString: docString && { content: text(docString.content), mediaType: optionalText(docString.mediaType) },
    table: dataTable?.rows.map(cellsOf),
  };
}

/** Reads a feature without its ids, so that equal files give equal values. `source` is the file's text. */
export function readFeature(uri: string, feature: messages.Feature, source = ""): Feature {
  const lines = source.split(/\r?\n/);

  const readHeading = ({ keyword, name, description, location, tags = [] }: Titled): Heading => ({
    // A Markdown feature needs no heading.
    keyword: optionalText(keyword) ?? "",
    name: optionalText(name) ?? "",
    description: readDescription(optionalText(description) ?? "", lines, location.line),
    tags: tags.map((tag) => text(tag.name)),
  });

  const readSteps = (node: messages.Background): Background => ({
    ...readHeading(node),
    steps: node.steps.map((step) => ({
      keyword: text(step.keyword).trim(),
      text: text(step.text),
      line: step.location.line,
      ...readArgument(step),
    })),
  });

  const readExamples = (node: messages.Examples): Examples => ({
    ...readHeading(node),
    header: node.tableHeader ? cellsOf(node.tableHeader) : [],
    rows: node.tableBody.map((row) => ({ line: row.location.line, cells: cellsOf(row) })),
  });

  const readScenario = (node: messages.Scenario): Scenario => ({
    ...readSteps(node),
    line: node.location.line,
    examples: node.examples.map(readExamples),
  });

  function readRule(node: messages.Rule | messages.Feature): Rule {
    const background = node.children.find((child) => child.background)?.background;
    return {
      ...readHeading(node),
      background: background && readSteps(background),
      scenarios: node.children.flatMap(({ scenario }) => (scenario ? [readScenario(scenario)] : [])),
    };
  }

  return {
    ...readRule(feature),
    uri: uri.replaceAll("\\", "/"),
    language: text(feature.language),
    rules: feature.children.flatMap(({ rule }) => (rule ? [readRule(rule)] : [])),
  };
}
