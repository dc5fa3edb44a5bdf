import { findTargets, runSpecs } from "../../core";
import { isCi } from "../../common/ci";
import { RESULTS_VARIABLE } from "../../common/formats/results";
import { parseArguments } from "../arguments";
import { openDestinations, type OutputFlag } from "../run/destinations";
import { HELP } from "../run/help";
import { loaderFrom, nonEmpty, requireFrom, seedFrom, shardFrom, wholeNumber, withDefaultCounts } from "../run/values";
import { UsageError } from "../usage-error";

const OPTIONS = {
  example: { type: "string", short: "e", multiple: true },
  tag: { type: "string", short: "t", multiple: true },
  shard: { type: "string" },
  "pass-with-no-examples": { type: "boolean", default: false },
  order: { type: "string" },
  seed: { type: "string" },
  "fail-fast": { type: "string" },
  "dry-run": { type: "boolean", default: false },
  timeout: { type: "string", default: "5000" },
  require: { type: "string", short: "r", multiple: true },
  loader: { type: "string", default: "dillspec" },
  format: { type: "string", short: "f", multiple: true },
  out: { type: "string", short: "o", multiple: true },
  backtrace: { type: "boolean", short: "b", default: false },
  profile: { type: "string", short: "p", default: "0" },
  color: { type: "boolean" },
  "no-color": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

function refuse(reason: string): never {
  throw new UsageError(reason);
}

/** `dillspec [paths…]`: runs spec files, and ends the process when they are done. */
export function main(args: string[]): number | Promise<never> {
  const { values, positionals, tokens } = parseArguments(withDefaultCounts(args), OPTIONS);
  if (values.help || values.version) {
    process.stdout.write(values.help ? HELP : `${(require("dillspec/package.json") as { version: string }).version}\n`);
    return 0;
  }
  const flags = tokens.filter((token) => token.kind === "option");
  const lastColorFlag = flags.findLast(({ name }) => name.endsWith("color"));
  const outputFlags = flags.filter(({ name }) => name === "format" || name === "out") as OutputFlag[];
  const resultsFile = process.env[RESULTS_VARIABLE];
  delete process.env[RESULTS_VARIABLE];
  return runSpecs({
    resultsFile,
    loader: loaderFrom(values.loader),
    texts: nonEmpty("--example", values.example),
    tags: nonEmpty("--tag", values.tag),
    shard: shardFrom(values.shard),
    forbidsFocus: isCi(process.env),
    passesWhenEmpty: values["pass-with-no-examples"],
    seed: seedFrom(values.order, values.seed),
    failureLimit: values["fail-fast"] === undefined ? Infinity : wholeNumber("--fail-fast", values["fail-fast"], 1),
    isDryRun: values["dry-run"],
    timeout: wholeNumber("--timeout", values.timeout, 0),
    requires: (values.require ?? []).map(requireFrom),
    hasFullBacktrace: values.backtrace,
    profile: wholeNumber("--profile", values.profile, 0),
    targets: findTargets(positionals, refuse),
    // Last, so that a wrong call empties no file.
    destinations: openDestinations(outputFlags, lastColorFlag && lastColorFlag.name === "color"),
  });
}
