import { readFileSync } from "node:fs";
import { parseExclusion, type Exclusion } from "./exclude";
import { SiteError } from "./site-error";

/** How to build a site, checked and with the defaults filled in. */
export interface SiteOptions {
  /** The folder that the paths of features and pages start from. */
  readonly project: string;
  readonly title: string;
  /** More folders of Markdown pages, or single files. */
  readonly pages: readonly string[];
  readonly excludes: Exclusion;
  readonly failsOnDeadLinks: boolean;
}

function projectName(): string {
  try {
    const { name } = JSON.parse(readFileSync("package.json", "utf8")) as { name?: unknown };
    return typeof name === "string" && name !== "" ? name : "Features";
  } catch {
    return "Features";
  }
}

function refuse(option: string, kind: string): never {
  throw new SiteError(`formatOptions.site.${option} must be ${kind}.`);
}

/** Reads `formatOptions.site`, or the same from the command line. Throws a `SiteError` that names a wrong option. */
export function readOptions(given: unknown = {}): SiteOptions {
  if (typeof given !== "object" || given === null) throw new SiteError("formatOptions.site must be an object.");
  const {
    title = projectName(),
    pages = [],
    exclude = "",
    failOnDeadLinks = false,
    ...unknown
  } = given as Record<string, unknown>;
  const [stray] = Object.keys(unknown);
  if (stray !== undefined) {
    throw new SiteError(
      `formatOptions.site has no option "${stray}"; it takes "title", "pages", "exclude" and "failOnDeadLinks".`,
    );
  }
  const names: unknown[] = [pages].flat();
  if (typeof title !== "string") refuse("title", "text");
  if (!names.every((name): name is string => typeof name === "string" && name !== ""))
    refuse("pages", 'a list of paths, such as ["docs"]');
  if (typeof exclude !== "string") refuse("exclude", 'a tag expression, such as "@internal"');
  if (typeof failOnDeadLinks !== "boolean") refuse("failOnDeadLinks", "true or false");
  return {
    project: process.cwd(),
    title,
    pages: names,
    excludes: parseExclusion(exclude),
    failsOnDeadLinks: failOnDeadLinks,
  };
}
