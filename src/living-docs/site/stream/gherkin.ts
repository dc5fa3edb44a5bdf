import type * as messages from "@cucumber/messages";
import type { Background, Examples, Feature, Heading, Rule, Scenario, Step } from "../model";
import { optionalText, text } from "./checks";

/** What pickles need from the syntax tree, by its ids. */
export interface SyntaxIndex {
  readonly lines: Map<string, number>;
  readonly steps: Map<string, { readonly keyword: string; readonly origin: "background" | "scenario" }>;
}

type Titled = Pick<messages.Scenario, "keyword" | "name" | "description"> & { tags?: readonly messages.Tag[] };

const cellsOf = (row: messages.PickleTableRow): string[] => row.cells.map(({ value }) => text(value));

function readHeading({ keyword, name, description, tags = [] }: Titled): Heading {
  return {
    // A Markdown feature needs no heading.
    keyword: optionalText(keyword) ?? "",
    name: optionalText(name) ?? "",
    description: optionalText(description) ?? "",
    tags: tags.map((tag) => text(tag.name)),
  };
}

/** A step's doc string or table, from the syntax tree or from a pickle. */
export function readArgument({ docString, dataTable }: messages.PickleStepArgument): Pick<Step, "docString" | "table"> {
  return {
    docString: docString && { content: text(docString.content), mediaType: optionalText(docString.mediaType) },
    table: dataTable?.rows.map(cellsOf),
  };
}

/** Reads a feature without its ids, which go into `index`, so that equal files give equal values. */
export function readFeature(uri: string, feature: messages.Feature, index: SyntaxIndex): Feature {
  function lineOf({ id, location }: messages.Scenario | messages.TableRow): number {
    index.lines.set(id, location.line);
    return location.line;
  }

  function readSteps(node: messages.Background, origin: "background" | "scenario"): Background {
    const steps = node.steps.map((step): Step => {
      const keyword = text(step.keyword).trim();
      index.steps.set(step.id, { keyword, origin });
      return { keyword, text: text(step.text), ...readArgument(step) };
    });
    return { ...readHeading(node), steps };
  }

  const readExamples = (node: messages.Examples): Examples => ({
    ...readHeading(node),
    header: node.tableHeader ? cellsOf(node.tableHeader) : [],
    rows: node.tableBody.map((row) => ({ line: lineOf(row), cells: cellsOf(row) })),
  });

  const readScenario = (node: messages.Scenario): Scenario => ({
    ...readSteps(node, "scenario"),
    line: lineOf(node),
    examples: node.examples.map(readExamples),
  });

  function readRule(node: messages.Rule | messages.Feature): Rule {
    const background = node.children.find((child) => child.background)?.background;
    return {
      ...readHeading(node),
      background: background && readSteps(background, "background"),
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
