import { existsSync } from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { shellWord } from "../../common/text";
import { buildSite } from "../../site/build";
import { headingsOf, type Run } from "../../report/model";
import { frontPageOf, isSiteFormat } from "../../site/formats";
import { readOptions } from "../../site/options";
import { SiteError } from "../../site/site-error";
import { mergeRuns } from "../../report/merge";
import { readRuns } from "../../report/read-file";
import type { RecordedOptions } from "../../report/run-settings";
import { StreamError } from "../../report/stream-error";
import { parseArguments } from "../arguments";
import { UsageError } from "../usage-error";

const HELP = `Usage: dillspec site STREAM... [options]

Builds a static site from Cucumber message streams (cucumber-js --format message:FILE), and from the Markdown
beside the features. The streams of a sharded run merge into one site. The title, pages and exclusion are those
of the run (formatOptions.site), unless a flag replaces them.

  --out DIR             The site's folder (default: reports/site)
  --format NAME         html (the default), or markdown: pages for a VitePress or Docusaurus site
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

const warn = (message: string): void => void process.stderr.write(`dillspec: ${message}\n`);

/** An option of the runs that wrote the streams. They must agree, since a guess could publish what one of them hid. */
function optionOfRuns<Name extends keyof RecordedOptions>(
  name: Name,
  runs: readonly Run[],
): RecordedOptions[Name] | undefined {
  const [first, ...others] = runs.flatMap(({ source, options }) => (options ? { source, value: options[name] } : []));
  const other = others.find(({ value }) => !isDeepStrictEqual(value, first?.value));
  if (first && other) {
    const [one, two] = [first, other].map(({ source, value = "" }) => `${JSON.stringify(value)} in ${source}`);
    throw new UsageError(`the runs had different values of ${name}: ${one}, and ${two}. Choose one with --${name}`);
  }
  const words = [first?.value ?? []].flat().filter((each) => each !== "");
  if (words.length > 0)
    process.stdout.write(`From the run: ${words.map((it) => `--${name} ${shellWord(it)}`).join(" ")}\n`);
  return first?.value;
}

/** A stream holds no Markdown, and may be read where the project is not. */
function isPresent(page: string): boolean {
  if (!existsSync(page)) warn(`${page} is left out: the run had it in pages, but it is not in this folder`);
  return existsSync(page);
}

const hasTags = ({ features }: Run): boolean =>
  features.some(({ feature }) => headingsOf(feature).some(({ tags }) => tags.length > 0));

/** `dillspec site`: builds the living-docs site from message streams. */
export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, {
    out: { type: "string", default: "reports/site" },
    format: { type: "string", default: "html" },
    title: { type: "string" },
    pages: { type: "string", multiple: true },
    exclude: { type: "string", multiple: true },
    rerun: { type: "string", multiple: true, default: [] },
    "fail-on-dead-links": { type: "boolean" },
    help: { type: "boolean", short: "h" },
  });
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  if (positionals.length === 0) throw new UsageError("site needs at least one message stream (see --help)");
  const { format } = values;
  if (!isSiteFormat(format)) throw new UsageError(`--format takes html or markdown, not ${JSON.stringify(format)}`);
  if (values.out === "") throw new UsageError("--out needs a folder");
  if (values.pages?.includes("")) throw new UsageError("--pages needs a folder or a Markdown file");
  try {
    const [shards, reruns] = [await readAll(positionals), await readAll(values.rerun)];
    const runs = [...shards, ...reruns];
    const options = readOptions({
      format,
      title: values.title ?? optionOfRuns("title", runs),
      pages: values.pages ?? optionOfRuns("pages", runs)?.filter(isPresent),
      exclude: values.exclude?.filter((each) => each.trim() !== "").join(" or ") ?? optionOfRuns("exclude", runs),
      failOnDeadLinks: values["fail-on-dead-links"],
    });
    const { summary, warnings } = buildSite(mergeRuns(shards, reruns), values.out, options);
    warnings.forEach(warn);
    if (!values.exclude && runs.every((run) => !run.options) && runs.some(hasTags)) {
      warn(
        "every scenario is published, whatever its tags: the streams record no exclude option, and no flag gives one",
      );
    }
    process.stdout.write(`Wrote ${path.join(values.out, frontPageOf(format))}: ${summary}\n`);
    return 0;
  } catch (error) {
    throw error instanceof SiteError || error instanceof StreamError ? new UsageError(error.message) : error;
  }
}
