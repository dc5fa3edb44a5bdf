import { NOTATION, reference, type Entry } from "../../steps/reference";
import { parseArguments } from "../arguments";

const HELP = `Usage: dillspec steps [WORD...]

Lists the step phrases, each with its meaning and an example; or only those that mention every WORD.

  -h, --help   Print this text
`;

const indent = (text: string, margin: string): string => text.replace(/^/gm, margin);

const showEntry = ({ phrases, meaning, example }: Entry): string =>
  [indent(phrases.join("\n"), "  "), indent(meaning, "    "), indent(example, "      ")].join("\n");

/** `dillspec steps`: lists the step phrases. The status is 1 if none has the words. */
export function main(args: string[]): number {
  const { values, positionals } = parseArguments(args, { help: { type: "boolean", short: "h" } });
  // `dillspec steps | head` closes the pipe early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  const sections = reference(positionals.flatMap((words) => words.split(/\s+/)));
  if (sections.length === 0) {
    process.stderr.write(`dillspec: no step mentions "${positionals.join(" ")}". "dillspec steps" lists them all.\n`);
    return 1;
  }
  const blocks = sections.flatMap(({ title, entries }) => [title, ...entries.map(showEntry)]);
  process.stdout.write(`${[...blocks, NOTATION].join("\n\n")}\n`);
  return 0;
}
