import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { indent } from "../../common/text";
import { writeFile } from "../../common/write-file";
import { findConfiguration } from "../../init/set-up";
import { declarations, DECLARATIONS_HEADER, DECLARATIONS_NAMES, declarationsNameFor } from "../../steps/declarations";
import { NOTATION, reference, type Entry } from "../../steps/reference";
import { parseArguments } from "../arguments";
import { UsageError } from "../usage-error";

const HELP = `Usage: dillspec steps [WORD...]

Lists the step phrases, each with its meaning and an example; or only those that mention every WORD.
It also refreshes features/dillspec-steps.d.ts, from which editors learn the steps.

      --declarations   Write that file even if it is not there, and list nothing
  -h, --help           Print this text
`;

const showEntry = ({ phrases, meaning, example }: Entry): string =>
  [indent(phrases.join("\n")), indent(meaning, 4), indent(example, 6)].join("\n");

/** Brings the declarations up to date, if they are there or `create` is set. A file that is not ours stays as it is. */
function refreshDeclarations({ create }: { create: boolean }): void {
  const name = DECLARATIONS_NAMES.find((each) => existsSync(each));
  if (name === undefined && !create) return;
  try {
    const [file, text] = [name ?? declarationsNameFor(findConfiguration(".")?.text ?? ""), declarations()];
    const old =
      name &&
      readFileSync(name, "utf8")
        .replace(/^\ufeff/, "")
        .replaceAll("\r\n", "\n");
    if (old === text) return;
    if (old && !old.startsWith(DECLARATIONS_HEADER)) throw new Error(`${file} was not written by dillspec`);
    mkdirSync("features", { recursive: true });
    writeFile(file, text);
    process.stderr.write(`dillspec: wrote ${file}\n`);
  } catch (error) {
    const message = `could not write the declarations for editors: ${(error as Error).message}`;
    if (create) throw new UsageError(message);
    process.stderr.write(`dillspec: ${message}\n`);
  }
}

/** `dillspec steps`: lists the step phrases. The status is 1 if none has the words. */
export function main(args: string[]): number {
  const { values, positionals } = parseArguments(args, {
    declarations: { type: "boolean", default: false },
    help: { type: "boolean", short: "h" },
  });
  // `dillspec steps | head` closes the pipe early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  refreshDeclarations({ create: values.declarations });
  if (values.declarations) return 0;
  const sections = reference(positionals.flatMap((words) => words.split(/\s+/)));
  if (sections.length === 0) {
    process.stderr.write(`dillspec: no step mentions "${positionals.join(" ")}". "dillspec steps" lists them all.\n`);
    return 1;
  }
  const blocks = sections.flatMap(({ title, entries }) => [title, ...entries.map(showEntry)]);
  process.stdout.write(`${[...blocks, NOTATION].join("\n\n")}\n`);
  return 0;
}
