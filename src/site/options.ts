import { readFileSync } from "node:fs";
import { portablePath } from "../common/paths";
import { parseExclusion, type Exclusion } from "./exclude";
import { isSiteFormat, type SiteFormat } from "./formats";
import { SiteError } from "./site-error";
import type { RecordedOptions } from "../report/run-settings";

/** How to build a site, checked and with the defaults filled in. */
export interface SiteOptions {
  /** The folder that the paths of features and pages start from. */
  readonly project: string;
  readonly title: string;
  /** Absent unless it was given. The site is then HTML, or what the formatter's target says. */
  readonly format?: SiteFormat;
  /** More folders of Markdown pages, or single files. */
  readonly pages: readonly string[];
  readonly excludes: Exclusion;
  readonly failsOnDeadLinks: boolean;
  /** The options as a message stream records them. */
  readonly recorded: RecordedOptions;
}

function projectName(): string {
  try {
    const { name } = JSON.parse(readFileSync("package.json", "utf8")) as { name?: unknown };
    return typeof name === "string" && name !== "" ? name : "Features";
  } catch {
    return "Features";
  }
}

function throwInvalid(option: string, kind: string): never {
  throw new SiteError(`formatOptions.site.${option} must be ${kind}.`);
}

/** Reads `formatOptions.site`, or the same from the command line. Throws a `SiteError` that names a wrong option. */
export function readOptions(given: unknown = {}): SiteOptions {
  if (typeof given !== "object" || given === null) throw new SiteError("formatOptions.site must be an object.");
  const {
    title,
    format,
    pages = [],
    exclude = "",
    failOnDeadLinks = false,
    ...unknown
  } = given as Record<string, unknown>;
  const [unknownName] = Object.keys(unknown);
  if (unknownName !== undefined) {
    throw new SiteError(
      `formatOptions.site has no option "${unknownName}"; it takes "title", "format", "pages", "exclude" and "failOnDeadLinks".`,
    );
  }
  const names: unknown[] = [pages].flat();
  if (title !== undefined && typeof title !== "string") throwInvalid("title", "text");
  if (format !== undefined && !isSiteFormat(format)) throwInvalid("format", '"html" or "markdown"');
  if (!names.every((name): name is string => typeof name === "string" && name !== ""))
    throwInvalid("pages", 'a list of paths, such as ["docs"]');
  if (typeof exclude !== "string") throwInvalid("exclude", 'a tag expression, such as "@internal"');
  if (typeof failOnDeadLinks !== "boolean") throwInvalid("failOnDeadLinks", "true or false");
  return {
    project: process.cwd(),
    title: title ?? projectName(),
    format,
    pages: names,
    excludes: parseExclusion(exclude),
    failsOnDeadLinks: failOnDeadLinks,
    // The site may be built in another checkout.
    recorded: { title, pages: names.map((name) => portablePath(process.cwd(), name) || "."), exclude },
  };
}
