import { counted, indent } from "../common/text";
import { writeSite } from "./disk/folder";
import type { Run } from "../report/model";
import { whyIncomplete } from "../report/stream-error";
import { markdownFiles } from "./markdown-pages/markdown-files";
import type { SiteOptions } from "./options";
import { readProse } from "./prose/read";
import { publishableRun } from "./publishable";
import { Site } from "./site";
import { NothingToShow, SiteError } from "./site-error";

export interface BuildReport {
  /** The totals in words. */
  readonly summary: string;
  /** Dead links and the like, a line each. */
  readonly warnings: readonly string[];
}

/** Writes the site of a run, with the project's prose, to a folder. A `SiteError` leaves the folder alone. */
export function buildSite(run: Run, folder: string, options: SiteOptions): BuildReport {
  const whyNot = whyIncomplete(run);
  if (whyNot) throw new NothingToShow(whyNot);
  if (run.isDryRun) throw new NothingToShow(`${run.source} was a dry run`);
  if (run.problems.length === 0 && run.features.every(({ results }) => results.size === 0)) {
    throw new NothingToShow(`${run.source} executed no scenario`);
  }
  const uris = run.features.map(({ feature }) => feature.uri);
  const site = new Site(publishableRun(run), readProse(options.project, uris, options.pages), options, folder);
  const deadLinks = site.deadLinks();
  if (options.failsOnDeadLinks && deadLinks.length > 0) {
    throw new SiteError(`the site has ${counted(deadLinks.length, "dead link")}:\n${indent(deadLinks.join("\n"))}`);
  }
  const { format } = options;
  writeSite(folder, format === "markdown" ? markdownFiles(site.files()) : site.files(), format);
  return { summary: site.summary(), warnings: [...site.warnings(), ...deadLinks] };
}
