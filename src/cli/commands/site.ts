import path from "node:path";
import { buildSite } from "../../living-docs/site/build";
import type { Run } from "../../living-docs/site/model";
import { SiteError } from "../../living-docs/site/site-error";
import { readRuns } from "../../living-docs/site/stream/read";
import { parseArguments } from "../arguments";
import { UsageError } from "../usage-error";

const HELP = `Usage: dillspec site STREAM... [--out DIR] [--title TEXT]

Builds a static site from Cucumber message streams (cucumber-js --format message:FILE).
The streams of a sharded run merge into one site.

  --out DIR      The site's folder (default: reports/site)
  --title TEXT   The site's title (default: the name in package.json)
  -h, --help     Print this text
`;

/** `dillspec site`: builds the living-docs site from message streams. */
export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, {
    out: { type: "string", default: "reports/site" },
    title: { type: "string" },
    help: { type: "boolean", short: "h" },
  });
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  if (positionals.length === 0) throw new UsageError("site needs at least one message stream (see --help)");
  if (values.out === "") throw new UsageError("--out needs a folder");
  try {
    const runs: Run[] = [];
    for (const file of positionals) runs.push(...(await readRuns(file)));
    const summary = buildSite(runs, values.out, values.title);
    process.stdout.write(`Wrote ${path.join(values.out, "index.html")}: ${summary}\n`);
    return 0;
  } catch (error) {
    throw error instanceof SiteError ? new UsageError(error.message) : error;
  }
}
