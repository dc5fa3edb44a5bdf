import type * as messages from "@cucumber/messages";
import { loadGherkin } from "../../common/gherkin-package";
import { sectionsOf, type Section } from "../../common/gherkin-sections";
import { dedent, PageError, type Block } from "./block";
import { blocksInMarkdown } from "./markdown";

function parseFeature(text: string): messages.Feature | undefined {
  const { AstBuilder, GherkinClassicTokenMatcher, Parser } = loadGherkin();
  try {
    return new Parser(new AstBuilder(() => ""), new GherkinClassicTokenMatcher()).parse(text).feature;
  } catch (error) {
    throw new PageError(`it is not valid Gherkin. ${(error as Error).message}`);
  }
}

/** The parts of a section that end the description above them. */
const partsOf = (section: Section): { location: messages.Location }[] => [
  ...("tags" in section ? section.tags : []),
  section,
  ...("steps" in section ? section.steps : []),
  ...("tableHeader" in section && section.tableHeader ? [section.tableHeader] : []),
];

/** The blocks in a feature's descriptions. They are read from the source, as Gherkin drops lines that start with `#`. */
export function blocksInDescriptions(lines: readonly string[]): Block[] {
  const feature = parseFeature(lines.join("\n"));
  const sections = feature ? sectionsOf(feature) : [];
  const starts = sections.flatMap(partsOf).map(({ location }) => location.line);
  return sections.flatMap(({ description, location: { line } }) => {
    if (description === "") return [];
    const end = starts.find((start) => start > line) ?? lines.length + 1;
    const isProse = (each: string): boolean => !each.trimStart().startsWith("#");
    return blocksInMarkdown(dedent(lines.slice(line, end - 1), isProse), line + 1);
  });
}
