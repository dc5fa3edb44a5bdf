import { findReadme, surveyPage } from "../../examples";
import { nextSteps } from "../../init/next-steps";
import { setUp, type SetUp } from "../../init/set-up";
import { declarations, declarationsNameFor } from "../../steps/declarations";
import { parseArguments } from "../arguments";
import { defaultArguments } from "../run/options-file";
import { UsageError } from "../usage-error";

const HELP = `Usage: dillspec init

Sets up the current folder for features: a Cucumber configuration that writes reports
and the site, a first feature if there is none and, in a package, a file from which
editors learn the steps. If the README has //=> results, another feature checks them.
It runs no example, and changes no file that exists.

  -h, --help   Print this text
`;

const fileLine = ({ name, isNew, purpose }: SetUp["files"][number]): string =>
  isNew ? `Created ${name}${purpose ? `, which ${purpose}` : ""}\n` : `Kept    ${name}\n`;

const unmarkedAdvice = (found: string): string =>
  `${found} Nothing runs such claims unless you ask.\nTo check them, run:\n  npx dillspec --doc --unmarked\n\n`;

/** `dillspec init`: sets up the current folder for features. */
export function main(args: string[]): number {
  const { values, positionals } = parseArguments(args, { help: { type: "boolean", short: "h" } });
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  if (positionals.length > 0) throw new UsageError(`init sets up the current folder, and takes no "${positionals[0]}"`);
  try {
    const readme = findReadme(process.cwd());
    const survey = readme === undefined ? undefined : surveyPage(readme);
    // The steps read that file, so a project that has the flag there has asked for its unmarked claims to be checked.
    const checksUnmarked = defaultArguments().includes("--unmarked");
    const result = setUp(process.cwd(), {
      declarations: { text: declarations(), nameFor: declarationsNameFor },
      readmeWithResults: survey?.hasResults || (survey?.unmarked && checksUnmarked) ? readme : undefined,
    });
    const unmarked = survey?.unmarked && !checksUnmarked ? unmarkedAdvice(`${readme} has ${survey.unmarked}.`) : "";
    process.stdout.write(`${result.files.map(fileLine).join("")}\n${unmarked}${nextSteps(result)}`);
    return 0;
  } catch (error) {
    const isProjectFault = error instanceof SyntaxError || (error instanceof Error && "syscall" in error);
    throw isProjectFault ? new UsageError(`init could not finish: ${error.message}`) : error;
  }
}
