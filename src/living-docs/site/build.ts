import { readFileSync } from "node:fs";
import path from "node:path";
import { arrange } from "./contents";
import { FRONT_PAGE, writeSite } from "./disk/folder";
import type { Run } from "./model";
import { renderContentsScript, renderSearchScript } from "./pages/data";
import { renderFeaturePage } from "./pages/feature-page";
import { renderFrontPage } from "./pages/front-page";
import { NothingToShow } from "./site-error";
import { counted, tally } from "./status";
import { mergeRuns } from "./stream/merge";

function readAsset(name: string): string {
  return readFileSync(path.join(require.resolve("dillspec/package.json"), "../dist/site-assets", name), "utf8");
}

function projectName(): string {
  try {
    const { name } = JSON.parse(readFileSync("package.json", "utf8")) as { name?: unknown };
    return typeof name === "string" && name !== "" ? name : "Features";
  } catch {
    return "Features";
  }
}

/** Every file of a run's site by its path, and the totals in words. */
export function renderSite(run: Run, siteTitle: string): { files: Map<string, string>; summary: string } {
  const contents = arrange(run.features);
  const { pages, pageOfUri } = contents;
  const files = new Map([
    ...pages.map((page, index): [string, string] => [
      page.path,
      renderFeaturePage(page, { siteTitle, pageOfUri, previous: pages[index - 1], next: pages[index + 1] }),
    ]),
    ["assets/site.css", readAsset("site.css")],
    ["assets/site.js", readAsset("site.js")],
    ["assets/contents.js", renderContentsScript(contents)],
    ["assets/search-index.js", renderSearchScript(contents)],
    [FRONT_PAGE, renderFrontPage(run, contents, siteTitle)],
  ]);
  const statuses = pages.flatMap((page) => page.statuses);
  const parts = tally(statuses).map(([status, count]) => `${count.toLocaleString("en-US")} ${status}`);
  const summary = `${counted(pages.length, "feature")}, ${counted(statuses.length, "scenario")} (${parts.join(", ")})`;
  return { files, summary };
}

/** Writes the site of some runs to a folder, and returns its totals in words. A `SiteError` leaves the folder alone. */
export function buildSite(runs: readonly Run[], folder: string, title: string = projectName()): string {
  const run = mergeRuns(runs);
  if (run.problems.length === 0 && run.features.every(({ outcomes }) => outcomes.size === 0)) {
    throw new NothingToShow(`${run.source} executed no scenario`);
  }
  const { files, summary } = renderSite(run, title);
  writeSite(folder, files);
  return summary;
}
