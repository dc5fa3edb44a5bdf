import { nextSteps } from "../../living-docs/init/next-steps";
import { setUp } from "../../living-docs/init/set-up";
import { declarations, declarationsNameFor } from "../../steps/declarations";
import { parseArguments } from "../arguments";
import { UsageError } from "../usage-error";

const HELP = `Usage: dillspec init

Sets up the current folder for features: a Cucumber configuration that writes reports
and the site, one feature that passes and, in a package, a file from which editors learn
the steps. It changes no file that exists.

  -h, --help   Print this text
`;

/** `dillspec init`: sets up the current folder for features. */
export function main(args: string[]): number {
  const { values, positionals } = parseArguments(args, { help: { type: "boolean", short: "h" } });
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  if (positionals.length > 0) throw new UsageError(`init sets up the current folder, and takes no "${positionals[0]}"`);
  try {
    const result = setUp(process.cwd(), { text: declarations(), nameFor: declarationsNameFor });
    const done = result.files.map(({ name, isNew }) => (isNew ? `Created ${name}\n` : `Kept    ${name}\n`));
    process.stdout.write(`${done.join("")}\n${nextSteps(result)}`);
    return 0;
  } catch (error) {
    const isProjects = error instanceof SyntaxError || (error instanceof Error && "syscall" in error);
    throw isProjects ? new UsageError(`init could not finish: ${error.message}`) : error;
  }
}
