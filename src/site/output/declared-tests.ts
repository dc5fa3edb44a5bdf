// Most runners' reports name a test but not its line, so the line is found by that name. This only decides where a sign
// is drawn. A test whose name is built at run time, or that two lines could mean, gets no sign.
import type { ExampleResult } from "../../common/formats/results";

/** `it("opens"`, `test.skip('opens'`, or Ruby's `describe "A jar"`. */
const NAMED_BY_TEXT =
  /\b[xf]?(?:it|test|specify|example|describe|context|suite)(?:\.\w+)*\s*\(?\s*(?<quote>["'`])(?<name>(?:\\.|(?!\k<quote>)[^\\])*)\k<quote>/;
/** `def test_opens`, `void opens`, `func TestOpens`, or `class JarTest`. */
const NAMED_BY_IDENTIFIER = /^\s*(?:(?:public|pub|async|static|final) +)*(?:def|void|fn|func|fun|class) +(?<name>\w+)/;

/** A line that declares a test, or a group of tests. */
interface Declaration {
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  readonly name: string;
  /** The names of the groups around it, as far as indentation tells. */
  readonly groups: readonly string[];
}

function declarationsIn(file: string, text: string): Declaration[] {
  let open: { name: string; indent: number }[] = [];
  return text.split("\n").flatMap((code, index) => {
    const name = (NAMED_BY_TEXT.exec(code) ?? NAMED_BY_IDENTIFIER.exec(code))?.groups?.name?.replace(/\\(.)/g, "$1");
    if (!name || /^\s*(?:\/\/|\/?\*|#)/.test(code)) return [];
    const indent = code.search(/\S/);
    const around = open.filter((each) => each.indent < indent);
    open = [...around, { name, indent }];
    return { file, line: index + 1, name, groups: around.map((each) => each.name) };
  });
}

/** Runners put the groups before a test's name, and some put a test's parameters in brackets after it. */
const isNamedBy = ({ description }: ExampleResult, { name }: Declaration): boolean =>
  [description, description.replace(/(?<=\w)(?:\[.*\]|\(.*\))$/, "")].some((each) => ` ${each}`.endsWith(` ${name}`));

function findDeclaration(example: ExampleResult, declarations: readonly Declaration[]): Declaration | undefined {
  const named = declarations.filter((each) => (example.file ?? each.file) === each.file && isNamedBy(example, each));
  // The line that accounts for most of the description wins, so `opens` does not take the result of `never opens`.
  const fit = ({ name, groups }: Declaration): number =>
    [name, ...groups.filter((group) => example.description.includes(group))].join("").length;
  const best = Math.max(...named.map(fit));
  const [found, ...others] = named.filter((each) => fit(each) === best);
  return others.length === 0 ? found : undefined;
}

/** The examples of a report, each with its file and line if it has them or if one line of these files declares it. */
export function withPlaces(examples: readonly ExampleResult[], texts: ReadonlyMap<string, string>): ExampleResult[] {
  const declarations = [...texts].flatMap(([file, text]) => declarationsIn(file, text));
  return examples.map((example) => {
    const found = example.line === undefined ? findDeclaration(example, declarations) : undefined;
    return found ? { ...example, file: found.file, line: found.line } : example;
  });
}
