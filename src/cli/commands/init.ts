import { setUp, type SetUp } from "../../living-docs/init/set-up";
import { parseArguments } from "../arguments";
import { UsageError } from "../usage-error";

const HELP = `Usage: dillspec init

Sets up the current folder for features: a Cucumber configuration that writes reports
and the site, and one feature that passes. It changes no file that exists.

  -h, --help   Print this text
`;

const listed = (lines: readonly string[]): string => lines.map((line) => `  ${line}\n`).join("");

function nextSteps({ configuration, missingSettings, missingPackages }: SetUp): string {
  const install = missingPackages.length > 0 ? [`npm install --save-dev ${missingPackages.join(" ")}`] : [];
  if (missingSettings.length > 0) {
    const edit = `Add these to the default profile in ${configuration}:\n${listed(missingSettings)}`;
    return `${edit}\nThen run:\n${listed([...install, "npx dillspec init"])}`;
  }
  return `Next, run:\n${listed([...install, "npx cucumber-js"])}and open reports/site/index.html.\n`;
}

/** `dillspec init`: sets up the current folder for features. */
export function main(args: string[]): number {
  const { values, positionals } = parseArguments(args, { help: { type: "boolean", short: "h" } });
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  if (positionals.length > 0) throw new UsageError(`init sets up the current folder, and takes no "${positionals[0]}"`);
  try {
    const result = setUp(process.cwd());
    const done = result.files.map(({ name, isNew }) => (isNew ? `Created ${name}\n` : `Kept    ${name}\n`));
    process.stdout.write(`${done.join("")}\n${nextSteps(result)}`);
    return 0;
  } catch (error) {
    const isProjects = error instanceof SyntaxError || (error instanceof Error && "syscall" in error);
    throw isProjects ? new UsageError(`init could not finish: ${error.message}`) : error;
  }
}
