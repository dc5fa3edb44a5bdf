import path from "node:path";
import { buildSite } from "../../living-docs/site/build";
import type { Run } from "../../living-docs/site/model";
import { readOptions } from "../../living-docs/site/options";
import { SiteError } from "../../living-docs/site/site-error";
import { mergeRuns } from "../../living-docs/site/stream/merge";
import { readRuns } from "../../living-docs/site/stream/read";
import { parseArguments } from "../arguments";
import { UsageError } from "../usage-error";

const HELP = `Usage: dillspec site STREAM... [options]

Builds a static site from Cucumber message streams (cucumber-js --format message:FILE), and from the Markdown
beside the features. The streams of a sharded run merge into one site.

  --out DIR             The site's folder (default: reports/site)
  --title TEXT          The site's title (default: the name in package.json)
  --pages PATH          Add a folder of Markdown pages, or one file; may be repeated
  --exclude TAGS        Leave out what a tag expression matches, such as "@internal or @wip"
  --rerun STREAM        Let this stream's results replace the earlier ones; may be repeated
  --fail-on-dead-links  Write nothing, and fail, if a link or an image leads nowhere
  -h, --help            Print this text
`;

async function readAll(files: readonly string[]): Promise<Run[]> {
  const runs: Run[] = [];
  for (const file of files) runs.push(...(await readRuns(file)));
  return runs;
}

/** `dillspec site`: builds the living-docs site from message streams. */
export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, {
    out: { type: "string", default: "reports/site" },
    title: { type: "string" },
    pages: { type: "string", multiple: true, default: [] },
    exclude: { type: "string", multiple: true, default: [] },
    rerun: { type: "string", multiple: true, default: [] },
    "fail-on-dead-links": { type: "boolean" },
    help: { type: "boolean", short: "h" },
  });
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  if (positionals.length === 0) throw new UsageError("site needs at least one message stream (see --help)");
  if (values.out === "") throw new UsageError("--out needs a folder");
  if (values.pages.includes("")) throw new UsageError("--pages needs a folder or a Markdown file");
  try {
    const { title, pages, "fail-on-dead-links": failOnDeadLinks } = values;
    const exclude = values.exclude.filter((each) => each.trim() !== "").join(" or ");
    const options = readOptions({ title, pages, exclude, failOnDeadLinks });
    const run = mergeRuns(await readAll(positionals), await readAll(values.rerun));
    const { summary, warnings } = buildSite(run, values.out, options);
    for (const warning of warnings) process.stderr.write(`dillspec: ${warning}\n`);
    process.stdout.write(`Wrote ${path.join(values.out, "index.html")}: ${summary}\n`);
    return 0;
  } catch (error) {
    throw error instanceof SiteError ? new UsageError(error.message) : error;
  }
}
